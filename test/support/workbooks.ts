import { seededDraw } from "../../src/solver/random";

/** The worked example as a labelled table. */
export const exampleTable = (): (string | number)[][] => [
  ["", "B1", "B2", "B3", "Supply"],
  ["A1", 7, 4, 3, 12],
  ["A2", 5, 5, 6, 8],
  ["Demand", 4, 10, 6, ""],
];

export function tableOf(
  { costs, supply, demand },
  sources = supply.map((_, at) => `Plant ${at + 1}`),
  destinations = demand.map((_, at) => `Shop ${at + 1}`),
) {
  return [
    ["", ...destinations, "Supply"],
    ...costs.map((line, row) => [sources[row], ...line.map((cost) => cost ?? "x"), supply[row]]),
    ["Demand", ...demand, ""],
  ];
}

export function randomProblem(rows, columns, seed = 1) {
  const draw = seededDraw(seed);
  const list = (length, item) => Array.from({ length }, item);
  return {
    costs: list(rows, () => list(columns, () => 1 + draw(999))),
    supply: list(rows, () => Math.ceil(((10 + draw(40)) * 1.2 * columns) / rows)),
    demand: list(columns, () => 10 + draw(40)),
  };
}

/** The cells to the right of the first cell that holds `label`, without the empty ones. */
export function rowAfter(values, label, occurrence = 0) {
  const line = values.filter((cells) => cells.includes(label))[occurrence];
  return line?.slice(line.indexOf(label) + 1).filter((value) => value !== "");
}

/** The k_ij of an iteration sheet's tableau, by source; null where basic. */
export function reducedCostsOn(values, sources, columns) {
  return sources.map((name) => {
    const line = values[values.findIndex((cells) => cells[0] === name) + 1];
    return Array.from({ length: columns }, (_, column) => (line[1 + 2 * column] === "" ? null : line[1 + 2 * column]));
  });
}
