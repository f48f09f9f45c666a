/** An error value such as #N/A. The message is what Excel shows in the cell's error flag. */
export interface CellError {
  readonly error: string;
  readonly message?: string;
}

/** What a cell holds; null is a blank cell. */
export type Value = number | string | boolean | CellError | null;

/** A value as `Range.values` gives it: a blank is "" and an error is its text. */
export type PlainValue = number | string | boolean;

export const ERROR_PATTERN = /#(?:REF!|N\/A|VALUE!|DIV\/0!|NUM!|NAME\?|NULL!|SPILL!|CALC!)/;
export const BUSY: CellError = { error: "#BUSY!" };

export function isError(value: unknown): value is CellError {
  return typeof value === "object" && value !== null && "error" in value;
}

export function plainValue(value: Value): PlainValue {
  return isError(value) ? value.error : (value ?? "");
}

export function valueType(value: Value): "Empty" | "Error" | "Double" | "String" | "Boolean" {
  if (value === null) return "Empty";
  if (typeof value === "number") return "Double";
  if (typeof value === "string") return "String";
  return typeof value === "boolean" ? "Boolean" : "Error";
}
