import { NONE } from "../basis";
import type { Board } from "./board";

const SKIP = 13;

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

  private keys: Float64Array;
  private partners: Int32Array;
  /** Per line, where its heap begins. */
  private readonly tops: Int32Array;
  private nextFree = 0;
  private readonly lengths: Int32Array;
  private readonly batchSizes: Int32Array;
  /** Per line, how many cells of its batch were struck or filled. Only that makes a larger batch pay. */
  private readonly usedUp: Int32Array;
  /** Per line, the last key and partner of its batch: no cell outside the batch comes before them. */
  private readonly lastKeys: Float64Array;
  private readonly lastPartners: Int32Array;
  private readonly firstLine: number;
  private readonly room: number;

  constructor(
    private readonly board: Board,
    side: "rows" | "columns",
    private readonly sign = 1,
    private readonly offsets: Float64Array = new Float64Array(board.left.length),
    /** At least 2 for `runnerUp`. */
    private readonly firstBatch = 3,
  ) {
    const { rows, columns } = board.tableau;
    const [lines, length] = side === "rows" ? [rows, columns] : [columns, rows];
    this.firstLine = side === "rows" ? 0 : rows;
    this.room = Math.max(2, Math.ceil(length / 12));
    this.keys = new Float64Array(lines * Math.min(this.room, firstBatch));
    this.partners = new Int32Array(this.keys.length);
    this.tops = new Int32Array(lines);
    this.lengths = new Int32Array(lines);
    this.batchSizes = new Int32Array(lines);
    this.usedUp = new Int32Array(lines);
    this.lastKeys = new Float64Array(lines);
    this.lastPartners = new Int32Array(lines);
  }

  /** The open line that crosses `line` in its lowest cell. */
  lowest(line: number): number {
    if (!this.settle(line)) this.refill(line);
    const top = this.tops[line - this.firstLine];
    this.key = this.keys[top];
    return this.partners[top];
  }

  /** The same for the second lowest cell, or NONE. Call `lowest` first. */
  runnerUp(line: number): number {
    const index = line - this.firstLine;
    const top = this.tops[index];
    const key = this.keys[top];
    const partner = this.partners[top];
    this.dropTop(index);
    if (!this.settle(line)) {
      this.refill(line);
      return this.lengths[index] > 1 ? this.runnerUp(line) : NONE;
    }
    this.key = this.keys[top];
    const second = this.partners[top];
    this.restoreTop(index, key, partner);
    return second;
  }

  /** No open cell of the line has a lower key than this. Costs nothing, but may be out of date. */
  lowerBound(line: number): number {
    const index = line - this.firstLine;
    return this.lengths[index] > 0 ? this.keys[this.tops[index]] : -Infinity;
  }

  private keyOf(line: number, partner: number): number {
    const cell = this.board.tableau.crossing(line, partner);
    const key = this.sign > 0 ? this.board.costOfMore(cell) : -this.board.costOf(cell);
    return key - this.offsets[partner];
  }

  /** Makes the top of the heap true. False when the batch is used up. */
  private settle(line: number): boolean {
    const { keys, partners, lengths } = this;
    const index = line - this.firstLine;
    const top = this.tops[index];
    while (lengths[index] > 0) {
      const partner = partners[top];
      const key = this.board.open[partner] === 1 ? this.keyOf(line, partner) : Infinity;
      if (key <= keys[top]) return true;
      if (key >= this.board.tableau.weightOfM / 2) this.usedUp[index]++;
      if (precedes(this.lastKeys[index], this.lastPartners[index], key, partner)) this.dropTop(index);
      else this.sink(top, top, lengths[index], key, partner);
    }
    return false;
  }

  private refill(line: number): void {
    const { board } = this;
    const { open } = board;
    const index = line - this.firstLine;
    const size = Math.min(this.room, Math.max(this.firstBatch, 4 * this.usedUp[index]));
    this.usedUp[index] = 0;
    if (size > this.batchSizes[index]) this.makeRoom(index, size);
    const { keys, partners } = this;
    const top = this.tops[index];

    // While the line is scanned the entries are negated, which puts the cell to beat on top of the heap.
    let length = 0;
    const across = board.across(line);
    let bar = Infinity;
    // Costs often fall steadily along a line, so that every cell would beat the bar. Skipping ahead lowers it sooner.
    const skip = size > 8 ? SKIP : 1;
    for (let start = 0; start < skip; start++) {
      for (
        let at = this.seek(line, across, start, skip, bar);
        at < across.length;
        at = this.seek(line, across, at + skip, skip, bar)
      ) {
        const partner = across[at];
        const key = this.keyOf(line, partner);
        if (open[partner] === 0) continue;
        if (length < size) {
          keys[top + length] = -key;
          partners[top + length] = -partner;
          if (++length < size) continue;
          this.heapify(top, length);
        } else if (precedes(key, partner, bar, -partners[top])) this.sink(top, top, size, -key, -partner);
        bar = -keys[top];
      }
    }
    // A batch that is not full holds the whole line.
    this.lastKeys[index] = length < size ? Number.MAX_VALUE : bar;
    this.lastPartners[index] = -partners[top];
    this.lengths[index] = length;
    for (let at = top; at < top + length; at++) {
      keys[at] = -keys[at];
      partners[at] = -partners[at];
    }
    this.heapify(top, length);
  }

  /** Passes over the cells that fail on their cost alone, as most do: being full only raises a key. */
  private seek(line: number, across: Int32Array, at: number, skip: number, bar: number): number {
    const { sign, offsets } = this;
    const { costs, rows, columns, weightOfM } = this.board.tableau;
    const stride = line < rows ? 1 : columns;
    const first = line < rows ? line * columns - rows : line - rows;
    for (; at < across.length; at += skip) {
      const cost = costs[first + across[at] * stride];
      if (sign * (cost < Infinity ? cost : +weightOfM) - offsets[across[at]] <= bar) break;
    }
    return at;
  }

  private heapify(top: number, length: number): void {
    for (let at = top + (length >> 1) - 1; at >= top; at--)
      this.sink(top, at, length, this.keys[at], this.partners[at]);
  }

  private makeRoom(index: number, size: number): void {
    this.tops[index] = this.nextFree;
    this.nextFree += this.batchSizes[index] = Math.min(this.room, Math.max(size, 2 * this.batchSizes[index]));
    if (this.nextFree <= this.keys.length) return;
    const [keys, partners] = [new Float64Array(2 * this.nextFree), new Int32Array(2 * this.nextFree)];
    keys.set(this.keys);
    partners.set(this.partners);
    [this.keys, this.partners] = [keys, partners];
  }

  private dropTop(index: number): void {
    const top = this.tops[index];
    const length = --this.lengths[index];
    this.sink(top, top, length, this.keys[top + length], this.partners[top + length]);
  }

  /** Puts back an entry that is known to come first. */
  private restoreTop(index: number, key: number, partner: number): void {
    const { keys, partners } = this;
    const top = this.tops[index];
    for (let at = this.lengths[index]++; at > 0; at = (at - 1) >> 1) {
      keys[top + at] = keys[top + ((at - 1) >> 1)];
      partners[top + at] = partners[top + ((at - 1) >> 1)];
    }
    keys[top] = key;
    partners[top] = partner;
  }

  /** Puts an entry at `at` in the heap that begins at `top`, and lets it sink to its place. */
  private sink(top: number, at: number, length: number, key: number, partner: number): void {
    const { keys, partners } = this;
    const end = top + length;
    for (let child = 2 * at - top + 1; child < end; child = 2 * at - top + 1) {
      if (child + 1 < end && precedes(keys[child + 1], partners[child + 1], keys[child], partners[child])) child++;
      if (!precedes(keys[child], partners[child], key, partner)) break;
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
