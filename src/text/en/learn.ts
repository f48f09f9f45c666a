import type { ExerciseKind } from "../../analysis/exercise";
import type { Objective } from "../../solver/problem";
import { format } from "./format";

const { number: n, list } = format;

export const learn = {
  modes: { steps: "Steps", practice: "Practice", check: "My plan" },
  modesLabel: "Ways to learn",
  method: "Method",
  needsProblem: "Choose a problem first: click a cell in your table and use it, or insert the example.",
  tooLarge: (routes: number, lines: number): string =>
    `The steps are shown for up to ${n(routes)} routes and ${n(lines)} sources and destinations together. For a log of this problem’s pivots, set “Iterations to write” under Options.`,

  tableau: {
    label: "Tableau. Use the arrow keys to move, and Enter to choose a cell.",
    unitValue: (objective: Objective, value: string): string => `${objective === "min" ? "cost" : "profit"} ${value}`,
    basic: (amount: number): string => `basic, amount ${n(amount)}`,
    full: (amount: number): string => `at its limit of ${n(amount)}`,
    plus: "plus corner",
    minus: "minus corner",
    struck: "struck out",
    left: "Left",
    penalty: "Penalty",
  },

  player: {
    first: "First step",
    back: "Back",
    forward: "Forward",
    last: "Last step",
    slider: "Step",
    openingStep: (step: number, count: number): string => `Opening, step ${n(step)} of ${n(count)}`,
    tip: "Choose any cell outside the basis to see its loop and its sum.",
    isBasic: (route: string): string => `${route} is basic, so it has no loop of its own.`,
    writeOpening: "Write the opening as a sheet",
  },

  practice: {
    ask: {
      entering: "Which cell should enter? Or is the plan optimal?",
      loop: "Trace the loop: choose its next corner.",
      amount: "How much can move round the loop?",
      leaving: "Which cell leaves the basis?",
      done: "You have reached the end.",
    },
    hints: {
      entering: (objective: Objective): string =>
        `Look for a cell whose k_ij is ${objective === "min" ? "negative" : "positive"}; for a full cell it is the other way round. If there is none, the plan is optimal.`,
      loop: "Go along a row or a column to a basic cell, then turn. You may jump over cells. Every corner needs a basic cell to turn to.",
      amount: "Look at the minus corners: none may go below 0. And no plus corner may go past a limit.",
      leaving: "It is a corner that the move brings to 0, or to its limit.",
    },
    isOptimal: "It is optimal",
    amount: "Amount",
    check: "Check",
    hint: "Hint",
    showMe: "Show me",
    restart: "Start again",
    showK: "Show k_ij",
    right: "Right.",
    wrong: "Not quite.",
    shown: "Like this:",
    notANumber: "Type a number, such as 4.",

    enters: (route: string, k: string): string => `${route} has k = ${k}, so it improves the plan.`,
    steeper: (route: string, k: string): string =>
      `Most books would take ${route}, with k = ${k}, but yours works too.`,
    corner: (route: string, gains: boolean): string => `${route} is a ${gains ? "plus" : "minus"} corner.`,
    loopClosed: "That closes the loop.",
    moves: (amount: number): string =>
      amount === 0 ? "Nothing can move, but the basis still changes." : `${n(amount)} can move, and no more.`,
    leaves: (route: string): string => `${route} leaves.`,
    tied: (routes: string[]): string => `${list(routes)} would have been right too.`,
    alreadyBasic: (route: string): string => `${route} is in the basis already. Choose a cell outside it.`,
    noImprovement: (route: string, k: string): string =>
      `${route} has k = ${k}, so bringing it in would not improve the total.`,
    notOptimal: "At least one cell can still improve the plan.",
    notBasic: (route: string): string => `${route} is not basic. After the first, every corner is a basic cell.`,
    alreadyTraced: (route: string): string => `${route} is on the loop already.`,
    deadEnd: (route: string): string =>
      `${route} is a dead end: no path of basic cells leads from there back to the start.`,
    notInLine: (from: string, along: "row" | "column" | "either"): string =>
      `The next corner must be in the same ${along === "either" ? "row or column" : along} as ${from}.`,
    tooMuch: (amount: number, route: string, room: number, gains: boolean): string =>
      `${n(amount)} is too much: ${route} ${gains ? "has room for" : "can give"} only ${n(room)}.`,
    tooLittle: (amount: number): string =>
      `After moving ${n(amount)}, no corner has reached 0 or its limit. Move as much as possible.`,
    notInLoop: "That cell is not on the loop, so its amount does not change.",
    notBlocking: (route: string, gains: boolean): string =>
      gains
        ? `${route} is a plus corner with room to spare, so it stays.`
        : `${route} still carries something after the move, so it stays.`,
  },

  exercise: {
    heading: "New exercise",
    sources: "Sources",
    destinations: "Destinations",
    kind: "Kind",
    kinds: {
      plain: "Plain",
      unbalanced: "Unbalanced",
      degenerate: "Degenerate",
      severalOptima: "Several optima",
    } satisfies Record<ExerciseKind, string>,
    number: "Exercise number",
    numberHint: "The same number, size and kind give the same exercise for everyone.",
    insert: "Insert exercise",
  },

  check: {
    intro: "Select your own plan: amounts shaped like the costs, or a list of from, to and amount. Blanks count as 0.",
    field: "My plan",
    button: "Check my plan",
    withoutClosed: "The total leaves out what closed routes carry.",
    startFrom: "Start from my plan",
    startNote: "Runs the iterations from your plan, so that you can follow a book that breaks ties differently.",
  },
};
