import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as library from "../../src";
import { startExcel } from "../support/excel-in-node";

const root = join(__dirname, "../..");
const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(root, page), "utf8");

/** Every formula with arguments, and the result that stands beside it in a table, if any. */
const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/`(=STEPPINGSTONE[.A-Z]*\([^`]+\))`(?: *\| `([^`]+)`)?/g)].map(([, formula, result]) => [
    formula,
    result,
  ]),
);

let excel;
beforeAll(async () => {
  excel = await startExcel({ addIn: process.env.ADDIN_DIST });
  // The cells that the page on functions shows.
  for (const [, row, cells] of read("docs/functions.md").matchAll(/^\| (\d+) +\|(.*)\|$/gm)) {
    excel.host.user.type(`A${row}`, [cells.split("|").map((cell) => cell.trim())]);
  }
});
afterAll(() => excel.close());

test("the manual has an example for every function", () => {
  const { functions } = JSON.parse(readFileSync(join(process.env.ADDIN_DIST, "functions.json"), "utf8"));
  expect(new Set(examples.map(([formula]) => formula.slice(1, formula.indexOf("("))))).toEqual(
    new Set(functions.map(({ name }) => name)),
  );
});

test.each(examples)("%s gives what the manual says", async (formula, result) => {
  const { host } = excel;
  host.user.type("H20", formula);
  await host.settle();
  expect(host.read.error("H20")).toBeNull();
  const spilled = host.read
    .spill("H20")
    .map((line) => line.map((cell) => (cell === "" ? "·" : cell)).join(", "))
    .join(" / ");
  if (result !== undefined) expect(spilled).toBe(result);
});

test("the library's example prints what its comments say", () => {
  const [, code] = /```js\n([^]*?)```/.exec(read("docs/library.md"));
  const printed = [];
  new Function("require", "console", code)(() => library, { log: (line) => printed.push(String(line)) });
  expect(printed).toEqual([...code.matchAll(/; \/\/ (.*)/g)].map(([, comment]) => comment));
});

test.each(pages)("every link and image in %s leads to a file", (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
});
