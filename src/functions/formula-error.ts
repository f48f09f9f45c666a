/** A message for a cell's error flag. Only #VALUE! and #N/A can carry one. */
export class FormulaError extends Error {
  constructor(
    message: string,
    readonly shownAs: "invalidValue" | "notAvailable" = "invalidValue",
  ) {
    super(message);
  }
}
