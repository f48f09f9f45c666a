import { readPlan } from "../../src/input";
import { blockOf, EXAMPLE, faultsOf, NAMES } from "./sheets";

const NAMED = { problem: EXAMPLE, ...NAMES, named: true, transposed: false };
const PLAN = [
  [0, 6, 6],
  [4, 4, 0],
];

function cellsIn(drawing, named = NAMED) {
  const block = blockOf(drawing);
  const size = { rows: block.cells.length, columns: Math.max(...block.cells.map((row) => row.length)) };
  return readPlan({ sheet: block.sheet, row: 0, column: 0, ...size }, [block], named);
}

const planIn = (drawing, named?) => cellsIn(drawing, named).map((line) => line.map((amount) => amount ?? 0));

test("a typed zero is told from an empty cell, as it may be a basic zero", () => {
  expect(cellsIn("0|6|6\n4|4|–")).toEqual([
    [0, 6, 6],
    [4, 4, null],
  ]);
});

test.each([
  ["bare, with blanks and dashes", "|6|6\n4|4|–"],
  ["transposed", "0|4\n6|4\n6|0"],
  ["with sums", "0|6|6|12\n4|4|0|8\n4|10|6|20"],
  ["with labels in another order", "|South|north|Mid\nŁódź||4|4\nKöln|6||6"],
  ["with labels, transposed", "|Łódź|Köln\nNorth|4\nMid|4|6\nSouth||6"],
  ["with other labels", "|D1|D2|D3|Sum\nS1|0|6|6|12\nS2|4|4|0|8"],
  [
    "as in a Solver model",
    "Plan|North|Mid|South|Shipped||Supply\nKöln|0|6|6|12|<=|12\nŁódź|4|4|0|8|<=|8\nTotal|4|10|6",
  ],
  ["a list", "Köln|Mid|6\nKöln|South|6\nŁódź|North|4\nŁódź|Mid|4"],
  [
    "a list with costs, a total and a route used twice",
    "To|From|Cost|Amount\nMid|Köln|4|6\nSouth|Köln|3|6\nNorth|Łódź|5|4\nMid|Łódź|5|1\nMid|Łódź|5|3\nTotal|||20",
  ],
])("a plan may be %s", (_, drawing) => {
  expect(planIn(drawing)).toEqual(PLAN);
});

test.each(["0|6|6|5\n4|4|0|0", "|North|Mid|South|Dummy\nKöln|0|6|6|5\nŁódź|4|4|0|0"])(
  "a dummy line is left out (%#)",
  (drawing) => {
    expect(planIn(drawing, { ...NAMED, problem: { ...EXAMPLE, supply: [17, 8] } })).toEqual(PLAN);
  },
);

test("a source that ships nothing may be an empty row", () => {
  expect(planIn("||\n4|4|0")).toEqual([[0, 0, 0], PLAN[1]]);
});

test("a square plan runs the same way as the costs", () => {
  const problem = {
    costs: [
      [1, 2],
      [3, 4],
    ],
    supply: [3, 3],
    demand: [3, 3],
  };
  const named = { ...NAMED, problem, destinationNames: ["North", "Mid"], transposed: true };
  expect(planIn("1|2\n0|3", named)).toEqual([
    [1, 0],
    [2, 3],
  ]);
});

test.each([
  ["0|6|-6\n4|some|0", ["C1 negativeAmount", "B2 notANumber"]],
  ["0|6\n4|4", ["A1:B2 wrongShape"]],
  ["0|6|6|1\n4|4|0|2", ["A1:D2 wrongShape"]],
  ["|North|Mid|South\nKöln|0|6|6\nLodz|4|4|0", ["A3 unknownName"]],
  ["Köln|Mid|6\nBonn|Mid|4\nŁódź|Mid|4", ["A2 unknownName"]],
])("the plan %j is refused", (drawing, faults) => {
  expect(faultsOf(() => planIn(drawing))).toEqual(faults);
});
