import { readTable } from "../../src/input";
import { cellsOf, faultsOf } from "./sheets";

const read = (drawing) => readTable(cellsOf(drawing));
const DEMAND = "\n\nStore|Demand\nNorth|4";
const withRoutes = (list) => `From|To|Cost\nKöln|North|7\nŁódź|North|5\n\nPlant|Supply\n${list}${DEMAND}`;
const withCosts = (list) => `Cost|North\nKöln|7\nŁódź|5\n\nPlant|Supply\n${list}${DEMAND}`;
const withRow = (row) => `|North|Mid|Supply\nKöln|7|4|12\nŁódź|5|5|8\n${row}\nDemand|4|10`;

describe.each(["Total Antwerp", "Total Depot", "Storage", "Stock", "Miles"])("a source called %s", (name) => {
  test.each([
    ["first", `${name}|5\nKöln|12\nŁódź|8`, [5, 12, 8]],
    ["amid the others", `Köln|12\n${name}|12\nŁódź|8`, [12, 12, 8]],
    ["last", `Köln|12\nŁódź|8\n${name}|5`, [12, 8, 5]],
  ])("that has no routes and stands %s keeps its supply", (_, list, supply) => {
    const { problem, sourceNames } = read(withRoutes(list));
    expect(problem.supply).toEqual(supply);
    expect(problem.costs[sourceNames.indexOf(name)]).toEqual([null]);
  });

  test("that a matrix lacks is reported", () => {
    expect(faultsOf(() => read(withCosts(`Köln|12\nŁódź|8\n${name}|5`)))).toEqual(["A8 unknownName"]);
  });
});

describe.each(["Total Antwerp", "Total Depot"])("a row called %s", (name) => {
  test("is reported if it has no routes and the sum of the others", () => {
    expect(faultsOf(() => read(withRoutes(`Köln|12\nŁódź|8\n${name}|20`)))).toEqual(["A8 unclearTotal"]);
    expect(faultsOf(() => read(withRow(`${name}|||20`)))).toEqual(["A4 unclearTotal"]);
  });

  test("is a source if it has that sum but closed routes", () => {
    expect(read(withRow(`${name}|x|x|20`)).problem.supply).toEqual([12, 8, 20]);
  });

  test("is a total if its costs are sums too", () => {
    expect(read(withRow(`${name}|12|9|20`)).problem.supply).toEqual([12, 8]);
  });

  test("has its blank costs or its blank supply reported", () => {
    expect(faultsOf(() => read(withRow(`${name}|||5`)))).toEqual(["B4 blankCost", "C4 blankCost"]);
    expect(faultsOf(() => read(withRow(`${name}|1|2|`)))).toEqual(["D4 blankAmount"]);
  });
});

test.each(["Total", "Total supply", "Total of all plants", "Total this week", "Summe Werke", "Gesamtergebnis"])(
  "%s is passed over",
  (name) => {
    expect(read(withRoutes(`Köln|12\nŁódź|8\n${name}|20`)).problem.supply).toEqual([12, 8]);
    expect(read(withRow(`${name}|||20`)).problem.supply).toEqual([12, 8]);
  },
);

test("a total named after the heading of its group is passed over", () => {
  const drawing = "|North|Supply\nBonn|1|3\nTotal||3\nWest\nKöln|7|12\nŁódź|5|8\nTotal West||20\nDemand|4";
  expect(read(drawing).problem.supply).toEqual([3, 12, 8]);
});

test("a last row of sums under a name that does not say so is asked about", () => {
  const drawing = "|North|Mid|South|Supply\nKöln|7|4|3|12\nŁódź|5|5|6|8\nCompany|12|9|9|20\nDemand|4|10|6";
  expect(faultsOf(() => read(drawing))).toEqual(["B4:D4 unclearLayout"]);
});
