import type { Cell } from "../cells";
import { type Grid, isBlank } from "../grid";
import { headingOf, headsAmounts, namesPlaces } from "../headings";
import { countsUp, sample, upTo } from "../lines";
import { isNumber, isWord, roughNumber, textOf } from "../values/cell-kind";

/** "With the other": the row holds names only if the first column does too, since neither has words before it. */
type Verdict = "names" | "values" | "withTheOther";

/** Whether the first row and the first column that have numbers hold names, such as 1, 2, 3 or postcodes. */
export function numberedLabels(grid: Grid, rows: number[], columns: number[]): { header: boolean; side: boolean } {
  const header = judge(grid, rows, columns);
  const side = judge(grid.turned(), columns, rows);
  return {
    header: header === "names" || (header === "withTheOther" && side !== "values"),
    side: side === "names" || (side === "withTheOther" && header !== "values"),
  };
}

function judge(grid: Grid, rows: number[], allColumns: number[]): Verdict {
  if (rows.length < 2) return "values";
  const [row, next] = rows;
  const columns = sample(allColumns);
  const cells = columns.map((column) => grid.at(row, column));
  const announcesAmounts = (column: number): boolean =>
    column > Math.max(grid.firstFilled(next), columns[0] - 1) &&
    isWord(grid.at(row, column)) &&
    (columns.includes(column) || countsUp(cells.filter(isNumber))) &&
    headsAmounts(headingOf(textOf(grid.at(row, column))));
  if (sample(upTo(grid.columns)).some(announcesAmounts)) return "names";

  const before = upTo(Math.min(row, 3)).map((step) => row - 1 - step);
  const isNamed = (line: number): boolean => columns.filter((column) => isBlank(grid.at(line, column))).length === 0;
  if (before.some(isNamed) && columns.length > 1) return "values";

  // A function may be handed 0 for each blank, so a zero speaks neither for values nor against names.
  const values = cells.filter((cell) => Boolean(roughNumber(cell))).length;
  const endsInValue = Boolean(roughNumber(cells[cells.length - 1]));
  if (cells.filter(isWord).length > values && !endsInValue) return "names";

  const labelColumn = upTo(columns[0])
    .reverse()
    .find((column) => sample(rows).some((line) => !isBlank(grid.at(line, column))));
  const hasTitle = grid.turned().firstFilled(columns[0]) < row;
  if (labelColumn === undefined) return hasTitle && isNumber(cells[0]) ? "values" : judgeUnlabelled(cells);
  if (before.some(isNamed)) return "values";

  const corner = grid.at(row, labelColumn);
  const heading = headingOf(textOf(corner));
  const last = rows[rows.length - 1];
  if (headsAmounts(heading) && heading.role !== "total") return "values";
  // Where the far corner is blank, the last column holds amounts, and its heading would be no number.
  if (endsInValue && isBlank(grid.at(last, columns[columns.length - 1]))) return "values";
  if (isBlank(corner))
    return sample(rows)
      .slice(1, -1)
      .some((line) => isBlank(grid.at(line, labelColumn)))
      ? "values"
      : labelsFollow(grid, next, labelColumn, cells);
  const nextHeading = headingOf(textOf(grid.at(next, labelColumn)));
  if (heading.exact && namesPlaces(heading.role) && !(nextHeading.exact && namesPlaces(nextHeading.role)))
    return "names";
  return isCaption(corner) && cells.length > 1 && countsUp(cells.filter(isNumber)) ? "names" : "values";
}

/** A row without a name, above rows that have one, is a header. */
function labelsFollow(grid: Grid, next: number, labelColumn: number, cells: Cell[]): Verdict {
  const label = textOf(grid.at(next, labelColumn));
  const onlyAmountsFollow = headsAmounts(headingOf(label)) && !countsUp(cells.filter(isNumber));
  return label === "" || onlyAmountsFollow ? "values" : "names";
}

/** The row starts in the corner that it shares with a first column of numbers. */
function judgeUnlabelled([corner, ...cells]: Cell[]): Verdict {
  if (roughNumber(corner) || cells.length === 0) return "values";
  if (isCaption(corner)) return "withTheOther";
  if (isWord(corner) || !(isBlank(corner) || corner === 0)) return "values";
  const leavesRoomForAmounts = cells.length > 1 && !isNumber(cells[cells.length - 1]);
  const numbersThem = isBlank(corner) && cells.length > 1 && countsUp(cells);
  return leavesRoomForAmounts || numbersThem ? "withTheOther" : "values";
}

function isCaption(corner: Cell): boolean {
  const { role } = headingOf(textOf(corner));
  return (
    isWord(corner) &&
    (namesPlaces(role) || role === "cost" || role === "plan" || /^\w+ ?[\\/] ?\w+$/.test(textOf(corner)))
  );
}
