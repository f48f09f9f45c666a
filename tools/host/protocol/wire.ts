/** The shapes in which office.js sends a batch and expects its answer, as read from its published source. */

export const PathType = { root: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6, nullObject: 7 };
export const ActionType = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };

export interface ArgumentInfo {
  Arguments?: unknown[];
  /** Not zero at each position where the argument is the id of an object path. */
  ReferencedObjectPathIds?: unknown[];
}

export interface ObjectPath {
  ObjectPathType: number;
  Name: string;
  ParentObjectPathId?: number;
  /** Set by `untrack`: no reference to the object is to be kept. */
  D?: boolean;
  ArgumentInfo?: ArgumentInfo;
}

export interface Action {
  Id: number;
  ActionType: number;
  Name: string;
  ObjectPathId: number;
  ArgumentInfo?: ArgumentInfo;
  QueryInfo?: { Select?: string[]; Expand?: string[] };
}

export interface BatchRequest {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}

export interface ActionResult {
  ActionId: number;
  Value?: unknown;
}

export interface BatchResponse {
  Results?: ActionResult[];
  TraceIds?: number[];
  ProcessedResults?: { Results: ActionResult[] };
  Error?: { Code: string; Message: string; Location?: string; ActionIndex?: number };
}
