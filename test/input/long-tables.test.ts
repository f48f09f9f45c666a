import { readTable } from "../../src/input";
import { faultsOf } from "./sheets";

/** Long enough for detection to leap over rows. */
const ROWS = 120_000;

const rowsOf = (count, rowAt) => Array.from({ length: count }, (_, index) => rowAt(index));

test("a bad cell amid a very long table is reported", () => {
  const cells = [["", "North", "Mid", "Supply"], ...rowsOf(ROWS, (row) => [`P${row}`, 7, 4, 1]), ["Demand", 5, 6]];
  cells[60_123][3] = "ask";
  expect(faultsOf(() => readTable(cells))).toEqual(["D60124 notANumber"]);
});

test("a very long route list is told from the lists below it", () => {
  const [sources, destinations] = [ROWS / 20, 20];
  const { problem } = readTable([
    ["From", "To", "Cost"],
    ...rowsOf(ROWS, (row) => [`P${Math.floor(row / destinations)}`, `C${row % destinations}`, row]),
    [],
    ["Plant", "Supply"],
    ...rowsOf(sources, (row) => [`P${row}`, row]),
    [],
    ["Customer", "Demand"],
    ...rowsOf(destinations, (row) => [`C${row}`, 9]),
  ]);
  expect(problem.costs.flat()).toEqual(rowsOf(ROWS, (row) => row));
  expect(problem.supply).toEqual(rowsOf(sources, (row) => row));
});

test("a long list in another order is matched by name", () => {
  const count = 15_000;
  const listed = (row) => (row * 7919 + 5000) % count;
  const { problem } = readTable([
    ["", "North", "Mid", "", "Plant", "Supply"],
    ...rowsOf(count, (row) => [`P${row}`, 7, 4, "", `P${listed(row)}`, listed(row)]),
    ["Demand", 5, 6],
  ]);
  expect(problem.supply).toEqual(rowsOf(count, (row) => row));
});
