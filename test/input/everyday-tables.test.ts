import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readTable } from "../../src/input";
import { cellsOf, faultsAndDoubtsOf } from "./sheets";

/** Each table has a line "# name", a line "= costs / supply / demand" or "= refused: faults", and its drawing. */
const tables = readFileSync(join(__dirname, "everyday-tables.txt"), "utf8")
  .split(/^# /m)
  .slice(1)
  .map((text) => {
    const [name, outcome, ...lines] = text.trimEnd().split(/\r?\n/);
    return { name, outcome: outcome.slice(2), cells: cellsOf(lines.join("\n")) };
  });
const isRefused = ({ outcome }) => outcome.startsWith("refused");

function outcomeOf(cells) {
  const { costs, supply, demand, ...more } = readTable(cells).problem;
  const rows = costs.map((row) => row.map((cost) => cost ?? "x").join(" "));
  return [rows.join("; "), supply.join(" "), demand.join(" "), ...Object.keys(more)].join(" / ");
}

describe.each(tables.filter((table) => !isRefused(table)))("$name", ({ cells, outcome }) => {
  test("is read as its problem", () => {
    expect(outcomeOf(cells)).toBe(outcome);
  });

  test("is read the same between a title and a note", () => {
    expect(outcomeOf([["Exercise 7"], ...cells, [], ["Source: own figures"]])).toBe(outcome);
  });

  test("is read the same in capitals and as text", () => {
    expect(outcomeOf(cells.map((row) => row.map((cell) => String(cell).toUpperCase())))).toBe(outcome);
  });
});

test.each(tables.filter(isRefused))("$name is refused at its cells", ({ cells, outcome }) => {
  const told = faultsAndDoubtsOf(() => readTable(cells));
  expect(`refused: ${told.join(", ")}`).toBe(outcome);
});
