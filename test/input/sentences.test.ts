import { findLayouts, readTable } from "../../src/input";
import { reading as german } from "../../src/text/de/reading";
import { reading as english } from "../../src/text/en/reading";
import { blockOf, cellsOf, refusal } from "./sheets";

const faultIn = (drawing) => refusal(() => readTable(cellsOf(drawing))).faults[0];
const LISTS = "\n\nPlant|Supply\nKöln|12\n\nCustomer|Demand\nNorth|4\nMid|10";

test("a bad cell is quoted, with the fix", () => {
  const fault = faultIn("|North|Mid|Supply\nKöln|7|ask carrier|12\nDemand|4|10");
  expect(english.fault(fault)).toBe("“ask carrier” is not a number. Enter the number alone, without words or units.");
  expect(german.fault(fault)).toBe(
    "„ask carrier“ ist keine Zahl. Geben Sie nur die Zahl ein, ohne Wörter oder Einheiten.",
  );
});

test("a repeated route names the row of the first, as Excel numbers it", () => {
  const fault = faultIn(`From|To|Cost\nKöln|North|7\nKöln|Mid|4\nKöln|North|8${LISTS}`);
  expect(english.fault(fault)).toContain("from Köln to North is already listed in row 2");
  expect(german.fault(fault)).toContain("von Köln nach North steht schon in Zeile 2");
});

test("two amounts for one place in a route list name the row of the first", () => {
  const fault = faultIn("From|To|Cost|Supply|Demand\nKöln|North|7|12|4\nKöln|Mid|4|13|10");
  expect(english.fault(fault)).toContain("“Köln” has a different supply in row 2");
  expect(german.fault(fault)).toContain("Für „Köln“ steht in Zeile 2 eine andere Menge");
});

test("a doubt names the line that it is about", () => {
  const [doubt] = findLayouts(blockOf("|North|East|Supply\nKöln|7|4|12\nBonn|5|5|8\nDemand|4"))[0].doubts;
  expect(english.doubt(doubt)).toContain("“East” has no demand");
  expect(german.doubt(doubt)).toContain("„East“ hat keine Nachfragemenge");
});

test("large numbers are grouped as in each language", () => {
  const fault = { kind: "tooManyRoutes", sources: 3000, destinations: 3000, limit: 5_000_000 };
  expect(english.fault(fault)).toContain("5,000,000");
  expect(german.fault(fault)).toContain("5.000.000");
});

test("the error's own message gives each address and cause", () => {
  expect(refusal(() => readTable(cellsOf("7||12\n5|#REF!|8\n4|10"))).message).toBe("B1: blank cost; B2: error value");
});

test("a doubt that separate ranges would not settle does not advise them", () => {
  const fault = faultIn("|North|Mid|Supply (t)\nKöln|7|4|12\nDemand (kg)|4000|8000");
  expect(english.fault(fault)).toBe(english.doubt({ kind: "mixedUnits" }));
  expect(german.fault(fault)).toMatch(/werden nicht umgerechnet\. Vereinheitlichen Sie sie\.$/);
});
