import { NONE } from "../basis";
import type { Board } from "./board";

/**
 * Answers "which open cell of this line has the lowest key?" without sorting or rescanning the line each time.
 * A key is `sign` × cost − `offsets[crossing line]`, and must never fall. Ties go to the first crossing line.
 *
 * Each line keeps a batch of its lowest cells in a heap. Keys are brought up to date only at the top, and the
 * line is scanned again, for a larger batch, only when the batch is used up.
 */
export class Ranking {
  /** The key of the cell that `lowest` or `runnerUp` last returned. */
  key = 0;

  private readonly keys: Float64Array;
  private readonly partners: Int32Array;
  private readonly lengths: Int32Array;
  private readonly batchSizes: Int32Array;
  /** Per line, the last key and partner of its batch: no cell outside the batch comes before them. */
  private readonly lastKeys: Float64Array;
  private readonly lastPartners: Int32Array;
  private readonly firstLine: number;
  private readonly room: number;

  constructor(
    private readonly board: Board,
    side: "rows" | "columns",
    private readonly sign = 1,
    private readonly offsets?: Float64Array,
  ) {
    const { rows, columns } = board.tableau;
    const [lines, length] = side === "rows" ? [rows, columns] : [columns, rows];
    this.firstLine = side === "rows" ? 0 : rows;
    this.room = Math.max(2, Math.ceil(length / 12));
    this.keys = new Float64Array(lines * this.room);
    this.partners = new Int32Array(lines * this.room);
    this.lengths = new Int32Array(lines);
    this.batchSizes = new Int32Array(lines);
    this.lastKeys = new Float64Array(lines);
    this.lastPartners = new Int32Array(lines);
  }

  /** The open line that crosses `line` in its lowest cell. */
  lowest(line: number): number {
    if (!this.settle(line)) this.refill(line);
    const top = (line - this.firstLine) * this.room;
    this.key = this.keys[top];
    return this.partners[top];
  }

  /** The same for the second lowest cell, or NONE. Call `lowest` first. */
  runnerUp(line: number): number {
    const { keys, partners, lengths } = this;
    const index = line - this.firstLine;
    const top = index * this.room;
    const [key, partner] = [keys[top], partners[top]];
    this.dropTop(index);
    if (this.settle(line)) {
      this.key = keys[top];
      const second = partners[top];
      this.restoreTop(index, key, partner);
      return second;
    }
    this.refill(line);
    this.key = keys[top + 1];
    return lengths[index] > 1 ? partners[top + 1] : NONE;
  }

  /** No open cell of the line has a lower key than this. Costs nothing, but may be out of date. */
  lowerBound(line: number): number {
    const index = line - this.firstLine;
    return this.lengths[index] > 0 ? this.keys[index * this.room] : -Infinity;
  }

  private keyOf(line: number, partner: number): number {
    const cell = this.board.tableau.crossing(line, partner);
    const key = this.sign > 0 ? this.board.costOfMore(cell) : -this.board.costOf(cell);
    return this.offsets ? key - this.offsets[partner] : key;
  }

  /** Makes the top of the heap true. False when the batch is used up. */
  private settle(line: number): boolean {
    const { keys, partners, lengths } = this;
    const index = line - this.firstLine;
    const top = index * this.room;
    while (lengths[index] > 0) {
      const partner = partners[top];
      const key = this.board.open[partner] === 1 ? this.keyOf(line, partner) : Infinity;
      if (key <= keys[top]) return true;
      if (precedes(this.lastKeys[index], this.lastPartners[index], key, partner)) this.dropTop(index);
      else this.sink(top, lengths[index], key, partner, 1);
    }
    return false;
  }

  /** Leaves the batch sorted, which is a heap too. */
  private refill(line: number): void {
    const { keys, partners } = this;
    const { open } = this.board;
    const index = line - this.firstLine;
    const top = index * this.room;
    const size = (this.batchSizes[index] = Math.min(this.room, 4 * this.batchSizes[index] || 3));

    // While the line is scanned the heap is upside down, with the cell to beat on top.
    keys.fill(Infinity, top, top + size);
    const across = this.board.across(line);
    let bar = Infinity;
    for (let at = 0; at < across.length; at++) {
      const partner = across[at];
      const key = this.keyOf(line, partner);
      if (key >= bar || open[partner] === 0) continue;
      this.sink(top, size, key, partner, -1);
      bar = keys[top];
    }
    let length = size;
    for (let last = size - 1; last > 0; last--) {
      const [key, partner] = [keys[top], partners[top]];
      this.sink(top, last, keys[top + last], partners[top + last], -1);
      keys[top + last] = key;
      partners[top + last] = partner;
      if (key === Infinity) length = last;
    }
    this.lengths[index] = length;
    this.lastKeys[index] = keys[top + length - 1];
    this.lastPartners[index] = partners[top + length - 1];
  }

  private dropTop(index: number): void {
    const top = index * this.room;
    const length = --this.lengths[index];
    this.sink(top, length, this.keys[top + length], this.partners[top + length], 1);
  }

  /** Puts back an entry that is known to come first. */
  private restoreTop(index: number, key: number, partner: number): void {
    const { keys, partners } = this;
    const top = index * this.room;
    for (let at = this.lengths[index]++; at > 0; at = (at - 1) >> 1) {
      keys[top + at] = keys[top + ((at - 1) >> 1)];
      partners[top + at] = partners[top + ((at - 1) >> 1)];
    }
    keys[top] = key;
    partners[top] = partner;
  }

  /** Replaces the top of a heap. `order` is 1 when the lowest is on top, −1 when the highest is. */
  private sink(top: number, length: number, key: number, partner: number, order: number): void {
    const { keys, partners } = this;
    const end = top + length;
    let at = top;
    for (let child = top + 1; child < end; child = 2 * at - top + 1) {
      const right = child + 1;
      if (
        right < end &&
        precedes(order * keys[right], order * partners[right], order * keys[child], order * partners[child])
      ) {
        child = right;
      }
      if (!precedes(order * keys[child], order * partners[child], order * key, order * partner)) break;
      keys[at] = keys[child];
      partners[at] = partners[child];
      at = child;
    }
    keys[at] = key;
    partners[at] = partner;
  }
}

/** Lower key first, then lower index. */
export function precedes(key: number, index: number, otherKey: number, otherIndex: number): boolean {
  return key < otherKey || (key === otherKey && index < otherIndex);
}

/** A ranking of every row and every column. */
export function rankAllLines(board: Board, sign = 1): (line: number) => Ranking {
  const byRow = new Ranking(board, "rows", sign);
  const byColumn = new Ranking(board, "columns", sign);
  return (line) => (line < board.tableau.rows ? byRow : byColumn);
}
