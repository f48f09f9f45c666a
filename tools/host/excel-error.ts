/** A refusal by the simulated Excel. office.js hands the code and the message to the add-in. */
export class ExcelError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function invalidArgument(message: string): ExcelError {
  return new ExcelError("InvalidArgument", message);
}

export function notImplemented(member: string): ExcelError {
  return new ExcelError("NotImplemented", `The simulated Excel lacks ${member}. Add it to tools/host/api.`);
}

/** Passes a value on, or refuses the request when there is none. */
export function found<T>(item: T | null | undefined, description: string): T {
  if (item == null) throw new ExcelError("ItemNotFound", `There is no ${description}.`);
  return item;
}
