import { type Grid, isBlank } from "../grid";
import { headingOf, isAside, mentionsTotal, namesCharges } from "../headings";
import type { Side } from "../layout";
import { hasNonZero } from "../lines";
import { NameIndex, sameNames } from "../names";
import { textOf } from "../values/cell-kind";
import { type ReadContext, type Steps, TEXT_EFFORT } from "./context";
import { isOnOtherSide, listEntries, PARTS_OF, type Roster } from "./roster";
import { RunningTotals } from "./totals";

/** The rows of the costs that have a name or a cost. */
interface CostLines {
  grid: Grid;
  rows: number[];
  names: string[];
}

export type MatrixRoster = Required<Roster>;

/** Pairs the rows of `costs` with their amounts: by name if both have names, else by position. */
export function* matrixRoster(context: ReadContext, side: Side, costs: Grid): Steps<MatrixRoster> {
  const amounts = context.line(side) ?? context.missing(side);
  const labels = context.line(PARTS_OF[side].names);
  const listLabels = context.line(PARTS_OF[side].listNames);
  if (labels && labels.rows !== costs.rows) {
    const part = PARTS_OF[side].names;
    context.faults.stop({ kind: "wrongLength", part, expected: costs.rows, found: labels.rows, place: labels.place });
  }
  const byName = labels && listLabels;
  if (!byName && amounts.isLevelWith(costs))
    return yield* rowByRow(context, side, costs, amounts, labels ?? listLabels);

  const lines: CostLines = { grid: costs, rows: [], names: [] };
  for (let row = 0; row < costs.rows; row++) {
    const name = labels ? textOf(labels.at(row, 0)) : "";
    if (context.isDue(TEXT_EFFORT)) yield;
    if (name === "" && costs.isEmptyRow(row)) continue;
    lines.rows.push(row);
    lines.names.push(name);
  }
  let known: NameIndex | undefined;
  const list = yield* listEntries(context, side, (name) => !labels || (known ??= new NameIndex(lines.names)).has(name));
  if (byName && !sameNames(lines.names, list.names)) return yield* matchNames(context, lines, list, labels, listLabels);

  const roster = { ...list, names: labels ? lines.names : list.names, costs: { grid: costs, rows: lines.rows } };
  if (list.amountRows.length === lines.rows.length) return roster;
  if (amounts.rows === costs.rows) return yield* rowByRow(context, side, costs, amounts, labels ?? listLabels);
  // The blanks among these amounts are reported when they are read.
  if (amounts.rows === lines.rows.length) return { ...roster, amountRows: lines.rows.map((_, index) => index) };
  const [expected, found] = [lines.rows.length, list.amountRows.length];
  return context.faults.stop({ kind: "wrongLength", part: side, expected, found, place: amounts.place });
}

/** A row without costs and amount is a gap or the heading of a group. A function may be handed a gap as zeros. */
function* rowByRow(context: ReadContext, side: Side, costs: Grid, amounts: Grid, labels?: Grid): Steps<MatrixRoster> {
  const rows: number[] = [];
  const names: string[] = [];
  const totals = new RunningTotals(amounts);
  for (let row = 0; row < costs.rows; row++) {
    if (context.isDue(TEXT_EFFORT)) yield;
    if (isBlank(amounts.at(row, 0)) && costs.isEmptyRow(row)) continue;
    const name = labels ? textOf(labels.at(row, 0)) : "";
    if (labels?.at(row, 0) === 0 && amounts.at(row, 0) === 0 && !hasNonZero(costs, row)) continue;
    // At either end of the costs, it is for the layout to say what belongs to them.
    if (row > 0 && row < costs.rows - 1 && namesCharges(name)) continue;
    if (totals.isTotal(name, row, () => !totals.isSumIn(costs, row))) continue;
    rows.push(row);
    names.push(name);
  }
  return { side, names, amounts, amountRows: rows, costs: { grid: costs, rows } };
}

function* matchNames(
  context: ReadContext,
  lines: CostLines,
  list: Roster,
  labels: Grid,
  listLabels: Grid,
): Steps<MatrixRoster> {
  const { side, amounts } = list;
  const index = new NameIndex(list.names);
  const roster: MatrixRoster = { side, names: [], amounts, amountRows: [], costs: { grid: lines.grid, rows: [] } };
  const taken = new Uint8Array(list.names.length);

  for (const [line, name] of lines.names.entries()) {
    if (context.isDue(TEXT_EFFORT)) yield;
    const row = lines.rows[line];
    const entry = index.find(name);
    if (entry >= 0 && !taken[entry]) {
      taken[entry] = 1;
      roster.names.push(name);
      roster.amountRows.push(list.amountRows[entry]);
      roster.costs.rows.push(row);
      continue;
    }
    const place = labels.placeOf(row, 0);
    if (entry >= 0) context.faults.add({ kind: "duplicateName", name, place });
    else if (name === "") context.faults.add({ kind: "blankName", side, place });
    else if (!lines.grid.isEmptyRow(row) && !namesCharges(name) && !(mentionsTotal(name) && isAside(headingOf(name)))) {
      context.faults.add({ kind: "missingAmount", name, side, place });
    }
  }

  const known = new NameIndex(roster.names);
  for (const [entry, name] of list.names.entries()) {
    if (taken[entry]) continue;
    const row = list.amountRows[entry];
    const place = listLabels.placeOf(row, 0);
    if (known.has(name)) context.faults.add({ kind: "duplicateName", name, place });
    else if (isBlank(amounts.at(row, 0)) || isOnOtherSide(context, list, row)) continue;
    else if (name === "") context.faults.add({ kind: "blankName", side, place });
    else context.faults.add({ kind: "unknownName", name, side, place });
  }
  return roster;
}
