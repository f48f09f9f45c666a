import fc from "fast-check";
import { turned } from "./sheets";

const NAMES =
  `Köln Łódź Bonn Trier North Mid South Ulm Kiel Graz Lyon Porto Oslo 東京 São_Paulo St._Gallen Plant_1 Plant_2
  Store_A Store_B DC-7 Supply_Depot Total_Antwerp New_York`
    .split(/\s+/)
    .map((name) => name.replaceAll("_", " "));

const HEADINGS = [
  ["Supply", "Demand"],
  ["CAPACITY:", "Orders (t)"],
  ["Angebot", "Nachfrage"],
  ["Vorrat [ME]", " bedarf "],
  ["Oferta", "Demanda"],
  ["Disponibilité", "Besoins"],
];

/** Small numbers, so that sums and sequences arise by chance. */
const problems = fc.tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 5 })).chain(([rows, columns]) => {
  const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  const cost = fc.oneof(
    { arbitrary: fc.integer({ min: -1, max: 9 }), weight: 8 },
    { arbitrary: fc.constantFrom(2.5, 0.75, 1200), weight: 1 },
    { arbitrary: fc.constant(null), weight: 1 },
  );
  const amount = fc.integer({ min: 0, max: 20 });
  return fc.record({
    costs: exactly(exactly(cost, columns), rows),
    supply: exactly(amount, rows),
    demand: exactly(amount, columns),
  });
});

const styles = fc.record({
  kind: fc.constantFrom(...["bare", "labelled", "numbered", "amountsFirst", "planBelow", "solver", "lists", "routes"]),
  names: fc.shuffledSubarray(NAMES, { minLength: 10, maxLength: 10 }),
  headings: fc.constantFrom(...HEADINGS),
  mark: fc.constantFrom("M", "x", "–", "∞", "closed"),
  numbers: fc.constantFrom("plain", "plain", "text", "euro"),
  transposed: fc.boolean(),
  sideBySide: fc.boolean(),
  gaps: fc.boolean(),
  corner: fc.boolean(),
  title: fc.boolean(),
  note: fc.boolean(),
  margin: fc.nat(2),
});

/** A problem, and cells that hold it in one of the supported ways. */
export const laidOutProblems = fc
  .tuple(problems, styles)
  .filter(([{ costs }]) => costs.flat().some((cost) => cost !== null && cost !== 0))
  .map(([problem, style]) => ({ problem, kind: style.kind, cells: decorate(layOut(problem, style), style) }));

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/**
 * "Total Antwerp" with the sum of the amounts before it. Without any route, its cells would be those of a total too,
 * and no reader could tell. So its closed routes are written out, as the manual asks.
 */
const likeTotals = (names, amounts) =>
  names.filter((name, index) => /^Total/.test(name) && index > 1 && amounts[index] === sum(amounts.slice(0, index)));

function arrange(tables, sideBySide) {
  const stack = (some) => some.flatMap((table) => [...table, []]);
  return sideBySide ? turned(stack(tables.map(turned))) : stack(tables);
}

function layOut(problem, style) {
  const write = (value) => {
    if (value === null) return style.mark;
    if (style.numbers === "plain") return value;
    return style.numbers === "text" ? ` ${value} ` : `${value.toFixed(2).replace(".", ",")} €`;
  };
  const [costs, supply, demand] = [
    problem.costs.map((row) => row.map(write)),
    problem.supply.map(write),
    problem.demand.map(write),
  ];
  const numbered = style.kind === "numbered";
  const sources = supply.map((_, index) => (numbered ? index + 1 : style.names[index]));
  const destinations = demand.map((_, index) => (numbered ? index + 1 : style.names[5 + index]));
  const [offer, need] = style.headings;
  const orient = (cells) => (style.transposed ? turned(cells) : cells);
  const gap = style.gaps ? [""] : [];
  const corner = style.corner ? sum(problem.supply) : "";

  const table = orient([
    ["", ...destinations, ...gap, offer],
    ...sources.map((name, row) => [name, ...costs[row], ...gap, supply[row]]),
    ...gap.map(() => []),
    [need, ...demand, ...gap, corner],
  ]);
  const matrix = orient([["Unit cost", ...destinations], ...sources.map((name, row) => [name, ...costs[row]])]);
  const zeros = demand.map(() => 0);
  const listsIn = (order) => [
    [["Plant", offer], ...order(sources.map((name, row) => [name, supply[row]]))],
    [["Customer", need], ...order(destinations.map((name, column) => [name, demand[column]]))],
  ];

  switch (style.kind) {
    case "bare":
      return [...costs.map((row, index) => [...row, supply[index]]), [...demand, corner]];
    case "amountsFirst":
      return orient([
        ["", offer, ...destinations],
        [need, corner, ...demand],
        ...sources.map((name, row) => [name, supply[row], ...costs[row]]),
      ]);
    case "planBelow": {
      const plan = [
        ["Shipments", ...destinations, "Total"],
        ...sources.map((name) => [name, ...zeros, 0]),
        ["Total", ...zeros],
      ];
      return arrange([table, orient(plan)], style.sideBySide);
    }
    case "solver": {
      const plan = [
        ["Shipments", ...destinations, "Shipped", "", offer],
        ...sources.map((name, row) => [name, ...zeros, 0, "<=", supply[row]]),
        ["Received", ...zeros],
        ["", ...zeros.map(() => ">=")],
        [need, ...demand],
      ];
      return arrange([matrix, orient(plan)], style.sideBySide);
    }
    case "lists":
      return arrange([matrix, ...listsIn((entries) => entries.reverse())], style.sideBySide);
    case "routes": {
      const routes = sources.flatMap((from, row) => destinations.map((to, column) => [from, to, costs[row][column]]));
      const doubtful = [...likeTotals(sources, problem.supply), ...likeTotals(destinations, problem.demand)];
      const listed = routes.filter(
        ([from, to, cost]) => style.gaps || cost !== style.mark || doubtful.includes(from) || doubtful.includes(to),
      );
      return arrange([[["From", "To", "Cost"], ...listed], ...listsIn((entries) => entries)], style.sideBySide);
    }
    default:
      return table;
  }
}

function decorate(cells, { title, note, margin }) {
  const rows = [...(title ? [["Spring 2025"], []] : []), ...cells, ...(note ? [[], ["All figures per week"]] : [])];
  return [...Array(margin).fill([]), ...rows.map((row) => [...Array(margin).fill(""), ...row])];
}
