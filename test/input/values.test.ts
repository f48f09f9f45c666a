import { MAX_FAULTS, readTable } from "../../src/input";
import { faultsOf, refusal } from "./sheets";

const tableWith = (cost, other = 4, supply = 12) => [
  ["", "North", "Mid", "Supply"],
  ["Köln", cost, other, supply],
  ["Łódź", 5, 5, 8],
  ["Demand", 4, 10],
];
const costOf = (cell, other, options) => readTable(tableWith(cell, other), options).problem.costs[0][0];

describe("a number stored as text", () => {
  test.each([
    ["\u00a07\u00a0", 7],
    ["\u200b7", 7],
    ["７", 7],
    ["+7", 7],
    [".5", 0.5],
    ["0.125", 0.125],
    ["0,125", 0.125],
    ["1234.567", 1234.567],
    ["7,5", 7.5],
    ["1,200.50", 1200.5],
    ["1.200,50", 1200.5],
    ["1.200.000", 1200000],
    ["1 200,5", 1200.5],
    ["1\u202f200", 1200],
    ["1'200", 1200],
    ["1’200.50", 1200.5],
    ["12,34,567", 1234567],
    ["$7", 7],
    ["-$7.25", -7.25],
    ["$-7.25", -7.25],
    ["R$ 7,25", 7.25],
    ["CHF 7.–", 7],
    ["7,- €", 7],
    ["7 zł", 7],
    ["EUR 7", 7],
    ["−3", -3],
    ["3-", -3],
    ["(3.5)", -3.5],
    ["($1,200.00)", -1200],
    ["$ (3)", -3],
    ["7 %", 0.07],
    ["1.2E+3", 1200],
    ["1,200e-2", 0.012],
  ])("%j is %d", (text, value) => {
    expect(costOf(text)).toBe(value);
  });

  test.each([
    "1.2.2025",
    "2025-01-02",
    "1/2",
    "3-4",
    "12:30",
    "4 5",
    "1,2,3",
    "5k",
    "12 t",
    "0x10",
    "5²",
    "$ -",
    "?",
    "(-3)",
  ])("%j is refused", (text) => {
    expect(faultsOf(() => costOf(text))).toEqual(["B2 notANumber"]);
  });
});

describe('"1.200"', () => {
  test("follows the other cells before the workbook", () => {
    expect(costOf("1.200", "4,5", { decimalSeparator: "." })).toBe(1200);
    expect(costOf("1.200", "4.5", { decimalSeparator: "," })).toBe(1.2);
    expect(costOf("1.200", "1.000.000")).toBe(1200);
  });

  test("follows the workbook where no cell tells", () => {
    expect(costOf("1.200", 4, { decimalSeparator: ",", thousandsSeparator: "." })).toBe(1200);
    expect(costOf("1.200", 4, { decimalSeparator: "." })).toBe(1.2);
  });

  test("is reported where nothing tells, or the cells disagree", () => {
    expect(faultsOf(() => costOf("1.200"))).toEqual(["B2 ambiguousNumber"]);
    expect(faultsOf(() => readTable(tableWith("1.200", "4,5", "1.5")))).toEqual(["B2 ambiguousNumber"]);
  });
});

test.each(["M", " m ", "X", "×", "-", "—", "---", "∞", "inf", "n/a", "Big M", "gesperrt", "Fermé", Infinity])(
  "%p closes a route",
  (mark) => {
    expect(costOf(mark)).toBeNull();
  },
);

test("a blank cost is closed or free only on request", () => {
  expect(faultsOf(() => costOf("  "))).toEqual(["B2 blankCost"]);
  expect(costOf(null, 4, { blankCosts: "closed" })).toBeNull();
  expect(costOf(undefined, 4, { blankCosts: "zero" })).toBe(0);
});

test("all faults are reported at once, in reading order", () => {
  const cells = [
    ["", "North", "Mid", "South", "Supply"],
    ["Köln", true, { kind: "date", text: "3 May" }, "#BEZUG!", -1],
    ["Łódź", { kind: "error", text: "#N/A" }, NaN, 1e200, "x"],
    ["Bonn", 1, 2, "#NV", 5],
    ["Demand", 4, "", "lots"],
  ];
  expect(faultsOf(() => readTable(cells))).toEqual([
    "B2 logicalValue",
    "C2 dateValue",
    "D2 errorValue",
    "E2 negativeAmount",
    "B3 errorValue",
    "C3 notANumber",
    "D3 numberTooLarge",
    "E3 notANumber",
    "D4 errorValue",
    "C5 blankAmount",
    "D5 notANumber",
  ]);
});

test("faults beyond the cap are counted, and do not crowd out other kinds", () => {
  const rows = Array.from({ length: 1500 }, (_, row) => [`S${row}`, 1, row < 1499 ? "" : "#REF!", 5]);
  const error = refusal(() => readTable([["", "North", "Mid", "Supply"], ...rows, ["Demand", 4, 10]]));
  expect([error.count, error.faults.length, error.faults.at(-1).kind]).toEqual([1500, MAX_FAULTS + 1, "errorValue"]);
});
