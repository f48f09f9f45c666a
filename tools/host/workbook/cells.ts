import type { Shift } from "./area";
import type { Value } from "./value";

const FRACTION = Symbol("fraction");

interface Row {
  entries: (Value | typeof FRACTION)[];
  /** Per column, the number that `FRACTION` stands for. */
  fractions: number[];
}

/**
 * A sheet's values, sparse in both directions.
 *
 * Among text, each fraction would be an object of its own, and millions of those make the garbage collector stall the
 * page that this host shares with the add-in. Excel's cells are not on that heap, so fractions get arrays of numbers only.
 */
export class Cells {
  #rows: (Row | undefined)[] = [];

  constructor(values: Value[][] = []) {
    values.forEach((line, row) => line.forEach((value, column) => this.set(row, column, value)));
  }

  get rowCount(): number {
    return this.#rows.length;
  }

  /** No cell of the row is filled from this column on. */
  widthOf(row: number): number {
    return this.#rows[row]?.entries.length ?? 0;
  }

  get(row: number, column: number): Value {
    const line = this.#rows[row];
    if (!line) return null;
    const entry = line.entries[column] ?? null;
    return entry === FRACTION ? line.fractions[column] : entry;
  }

  set(row: number, column: number, value: Value): void {
    if (value === null && this.get(row, column) === null) return;
    const { entries, fractions } = (this.#rows[row] ??= { entries: [], fractions: [] });
    const isFraction = typeof value === "number" && !Number.isInteger(value);
    entries[column] = isFraction ? FRACTION : value;
    if (isFraction) fractions[column] = value;
  }

  toRows(): Value[][] {
    return Array.from(this.#rows, (_, row) =>
      Array.from({ length: this.widthOf(row) }, (_, column) => this.get(row, column)),
    );
  }

  shift(shift: Shift): void {
    if (shift.axis === "rows") this.#rows = shiftEntries(this.#rows, shift);
    else
      this.#rows = this.#rows.map(
        (line) =>
          line && { entries: shiftEntries(line.entries, shift), fractions: shiftEntries(line.fractions, shift) },
      );
  }
}

function shiftEntries<T>(entries: T[], { start, count }: Shift): T[] {
  if (entries.length <= start) return entries;
  return entries.slice(0, start).concat(new Array<T>(Math.max(count, 0)), entries.slice(start - Math.min(count, 0)));
}
