import type { Block, Cell } from "./cells";
import { findLayouts } from "./detect/find-layouts";
import { ReadError } from "./faults";
import type { Layout, NamedProblem, ReadOptions } from "./layout";
import { readProblem } from "./read/problem";

/** Reads the one problem in a grid of cells. Throws a `ReadError` if cells are at fault or the layout is ambiguous. */
export function readTable(cells: Cell[][], options?: ReadOptions): NamedProblem {
  if (!Array.isArray(cells) || !cells.every((row) => row == null || Array.isArray(row))) {
    throw new ReadError([{ kind: "noTable" }]);
  }
  const block = { sheet: "", row: 0, column: 0, cells };
  return readProblem(sureLayout(block, options), [block], options);
}

/**
 * The layout of a block, for callers that cannot ask the user. Numbers that plainly are no part of the problem are
 * left out; any other doubt is thrown as a `ReadError`.
 */
export function sureLayout(block: Block, options?: ReadOptions): Layout {
  const readings = findLayouts(block);
  const doubts = readings[0].doubts.filter(({ kind }) => kind !== "extraLine");
  if (doubts.length === 0) return readings[0].layout;
  // A missing or bad amount can be the very cause of these doubts, and its cell is the more useful thing to report.
  if (doubts.every(({ kind }) => kind === "lineWithoutAmount" || kind === "unlabelledAmounts")) {
    readProblem(readings[readings.length - 1].layout, [block], options);
  }
  throw new ReadError(doubts.map((doubt) => ({ kind: "unclearLayout", doubt, place: doubt.place })));
}
