import { type Grid, isBlank } from "../grid";
import { mentionsTotal, saysOnlyTotal } from "../headings";
import { sampleUpTo, sumOf } from "../lines";
import { holdsSum, roughNumber } from "../values/cell-kind";

/** Tells a line of totals from a place such as "Total Antwerp": it adds up the amounts before it. */
export class RunningTotals {
  private overall = 0;
  /** The rows since the last total. */
  private group: number[] = [];

  constructor(private readonly amounts: Grid) {}

  /**
   * To be asked once for each row, in order.
   * @param isPlace Has the last word on a name that says more than "Total".
   */
  isTotal(name: string, row: number, isPlace: (name: string) => boolean): boolean {
    if (mentionsTotal(name) && this.addsUp(row) && (saysOnlyTotal(name) || !isPlace(name))) {
      this.group = [];
      return true;
    }
    this.group.push(row);
    this.overall += roughNumber(this.amounts.at(row, 0)) ?? 0;
    return false;
  }

  /** Whether a row of the costs is empty or adds up the group, as a subtotal's is or does. */
  isSumIn(costs: Grid, row: number): boolean {
    if (costs.isEmptyRow(row)) return true;
    // One or two small numbers agree with their sums too easily.
    if (this.group.length * costs.columns < 3) return false;
    const columns = sampleUpTo(costs.columns).filter((column) => !isBlank(costs.at(row, column)));
    return columns.every((column) => holdsSum(costs.at(row, column), sumOf(costs, this.group, column)));
  }

  private addsUp(row: number): boolean {
    const cell = this.amounts.at(row, 0);
    return isBlank(cell) || holdsSum(cell, this.overall) || holdsSum(cell, sumOf(this.amounts, this.group, 0));
  }
}
