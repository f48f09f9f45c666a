/** A transportation problem. Rows are sources, columns are destinations, and indices start at 0. */
export interface Problem {
  /** What one unit costs on each route (or earns, when maximising). `null` closes the route. */
  costs: (number | null)[][];
  supply: number[];
  demand: number[];
  /** Defaults to `"min"`. */
  objective?: Objective;
  /** The most that each route may carry. `null` is no limit, and 0 closes the route. */
  capacities?: (number | null)[][];
  /** Per destination, the cost of each unit left unserved when supply is short. `null`: must be served in full. */
  shortageCosts?: (number | null)[];
  /** Per source, the cost of each unit left over when demand is short. `null`: must ship everything. */
  surplusCosts?: (number | null)[];
}

export type Objective = "min" | "max";

/** The cell of one source and one destination. */
export interface Route {
  row: number;
  column: number;
}

export interface Shipment extends Route {
  amount: number;
}

/** The largest problem accepted: as many cells as Excel hands over in one read. */
export const MAX_ROUTES = 5_000_000;

/** Larger numbers are refused, so that no product of a cost and an amount overflows. */
export const MAX_MAGNITUDE = 1e100;
