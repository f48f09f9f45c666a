import { type Basis, NONE } from "../basis";
import type { Potentials } from "../potentials";
import type { Evaluator } from "../price";
import { Scan } from "../scan";
import { Leaders } from "./leaders";
import { marginalChange } from "./textbook";

const PER_LINE = 8;

/**
 * Pricing for large tables. Few cells ever enter, so it looks at a short list: each line's most promising cells.
 * The list is searched a block at a time, and the best cell of the first block that has one enters.
 * When the list runs dry the whole table is scanned to renew it; a scan that finds nothing ends the run.
 * The idea is close to Gottschlich and Schuhmacher's shortlist method (PLoS ONE 9(10), 2014).
 */
export class Shortlist {
  private readonly hub: Int32Array;
  private readonly spoke: Int32Array;
  private readonly cost: Float64Array;
  private length = 0;
  private cursor = 0;
  private blockSize = 1;

  private readonly scan: Scan;
  private readonly leaders: Leaders;

  constructor(
    private readonly basis: Basis,
    private readonly potentials: Potentials,
    private readonly evaluator: Evaluator,
  ) {
    const { rows, columns, costs } = basis.tableau;
    this.scan = new Scan(basis, potentials, evaluator);
    this.leaders = new Leaders(rows, columns, Math.min(PER_LINE, Math.ceil(basis.hubCount / 8)));
    this.hub = new Int32Array(this.leaders.capacity);
    this.spoke = new Int32Array(this.leaders.capacity);
    this.cost = new Float64Array(this.leaders.capacity);

    // An opening's potentials say little about the optimum, so the first list goes by the costs alone.
    const zeros = new Float64Array(columns);
    this.leaders.clear(Infinity);
    for (let row = 0; row < rows; row++) this.leaders.offerRow(row, costs, row * columns, 0, zeros);
    this.adoptLeaders();
  }

  next(): number {
    const cell = this.search();
    if (cell !== NONE) return cell;
    this.renew();
    return this.search();
  }

  private search(): number {
    const { basis, length, blockSize } = this;
    const isPlain = this.evaluator === this.potentials && this.potentials.arePlain && !basis.full;
    for (let searched = 0; searched < length;) {
      const from = this.cursor;
      const to = Math.min(from + blockSize, length);
      this.cursor = to === length ? 0 : to;
      searched += to - from;
      const best = isPlain ? this.bestByPlainPotentials(from, to) : this.bestByEvaluator(from, to);
      if (best !== NONE) return basis.tableau.crossing(this.hub[best], this.spoke[best]);
    }
    return NONE;
  }

  private bestByPlainPotentials(from: number, to: number): number {
    const { hub, spoke, cost } = this;
    const { parent, cost: basicCost, tableau } = this.basis;
    const { plain } = this.potentials;
    let best = NONE;
    let lowest = -tableau.costScale.tolerance;
    for (let at = from; at < to; at++) {
      const line = spoke[at];
      const k = cost[at] - plain[hub[at]] - (basicCost[line] - plain[parent[line]]);
      if (k < lowest) {
        lowest = k;
        best = at;
      }
    }
    return best;
  }

  private bestByEvaluator(from: number, to: number): number {
    const { basis, hub, spoke } = this;
    const { rows, columns, costScale } = basis.tableau;
    let best = NONE;
    let lowest = -costScale.tolerance;
    for (let at = from; at < to; at++) {
      const row = Math.min(hub[at], spoke[at]);
      const column = Math.max(hub[at], spoke[at]) - rows;
      const change = marginalChange(basis, row * columns + column, this.evaluator.evaluate(row, column));
      if (change < lowest) {
        lowest = change;
        best = at;
      }
    }
    return best;
  }

  private renew(): void {
    const { scan, leaders } = this;
    scan.start();
    leaders.clear(Infinity);
    for (let row = 0; row < this.basis.tableau.rows; row++) {
      scan.moveTo(row);
      leaders.offerRow(row, scan.values, scan.first, scan.u, scan.v);
    }
    this.adoptLeaders();
  }

  private adoptLeaders(): void {
    const { rows, columns, costs } = this.basis.tableau;
    const rowsAreHubs = this.basis.root === 0;
    this.length = 0;
    this.leaders.forEach((row, column) => {
      const at = this.length++;
      this.hub[at] = rowsAreHubs ? row : rows + column;
      this.spoke[at] = rowsAreHubs ? rows + column : row;
      this.cost[at] = costs[row * columns + column];
    });
    this.cursor = 0;
    this.blockSize = Math.ceil(Math.sqrt(this.length) / 2);
  }
}
