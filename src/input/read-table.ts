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
  // A place that lacks its amount is best reported together with the table's other faults.
  if (readings[1] && doubts.every(({ kind }) => kind === "lineWithoutAmount"))
    readProblem(readings[1].layout, [block], options);
  throw new ReadError(doubts.map((doubt) => ({ kind: "unclearLayout", doubt, place: doubt.place })));
}
