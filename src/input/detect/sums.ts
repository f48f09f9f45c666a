import { sample, sumOf } from "../lines";
import { holdsSum, isNumber } from "../values/cell-kind";
import { type Axis, crossOf, type Table } from "./table";
import { headsAmounts } from "../headings";

/** How many of a line's cells are checked before it counts as a line of sums. */
const SUMS_CHECKED = 6;

/** The lines that are not headed as totals or amounts. */
export function plainLines(axis: Axis): number[] {
  const headed = new Set(sample(axis.lines).filter((line) => isHeaded(axis, line)));
  return headed.size === 0 ? axis.lines : axis.lines.filter((line) => !headed.has(line));
}

function isHeaded(axis: Axis, line: number): boolean {
  const heading = axis.heading(line);
  return headsAmounts(heading) || (heading.exact && heading.role === "plan");
}

/** Whether a line adds up the lines before it, as the totals of a shipment grid do. */
export function isSumLine(table: Table, axis: Axis, line: number): boolean {
  const summed = plainLines(axis).filter((other) => other < line);
  const positions = plainLines(crossOf(table, axis))
    .slice(0, SUMS_CHECKED)
    .filter((position) => isNumber(axis.grid.at(line, position)));
  if (summed.length === 0 || positions.length === 0) return false;
  return positions.every((position) => holdsSum(axis.grid.at(line, position), sumOf(axis.grid, summed, position)));
}

/** Whether a line's cell at a position is the total of the other lines' cells there. */
export function holdsTotal(axis: Axis, line: number, position: number): boolean {
  const cell = axis.grid.at(line, position);
  if (!isNumber(cell)) return false;
  const others = plainLines(axis).filter((other) => other !== line);
  const [before, after] = [others.filter((other) => other < line), others.filter((other) => other > line)];
  return holdsSum(cell, sumOf(axis.grid, before.length > 0 ? before : after, position));
}
