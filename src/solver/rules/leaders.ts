/** Collects, in one pass over a table, the few lowest values of each row and each column. */
export class Leaders {
  readonly capacity: number;
  /** Per line, `perLine` values in rising order, and the crossing line's index for each. */
  private readonly values: Float64Array;
  private readonly partners: Int32Array;
  /** Per column, the value to beat: the last of its `values`. */
  private readonly columnBar: Float64Array;
  private ceiling = Infinity;

  constructor(
    private readonly rows: number,
    private readonly columns: number,
    private readonly perLine: number,
  ) {
    this.capacity = (rows + columns) * perLine;
    this.values = new Float64Array(this.capacity);
    this.partners = new Int32Array(this.capacity);
    this.columnBar = new Float64Array(columns);
  }

  clear(ceiling: number): void {
    this.ceiling = ceiling;
    this.values.fill(ceiling);
    this.columnBar.fill(ceiling);
  }

  offerRow(row: number, table: Float64Array, first: number, u: number, v: Float64Array): void {
    const { columnBar, columns, rows } = this;
    let rowBar = this.ceiling;
    for (let column = 0; column < columns; column++) {
      const value = table[first + column] - u - v[column];
      if (value < rowBar) rowBar = this.insert(row, column, value);
      if (value < columnBar[column]) columnBar[column] = this.insert(rows + column, row, value);
    }
  }

  forEach(visit: (row: number, column: number) => void): void {
    const { rows, columns, perLine, values, partners, ceiling } = this;
    for (let place = 0; place < perLine; place++) {
      for (let line = 0; line < rows + columns; line++) {
        const at = line * perLine + place;
        if (values[at] >= ceiling) continue;
        if (line < rows) visit(line, partners[at]);
        else if (values[at] >= values[partners[at] * perLine + perLine - 1]) visit(partners[at], line - rows);
      }
    }
  }

  private insert(line: number, partner: number, value: number): number {
    const { values, partners, perLine } = this;
    const first = line * perLine;
    let at = first + perLine - 1;
    for (; at > first && values[at - 1] > value; at--) {
      values[at] = values[at - 1];
      partners[at] = partners[at - 1];
    }
    values[at] = value;
    partners[at] = partner;
    return values[first + perLine - 1];
  }
}
