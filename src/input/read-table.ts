import type { Block, Cell } from "./cells";
import { findLayouts } from "./detect/find-layouts";
import { withoutFillerZeros } from "./detect/zero-filled";
import { ReadError } from "./faults";
import type { Doubt, Layout, NamedProblem, Reading, ReadOptions } from "./layout";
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
  const readings = readingsOf(block);
  const doubts = openDoubts(readings[0]);
  if (doubts.length === 0) return readings[0].layout;
  // A missing or bad amount can be the very cause of these doubts, and its cell is the more useful thing to report.
  if (doubts.every(({ kind }) => kind === "lineWithoutAmount" || kind === "unlabelledAmounts")) {
    readProblem(readings[readings.length - 1].layout, [block], options);
  }
  throw new ReadError(doubts.map((doubt) => ({ kind: "unclearLayout", doubt, place: doubt.place })));
}

/** Zeros that may be blanks are taken for blanks. If that is a guess, it must give a problem without doubts. */
function readingsOf(block: Block): Reading[] {
  const cleared = withoutFillerZeros(block);
  if (!cleared || cleared.isCertain) return findLayouts(cleared?.block ?? block);
  try {
    const readings = findLayouts(cleared.block);
    if (openDoubts(readings[0]).every(({ kind }) => kind === "lowerLimits")) return readings;
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
  }
  return findLayouts(block);
}

function openDoubts({ doubts }: Reading): Doubt[] {
  return doubts.filter(({ kind }) => kind !== "extraLine");
}
