/** Thrown for input that is not a transportation problem. The message names the place and the cause. */
export class InputError extends Error {
  override readonly name = "InputError";

  /** @param cells From `readTable`, the cells at fault, counted from 0. */
  constructor(
    message: string,
    readonly cells: { row: number; column: number }[] = [],
  ) {
    super(message);
  }
}
