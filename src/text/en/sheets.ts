import type { Objective } from "../../solver/problem";
import { format } from "./format";

const { number: n } = format;

export const sheets = {
  from: "From",
  to: "To",
  amount: "Amount",
  route: "Route",
  source: "Source",
  destination: "Destination",
  noLimit: "no limit",

  allocation: {
    name: "Allocation",
    title: "Optimal shipping plan",
    partialName: "Partial plan",
    partialTitle: "Best plan for what can be shipped",
    matrixName: "Full matrix",
    matrixNote: "Sources and destinations as in the allocation. An empty cell is an unused route.",
    transport: { min: "Transport cost", max: "Transport profit" } satisfies Record<Objective, string>,
    shortageCost: "Shortage cost",
    surplusCost: "Surplus cost",
    opening: "Opening plan",
    usesClosed: "not feasible",
    saving: { min: "Saving", max: "Gain" } satisfies Record<Objective, string>,
    iterations: "Iterations",
    plan: "Amounts to ship",
    shipped: "Shipped",
    received: "Received",
    unused: "Unused",
    unmet: "Unmet",
    perUnit: "Cost per unit",
    routes: "Routes used",
    routeTotal: { min: "Cost", max: "Profit" } satisfies Record<Objective, string>,
    capacity: "Capacity",
    unitValues: { min: "Unit costs", max: "Unit profits" } satisfies Record<Objective, string>,
    inFull: "in full",
    legend: "Used routes are bold. Sums and totals are formulas, so they follow if you change an amount.",
    closedLegend: "M marks a closed route.",
  },

  iteration: {
    name: (iteration: number): string => `Iteration ${iteration}`,
    allName: "Iterations",
    legend: (objective: Objective): string =>
      `Each box has its unit ${objective === "min" ? "cost" : "profit"} at the top right. A basic cell is shaded and has its amount in bold, even a 0. Any other has its k_ij in italics at the bottom left. + and − mark the loop.`,
    fullLegend: "“max” marks a route at its limit.",
    entersMark: "enters",
    leavesMark: "leaves",
    fullMark: "max",
    entering: "Entering cell",
    loop: "Loop",
    moved: "Amount moved",
    leaving: "Leaving cell",
    newTotal: "New total",
    sums: "k_ij and loop of each non-basic cell",
  },

  log: {
    name: "Pivot log",
    title: "Every pivot",
    iteration: "Iteration",
    total: "Total",
    enters: "Enters",
    moves: "Moves",
    leaves: "Leaves",
    optimal: "optimal",
  },

  opening: {
    name: "Opening",
    title: (opening: string): string => `Opening: ${opening}`,
    step: "Step",
    why: "Why",
    penalties: "Penalties before each step",
    penaltiesNote: "A line’s penalty is the difference between its two best open cells. The one chosen is bold.",
    deltas: (step: number): string => `Deltas before step ${n(step)}`,
    deltasNote:
      "A cell’s delta is its value less the worst open value of its row and of its column. The one chosen is bold.",
    worst: "Worst",
  },

  sensitivity: {
    name: "Sensitivity",
    title: "Sensitivity report",
    intro: "Each figure is for one change alone, with everything else as it is, and is what solving again would find.",
    amounts: "What one unit more or less is worth (shadow prices)",
    amountsNote:
      "The change in the total for each unit, and for how many units that holds. A change that upsets the balance leaves supply unused or demand unmet. “Not possible” means that no plan would exist, or that the amount is 0 already.",
    more: "One unit more",
    less: "One unit less",
    holdsFor: "Holds for",
    impossible: "not possible",
    atLeast: (units: number): string => `${n(units)} or more`,
    routes: { min: "How far each cost can move", max: "How far each profit can move" } satisfies Record<
      Objective,
      string
    >,
    routesNote: "The plan stays optimal while one route’s value is between its lowest and its highest.",
    someRoutes: (listed: number, open: number): string =>
      `Of ${n(open)} open routes, ${n(listed)} are listed: the used ones first, then those with the smallest k_ij.`,
    reducedCost: "k_ij (reduced cost)",
    lowest: "Lowest",
    highest: "Highest",
    decrease: "Allowable decrease",
    increase: "Allowable increase",
  },

  otherPlans: {
    name: "Other plans",
    title: "Other optimal plans",
    intro: (count: number, most: number): string =>
      `Plan 1 is the one in the allocation. ${count === 1 ? "One more is" : `${n(count)} more are`} shown (up to ${n(most)} are looked for). Any blend of them is optimal too. Amounts that differ from plan 1 are bold.`,
    onlyDifferences: "Only the routes on which the plans differ are listed.",
    plan: (number: number): string => `Plan ${number}`,
    freeRoutes: {
      min: "Unused routes that could be used at no extra cost",
      max: "Unused routes that could be used at no loss of profit",
    } satisfies Record<Objective, string>,
    someFreeRoutes: (listed: number, count: number): string => `The first ${n(listed)} of ${n(count)} are listed.`,
  },

  comparison: {
    name: "Openings compared",
    title: "Openings compared",
    intro: (optimum: number, rule: string): string =>
      `Every opening ends at the optimum of ${n(optimum)}. Entering rule: ${rule}. The opening plan is iteration 1.`,
    opening: "Opening",
    gap: "Gap to optimum",
    share: "Gap in % of optimum",
    closedNote:
      "“Not feasible” means that the opening had to use a closed or full route. The pivots mend that, but there is no starting total to chart.",
    chart: "Where each opening starts, and how long it takes",
    startingTotal: "Starting total",
  },

  example: {
    name: "Example",
    title: "Worked example",
    intro: "Unit costs, with each source’s supply on the right and each destination’s demand below.",
    credit: "From the German Wikipedia article “Zyklenmethode”.",
    exerciseName: "Exercise",
    exerciseTitle: (number: number): string => `Exercise ${number}`,
    task: "Find the cheapest plan. Start from the north-west corner.",
  },
};
