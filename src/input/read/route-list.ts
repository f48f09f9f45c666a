import { type Grid, isBlank, overlap } from "../grid";
import { mentionsTotal } from "../headings";
import type { Part, Side } from "../layout";
import { NameIndex, nameKey } from "../names";
import { textOf } from "../values/cell-kind";
import { type ReadContext, type Steps, TEXT_EFFORT } from "./context";
import type { Routes } from "./matrix";
import { type Overlay, overlayOn } from "./overlay";
import { checkSize, isOnOtherSide, listEntries, PARTS_OF, type Roster } from "./roster";

/** Reads costs with a row per route. A pair that is not listed is a closed route. */
export function* readRouteList(context: ReadContext): Steps<Routes> {
  const prices = context.line("costs") ?? context.missing("costs");
  const [from, to] = [columnOf(context, "sourceNames", prices), columnOf(context, "destinationNames", prices)];
  const rows: number[] = [];
  for (let row = 0; row < prices.rows; row++) {
    if (isRoute(from, to, prices, row)) rows.push(row);
    if (context.isDue(TEXT_EFFORT)) yield;
  }
  if (rows.length === 0) context.missing("costs");

  const sources = yield* listRoster(context, "supply", from, rows);
  const destinations = yield* listRoster(context, "demand", to, rows);
  const width = destinations.names.length;
  checkSize(context, sources.names.length, width);

  const costs: (number | null)[][] = [];
  while (costs.length < sources.names.length) {
    costs.push(new Array<number | null>(width).fill(null));
    if (context.isDue(width)) yield;
  }
  /** For each pair, its row in the list, or -1. */
  const listedIn = new Int32Array(costs.length * width).fill(-1);
  const [sourceIn, destinationIn] = [finder(context, sources, from), finder(context, destinations, to)];
  for (const row of rows) {
    if (context.isDue(TEXT_EFFORT)) yield;
    const source = sourceIn(row);
    const destination = destinationIn(row);
    const cost = context.values.cost(prices, row, 0);
    if (source < 0 || destination < 0) continue;
    const earlier = listedIn[source * width + destination];
    if (earlier < 0) {
      listedIn[source * width + destination] = row;
      costs[source][destination] = cost;
    } else {
      const route = { source: sources.names[source], destination: destinations.names[destination] };
      const [first, place] = [from.placeOf(earlier, 0), from.placeOf(row, 0)];
      context.faults.add({ kind: "duplicateRoute", ...route, first, place });
    }
  }
  const routes = { sources, destinations, costs };
  return { ...routes, capacities: capacitiesOf(context, routes, prices, listedIn) };
}

function columnOf(context: ReadContext, part: Part, prices: Grid): Grid {
  const column = context.line(part) ?? context.missing(part);
  if (column.rows === prices.rows) return column;
  return context.faults.stop({
    kind: "wrongLength",
    part,
    expected: prices.rows,
    found: column.rows,
    place: column.place,
  });
}

/** Empty rows and totals are no routes. */
function isRoute(from: Grid, to: Grid, prices: Grid, row: number): boolean {
  if (!isBlank(from.at(row, 0)) && !isBlank(to.at(row, 0))) return true;
  const name = textOf(from.at(row, 0)) + textOf(to.at(row, 0));
  return name === "" ? !isBlank(prices.at(row, 0)) : !mentionsTotal(name);
}

function finder(context: ReadContext, { side, names }: Roster, labels: Grid): (row: number) => number {
  const index = new NameIndex(names);
  return (row) => {
    const name = textOf(labels.at(row, 0));
    const found = index.find(name);
    if (found >= 0) return found;
    const place = labels.placeOf(row, 0);
    context.faults.add(name === "" ? { kind: "blankName", side, place } : { kind: "missingAmount", name, side, place });
    return -1;
  };
}

/** The places of one side, in the order of their amounts. Amounts without names follow the order of first mention. */
function* listRoster(context: ReadContext, side: Side, ends: Grid, routes: number[]): Steps<Roster> {
  const mentioned = new Set<string>();
  for (const row of routes) {
    mentioned.add(textOf(ends.at(row, 0)));
    if (context.isDue(TEXT_EFFORT)) yield;
  }
  mentioned.delete("");
  const spellings = new Map<string, string>();
  for (const name of mentioned) if (!spellings.has(nameKey(name))) spellings.set(nameKey(name), name);

  const list = yield* listEntries(context, side, (name) => spellings.has(nameKey(name)));
  const labels = context.line(PARTS_OF[side].listNames);
  if (labels) return yield* onceEach(context, list, labels, spellings, overlap(labels.place, ends.place) !== undefined);
  if (spellings.size === list.names.length) return { ...list, names: [...spellings.values()] };
  const [expected, found] = [spellings.size, list.names.length];
  return context.faults.stop({ kind: "wrongLength", part: side, expected, found, place: list.amounts.place });
}

/** @param inline Whether the amounts are a column of the route list, where each place's may be repeated. */
function* onceEach(
  context: ReadContext,
  list: Roster,
  labels: Grid,
  mentioned: Map<string, string>,
  inline: boolean,
): Steps<Roster> {
  const { side, amounts } = list;
  const roster: Roster = { side, amounts, names: [], amountRows: [] };
  const seen = new Map<string, number>();

  for (const [entry, name] of list.names.entries()) {
    if (context.isDue(TEXT_EFFORT)) yield;
    const row = list.amountRows[entry];
    const cell = amounts.at(row, 0);
    const key = nameKey(name);
    const earlier = seen.get(key);
    if (name === "") {
      if (!inline) context.faults.add({ kind: "blankName", side, place: labels.placeOf(row, 0) });
    } else if (earlier === undefined) {
      if (!mentioned.has(key) && isOnOtherSide(context, list, row)) continue;
      seen.set(key, roster.names.push(name) - 1);
      roster.amountRows.push(row);
    } else if (inline && isBlank(amounts.at(roster.amountRows[earlier], 0))) {
      roster.amountRows[earlier] = row;
    } else if (!inline || !(isBlank(cell) || cell === amounts.at(roster.amountRows[earlier], 0))) {
      context.faults.add({ kind: "duplicateName", name, place: (inline ? amounts : labels).placeOf(row, 0) });
    }
  }
  return roster;
}

function capacitiesOf(context: ReadContext, routes: Routes, prices: Grid, listedIn: Int32Array): Overlay | undefined {
  const limits = context.grid("capacities");
  if (!limits) return undefined;
  const [sourceNames, destinationNames] = [routes.sources.names, routes.destinations.names];
  if (limits.columns > 1 || limits.rows !== prices.rows) {
    return overlayOn(limits, "capacities", { sourceNames, destinationNames, transposed: false }, context.faults);
  }
  const width = destinationNames.length;
  return (source, visit) => {
    for (let destination = 0; destination < width; destination++) {
      const row = listedIn[source * width + destination];
      if (row >= 0) visit(destination, limits, row, 0);
    }
  };
}
