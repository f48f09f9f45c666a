import type { Block, Cell, Place, Position } from "./cells";
import type { Extras, Fields, Layout, NamedProblem, Reading, ReadOptions } from "./layout";

export { addressOf, columnName, parseAddress, qualifiedAddress, SHEET_COLUMNS, SHEET_ROWS } from "./address";
export type { Address } from "./address";
export type { Block, Cell, Place, Position } from "./cells";
export { MAX_FAULTS, ReadError } from "./faults";
export type { Fault } from "./faults";
export { PARTS } from "./layout";
export type { Doubt, Extras, Fields, Layout, NamedProblem, Part, Reading, ReadOptions, Side } from "./layout";

export declare function findLayouts(block: Block, anchor?: Position): Reading[];
export declare function findLayoutsAcross(blocks: Block[], anchor?: Position): Reading[];
export declare function fitFields(fields: Fields, blocks: Block[]): Reading;
export declare function withExtras(layout: Layout, extras: Extras, blocks: Block[]): Layout;
export declare function assignAreas(areas: Place[], blocks: Block[]): Fields;
export declare function readProblem(layout: Layout, blocks: Block[], options?: ReadOptions): NamedProblem;
export declare function readProblemInSteps(
  layout: Layout,
  blocks: Block[],
  options?: ReadOptions,
): Generator<void, NamedProblem>;
export declare function readPlan(place: Place, blocks: Block[], named: NamedProblem, options?: ReadOptions): number[][];
export declare function readTable(cells: Cell[][], options?: ReadOptions): NamedProblem;
