import type { Basis } from "../basis";
import { findBelow, type RowValues } from "../scan";

/** Collects, in one pass over a table, the few lowest values of each row and each column. Basic cells are left out. */
export class Leaders {
  /** Per line, `perLine` values in rising order, and for each the line that crosses it there. */
  private readonly values: Float64Array;
  private readonly partners: Int32Array;
  private readonly counts: Uint8Array;
  /** The columns of one row that are below the ceiling. */
  private readonly found: Int32Array;

  constructor(
    private readonly basis: Basis,
    private readonly perLine: number,
  ) {
    const { rows, columns } = basis.tableau;
    this.values = new Float64Array((rows + columns) * perLine);
    this.partners = new Int32Array((rows + columns) * perLine);
    this.counts = new Uint8Array(rows + columns);
    this.found = new Int32Array(columns);
  }

  clear(): void {
    this.counts.fill(0);
  }

  offerRow(row: number, scan: RowValues, ceiling: number): void {
    const { found } = this;
    const { parent, tableau } = this.basis;
    const { values, first, u, v } = scan;
    const count = findBelow(scan, ceiling, found);
    for (let at = 0; at < count; at++) {
      const column = tableau.rows + found[at];
      if (parent[row] === column || parent[column] === row) continue;
      const value = values[first + found[at]] - u - v[found[at]];
      this.offer(row, column, value);
      this.offer(column, row, value);
    }
  }

  /** Every line's best first, then every line's second best, and so on. */
  forEach(visit: (line: number, partner: number) => void): void {
    const { perLine, values, partners, counts } = this;
    const { rows } = this.basis.tableau;
    for (let place = 0; place < perLine; place++) {
      for (let line = 0; line < counts.length; line++) {
        if (counts[line] <= place) continue;
        const at = line * perLine + place;
        const row = partners[at];
        const isRowsLeaderToo = line >= rows && (counts[row] < perLine || values[at] < values[(row + 1) * perLine - 1]);
        if (!isRowsLeaderToo) visit(line, partners[at]);
      }
    }
  }

  private offer(line: number, partner: number, value: number): void {
    const { values, partners, counts, perLine } = this;
    const first = line * perLine;
    let at = first + counts[line];
    if (counts[line] < perLine) counts[line]++;
    else if (values[--at] <= value) return;
    for (; at > first && values[at - 1] > value; at--) {
      values[at] = values[at - 1];
      partners[at] = partners[at - 1];
    }
    values[at] = value;
    partners[at] = partner;
  }
}
