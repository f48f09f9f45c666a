import { readTable } from "../../src/input";
import { cellsOf, faultsAndDoubtsOf } from "./sheets";

const toldOf = (cells) => faultsAndDoubtsOf(() => readTable(cells));

describe.each(["#N/A", "tbd", true])("%s as the only value of its line is reported at its cell", (bad) => {
  test.each([
    ["a supply without names", "2 | 3 | ?\n4 | 4", "C1"],
    ["a supply beside a named row", "Köln | 3 | 2 | ?\nDemand | 60 | 60", "D1"],
    ["a demand under unnamed rows", "Bonn | Supply\n2 | 30\n1 | 30\n3 | 60\n?", "A5"],
    ["a cost with lists", "| Bonn\nKöln | ?\n\nPlant | Supply\nKöln | 2\n\nCustomer | Demand\nBonn | 2", "B2"],
    [
      "a listed supply beside route capacities",
      "From | To | Cost | Capacity\nKöln | Bonn | 2 | 500\n\nPlant | Supply\nKöln | ?\n\nCustomer | Demand\nBonn | 1",
      "B5",
    ],
  ])("%s", (_, drawing, address) => {
    const cells = cellsOf(drawing).map((row) => row.map((cell) => (cell === "?" ? bad : cell)));
    expect(toldOf(cells).map((told) => told.split(" ")[0])).toEqual([address]);
  });
});

test("route capacities do not stand in for a listed supply that is blank", () => {
  const drawing =
    "From | To | Cost | Capacity\nKöln | Bonn | 2 | 500\n\nPlant | Supply\nKöln\n\nCustomer | Demand\nBonn | 1";
  expect(toldOf(cellsOf(drawing))).toEqual(["A1:D2 noAmounts"]);
});

test.each([
  ["demand", "Bonn | Trier | Supply\n1 | 2 | 40\n3 | 4 | 60", "C3"],
  ["supply", "Köln | 1 | 2 | 3\nDemand | 10 | 20 | 40", "D2"],
])("the last of some unnamed lines is not taken for a missing %s", (_, drawing, corner) => {
  expect(toldOf(cellsOf(drawing))).toEqual([`${corner} unlabelledAmounts`]);
});

test("an error value in a note beside the table changes nothing", () => {
  const { problem } = readTable(cellsOf("| Bonn | Supply | | #REF!\nKöln | 2 | 30\nDemand | 30"));
  expect(problem).toEqual({ costs: [[2]], supply: [30], demand: [30] });
});
