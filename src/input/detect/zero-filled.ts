import type { Block, Cell } from "../cells";
import { Grid, isBlank } from "../grid";
import { hasNonZero, upTo } from "../lines";
import { isNumber, isWord, kindOf } from "../values/cell-kind";

/** Larger ranges are plain tables, whose only blanks are corners. */
const MOST_CELLS = 100_000;

/**
 * Excel may hand a function 0 for every blank. If a labelled block looks like that, this is a copy without the zeros
 * that stand round titles and between tables. It serves to find the layout; values are read from the block itself.
 */
export function withoutFillerZeros(block: Block): Block | undefined {
  const { rows, columns } = Grid.of(block);
  if (rows * columns > MOST_CELLS) return undefined;
  const cells = upTo(rows).map((row) => upTo(columns).map((column): Cell => block.cells[row]?.[column] ?? null));
  const all = cells.flat();
  if (all.some(isBlank) || !all.includes(0) || !all.some(isWord)) return undefined;

  const grid = Grid.of({ sheet: block.sheet, row: 0, column: 0, cells });
  const fillers = stripsOf(grid).flatMap((strip) => [...fillerRows(strip), ...fillerRows(strip.turned())]);
  for (const { place } of fillers) {
    for (let row = place.row; row < place.row + place.rows; row++) {
      for (let column = place.column; column < place.column + place.columns; column++) {
        if (cells[row][column] === 0) cells[row][column] = null;
      }
    }
  }
  return { ...block, cells };
}

/** The grid cut before and after each row of nothing but zeros. */
function stripsOf(grid: Grid): Grid[] {
  const isGap = (row: number): boolean => upTo(grid.columns).every((column) => grid.at(row, column) === 0);
  const starts = upTo(grid.rows).filter((row) => row === 0 || isGap(row) || isGap(row - 1));
  return starts.map((start, index) => grid.crop(start, 0, (starts[index + 1] ?? grid.rows) - start));
}

/** The rows whose only numbers are zeros, except a place such as "Dummy", whose name is in line with the others. */
function fillerRows(grid: Grid): Grid[] {
  const labels = upTo(grid.rows).map((row) => upTo(grid.columns).filter((column) => !isNumber(grid.at(row, column))));
  const hasValues = upTo(grid.rows).map((row) => hasNonZero(grid, row));
  const isPlace = (row: number): boolean =>
    labels[row].slice(1).every((column) => kindOf(grid.at(row, column)) === "standIn") &&
    [row - 1, row + 1].some((next) => hasValues[next] && labels[next].includes(labels[row][0]));
  return upTo(grid.rows)
    .filter((row) => !hasValues[row] && !isPlace(row))
    .map((row) => grid.crop(row, 0, 1));
}
