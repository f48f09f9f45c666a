import { MAX_ROUTES } from "../../solver/problem";
import { type Grid, isBlank } from "../grid";
import { mentionsTotal } from "../headings";
import type { Part, Side } from "../layout";
import { holdsSum, roughNumber, textOf } from "../values/cell-kind";
import { type ReadContext, type Steps, TEXT_EFFORT } from "./context";

/** The sources, or the destinations, in the order of the problem. */
export interface Roster {
  side: Side;
  /** Blank where the cells give none. */
  names: string[];
  /** The supply or demand range, as a column, and each place's row in it. */
  amounts: Grid;
  amountRows: number[];
  /** In a matrix, the costs with this side's places as rows, and each place's row in them. */
  costs?: { grid: Grid; rows: number[] };
}

export const PARTS_OF = {
  supply: { names: "sourceNames", listNames: "supplyNames", penalties: "surplusCosts" },
  demand: { names: "destinationNames", listNames: "demandNames", penalties: "shortageCosts" },
} as const satisfies Record<Side, Record<string, Part>>;

/** The rows of a list of amounts that hold something, without its totals. */
export function* listEntries(context: ReadContext, side: Side): Steps<Roster> {
  const amounts = context.line(side) ?? context.missing(side);
  const labels = context.line(PARTS_OF[side].listNames);
  if (labels && labels.rows !== amounts.rows) {
    const part = PARTS_OF[side].listNames;
    context.faults.stop({ kind: "wrongLength", part, expected: amounts.rows, found: labels.rows, place: labels.place });
  }
  const roster: Roster = { side, names: [], amounts, amountRows: [] };
  const totals = new RunningTotals();
  for (let row = 0; row < amounts.rows; row++) {
    const name = labels ? textOf(labels.at(row, 0)) : "";
    if (context.isDue(TEXT_EFFORT)) yield;
    if ((name === "" && isBlank(amounts.at(row, 0))) || totals.isTotal(name, amounts, row)) continue;
    roster.names.push(name);
    roster.amountRows.push(row);
  }
  return roster;
}

/** Tells a line of totals from a place that happens to be called Total: its amount adds up those before it. */
export class RunningTotals {
  private sinceLast = 0;
  private overall = 0;

  /** To be asked once for each row, in order. */
  isTotal(name: string, amounts: Grid, row: number): boolean {
    const cell = amounts.at(row, 0);
    if (mentionsTotal(name) && (isBlank(cell) || holdsSum(cell, this.sinceLast) || holdsSum(cell, this.overall))) {
      this.sinceLast = 0;
      return true;
    }
    const amount = roughNumber(cell) ?? 0;
    this.sinceLast += amount;
    this.overall += amount;
    return false;
  }
}

export function checkSize(context: ReadContext, sources: number, destinations: number): void {
  if (sources === 0) context.missing("supply");
  if (destinations === 0) context.missing("demand");
  if (sources * destinations <= MAX_ROUTES) return;
  const place = context.grid("costs")?.place;
  context.faults.stop({ kind: "tooManyRoutes", sources, destinations, limit: MAX_ROUTES, place });
}
