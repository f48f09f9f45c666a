import { parseEntry } from "../workbook/entry";
import { type CellError, isError, type Value } from "../workbook/value";

/** Every intermediate result is an array of rows; a single value is one row of one. */
export type Matrix = Value[][];

export const WRONG_VALUE: CellError = { error: "#VALUE!" };
export const DIVISION_BY_ZERO: CellError = { error: "#DIV/0!" };

export function toNumber(value: Value): number | CellError {
  if (isError(value)) return value;
  if (typeof value !== "string") return Number(value);
  const entry = parseEntry(value, false);
  return "value" in entry && typeof entry.value === "number" ? entry.value : WRONG_VALUE;
}

export function toText(value: Exclude<Value, CellError>): string {
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  return typeof value === "boolean" ? String(value).toUpperCase() : (value ?? "");
}

/** Applies a function cell by cell. A single row or column repeats to match the other operands. */
export function broadcast(operands: Matrix[], apply: (...values: Value[]) => Value): Matrix {
  const rows = Math.max(...operands.map((matrix) => matrix.length));
  const columns = Math.max(...operands.map((matrix) => matrix[0].length));
  const pick = (matrix: Matrix, row: number, column: number): Value => {
    const value = matrix[matrix.length === 1 ? 0 : row]?.[matrix[0].length === 1 ? 0 : column];
    return value === undefined ? { error: "#N/A" } : value;
  };
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => apply(...operands.map((matrix) => pick(matrix, row, column)))),
  );
}

/** Lifts a function of numbers to one of values, with Excel's conversions and errors. */
export function numeric(apply: (...numbers: number[]) => Value): (...values: Value[]) => Value {
  return (...values) => {
    const numbers = values.map(toNumber);
    const result = numbers.find(isError) ?? apply(...(numbers as number[]));
    return typeof result === "number" && !Number.isFinite(result) ? { error: "#NUM!" } : result;
  };
}

/** Numbers sort before text and text before booleans; a blank equals 0, "" and FALSE. */
function comparison(holds: (order: number) => boolean): (left: Value, right: Value) => Value {
  const blankBeside = (other: Value): Value =>
    typeof other === "string" ? "" : typeof other === "boolean" ? false : 0;
  const rank = (value: Value): number => ["number", "string", "boolean"].indexOf(typeof value);
  return (left, right) => {
    const [a, b] = [left ?? blankBeside(right), right ?? blankBeside(left)];
    if (isError(a) || isError(b)) return isError(a) ? a : b;
    if (typeof a === "string" && typeof b === "string") return holds(a.toLowerCase().localeCompare(b.toLowerCase()));
    return holds(rank(a) - rank(b) || Number(a) - Number(b));
  };
}

export const OPERATORS: Record<string, (left: Value, right: Value) => Value> = {
  "+": numeric((a, b) => a + b),
  "-": numeric((a, b) => a - b),
  "*": numeric((a, b) => a * b),
  "/": numeric((a, b) => (b === 0 ? DIVISION_BY_ZERO : a / b)),
  "^": numeric((a, b) => a ** b),
  "&": (a, b) => (isError(a) ? a : isError(b) ? b : toText(a) + toText(b)),
  "=": comparison((order) => order === 0),
  "<>": comparison((order) => order !== 0),
  "<": comparison((order) => order < 0),
  ">": comparison((order) => order > 0),
  "<=": comparison((order) => order <= 0),
  ">=": comparison((order) => order >= 0),
};
