import type { Cell } from "./cells";
import type { Grid } from "./grid";
import { isNumber, isWord, roughNumber } from "./values/cell-kind";

/** How many lines at each end of a table are looked at to recognise it. Headings and totals stand at the ends. */
const SAMPLED_PER_END = 60;

/** How many cells of a long line are parsed in search of a number stored as text. */
const MOST_PARSED = 2000;

/** 0, 1, … up to but not including `end`. */
export function upTo(end: number): number[] {
  const numbers = new Array<number>(Math.max(0, end));
  for (let number = 0; number < end; number++) numbers[number] = number;
  return numbers;
}

/** `sample(upTo(end))`, without the long list. */
export function sampleUpTo(end: number): number[] {
  if (end <= 2 * SAMPLED_PER_END) return upTo(end);
  return upTo(2 * SAMPLED_PER_END).map((index) =>
    index < SAMPLED_PER_END ? index : end - 2 * SAMPLED_PER_END + index,
  );
}

/** All of a short list, or both ends of a long one. */
export function sample<Item>(items: Item[]): Item[] {
  if (items.length <= 2 * SAMPLED_PER_END) return items;
  return [...items.slice(0, SAMPLED_PER_END), ...items.slice(-SAMPLED_PER_END)];
}

export function hasNumber(grid: Grid, row: number): boolean {
  const end = grid.readColumns;
  // Plain numbers first: that spares parsing the names of a long list.
  for (let column = 0; column < end; column++) if (typeof grid.at(row, column) === "number") return true;
  const stride = Math.ceil(end / MOST_PARSED);
  for (let column = end - 1; column >= 0; column -= stride) if (isNumber(grid.at(row, column))) return true;
  return false;
}

export function hasWord(grid: Grid, row: number): boolean {
  for (let column = 0, end = grid.readColumns; column < end; column++) if (isWord(grid.at(row, column))) return true;
  return false;
}

/** The sum of the numbers in these rows of a column. */
export function sumOf(grid: Grid, rows: number[], column: number): number {
  let sum = 0;
  for (const row of rows) sum += roughNumber(grid.at(row, column)) ?? 0;
  return sum;
}

/** Whether the cells are 1, 2, 3, … as far as a sample shows. */
export function countsUp(cells: Cell[]): boolean {
  return cells.slice(0, SAMPLED_PER_END).every((cell, index) => roughNumber(cell) === index + 1);
}
