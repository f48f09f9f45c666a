import { type Grid, isBlank } from "../grid";
import { type Heading, headingOf, headsAmounts, namesPlaces, type Role } from "../headings";
import { countsUp, hasNumber, sampleUpTo } from "../lines";
import { isNumber, isWord, textOf } from "../values/cell-kind";
import { isRelationLine } from "./table";

/** Sheets nest their tables a few levels deep at most. The limit keeps the work linear on any input. */
const DEEPEST_CUT = 6;

/** A title with one of these roles starts a table even if no header follows. */
const TITLE_ROLES: (Role | undefined)[] = ["supply", "demand", "capacity", "cost", "plan"];

/**
 * Cuts a sheet into regions of one table each. A table starts where labels follow numbers; an empty line alone
 * starts none, since people leave those inside tables too.
 */
export function regionsOf(sheet: Grid, depth = 0): Grid[] {
  const grid = sheet.trimmed();
  if (grid.rows === 0 || grid.columns === 0) return [];
  if (depth === DEEPEST_CUT) return [grid];

  const across = grid.turned();
  const columnCuts = cutsOf(across);
  const gutters = columnCuts.filter((cut) => across.isEmptyRow(cut));
  const rowCuts = gutters.length > 0 ? [] : cutsOf(grid);
  const pieces =
    rowCuts.length > 0
      ? split(grid, rowCuts)
      : split(across, gutters.length > 0 ? gutters : columnCuts).map((piece) => piece.turned());
  return pieces.length === 1 ? [grid] : pieces.flatMap((piece) => regionsOf(piece, depth + 1));
}

function split(grid: Grid, cuts: number[]): Grid[] {
  return [0, ...cuts].map((start, index) => grid.crop(start, 0, (cuts[index] ?? grid.rows) - start));
}

/** The rows at which a further table starts, its titles included. */
function cutsOf(grid: Grid): number[] {
  const cuts: number[] = [];
  let previous = -1;
  let positions: number[] | undefined;
  for (let row = 0; row < grid.rows; row++) {
    if (!hasNumber(grid, row)) continue;
    if (previous >= 0 && (row > previous + 1 || endsInWord(grid, row))) {
      positions ??= sampleUpTo(grid.columns);
      const cut = cutBetween(grid, previous, row, positions);
      if (cut !== undefined) cuts.push(cut);
    }
    previous = row;
  }
  return cuts;
}

function cutBetween(grid: Grid, previous: number, next: number, positions: number[]): number | undefined {
  let gap: number | undefined;
  for (let row = previous + 1; row < next; row++) {
    if (grid.isEmptyRow(row)) gap ??= row;
    else if (opensTable(grid, row, next, positions)) return gap ?? previous + 1;
  }
  const isHeader = isNumberedHeader(grid, next, positions, next > previous + 1);
  return isHeader ? (gap ?? previous + 1) : undefined;
}

/** Whether a row without numbers is the header or title of the numbers in row `next`. */
function opensTable(grid: Grid, row: number, next: number, positions: number[]): boolean {
  const first = firstHeading(grid, row);
  // Solver models put "Total cost" beside the relation signs, or just above the demand row.
  const isObjective = first.role === "cost" && grid.firstFilled(row) > grid.firstFilled(next) + 1;
  if (isRelationLine(grid, row, positions) || (isObjective && headsAmounts(firstHeading(grid, next)))) return false;
  if (first.exact && TITLE_ROLES.includes(first.role)) return true;
  const headings = positions.filter((column) => isWord(grid.at(row, column)) && isNumber(grid.at(next, column)));
  if (headings.length !== 1 || isBlank(grid.at(row - 1, headings[0]))) return headings.length > 0;
  // One word in the midst of a list is more likely a bad value, such as "ask", than a header.
  const hasLabel = grid.firstFilled(row) < headings[0] && grid.firstFilled(row) === grid.firstFilled(row - 1);
  return !hasLabel || first.exact || headingOf(textOf(grid.at(row, headings[0]))).exact;
}

/** Whether a row of numbers is a header all the same: "Plant 1 2 3 Supply", or "1 2 3" after a gap. */
function isNumberedHeader(grid: Grid, row: number, positions: number[], afterGap: boolean): boolean {
  if (row + 1 >= grid.rows) return false;
  const over = positions.filter((column) => !isBlank(grid.at(row, column)) && isNumber(grid.at(row + 1, column)));
  const words = over.filter((column) => column > grid.firstFilled(row + 1) && isWord(grid.at(row, column)));
  if (words.some((column) => headsAmounts(headingOf(textOf(grid.at(row, column)))))) return true;

  const numbers = over.filter((column) => isNumber(grid.at(row, column)));
  if (!afterGap || numbers.length < 2 || numbers[0] <= grid.firstFilled(row + 1)) return false;
  const corner = headingOf(textOf(grid.at(row, numbers[0] - 1)));
  const isCorner = corner.silent || (corner.exact && (namesPlaces(corner.role) || TITLE_ROLES.includes(corner.role)));
  return isCorner && !headsAmounts(corner) && countsUp(numbers.map((column) => grid.at(row, column)));
}

function firstHeading(grid: Grid, row: number): Heading {
  return headingOf(textOf(grid.at(row, grid.firstFilled(row))));
}

function endsInWord(grid: Grid, row: number): boolean {
  let column = grid.columns - 1;
  while (column > 0 && isBlank(grid.at(row, column))) column--;
  return column > 0 && isWord(grid.at(row, column));
}
