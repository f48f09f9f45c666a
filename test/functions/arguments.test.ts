import { readArguments } from "../../src/functions/arguments";
import { texts } from "../../src/text";
import { cellsOf, EXAMPLE, zeroFilled } from "../input/sheets";

const BARE = "7|4|3|12\n5|5|6|8\n4|10|6";

/** The whole table as a function is handed it without an address: with 0 for every blank. */
const read = async (drawing, text = texts.en) =>
  (await readArguments({ costs: { values: zeroFilled(cellsOf(drawing)) } }, text, {})).named.problem;

describe("a table without names whose blanks arrive as 0", () => {
  test.each(
    Object.entries({
      "all round": "|||||\n|7|4|3|12|\n|5|5|6|8|\n|4|10|6||\n|||||",
      "below it": `${BARE}\n|\n|`,
      "to its right": BARE.replace("12", "12||"),
      "above it and to its left": "|\n|7|4|3|12\n|5|5|6|8\n|4|10|6|20",
    }),
  )("is read with empty margins %s", async (_, drawing) => {
    expect(await read(drawing)).toEqual(EXAMPLE);
  });

  test.each([
    ["above it", `|\n${BARE}`, 1, 1],
    ["before the demand", "7|4|3|12\n5|5|6|8\n|\n4|10|6", 3, 1],
    ["before the supply", "7|4|3||12\n5|5|6||8\n4|10|6||20", 1, 4],
  ])("gives a message for an empty line %s, which could be a place", async (_, drawing, row, column) => {
    for (const text of [texts.en, texts.de]) {
      const message = `${text.formulas.inArgument("costs", row, column)}: ${text.reading.fault({ kind: "zeroLine" })}`;
      await expect(read(drawing, text)).rejects.toThrow(message);
    }
  });

  test("keeps a dummy line, whose amount is not 0", async () => {
    expect(await read("7|4|0|12\n5|5|0|8\n4|10|6")).toMatchObject({ demand: [4, 10, 6] });
  });

  test("is read with margins however large it is", async () => {
    const rows = Array.from({ length: 30_000 }, (_, row) => `|7|4|${row + 1}|`);
    const { supply, demand } = await read(["|", ...rows, "|4|10", "|"].join("\n"));
    expect([supply.length, supply.at(-1), demand]).toEqual([30_000, 30_000, [4, 10]]);
  });
});

test("a column of fixed costs is left out of a whole table, and is no destination", async () => {
  const drawing = "|North|Mid|South|Fixed cost|Supply\nKöln|7|4|3|500|12\nŁódź|5|5|6|300|8\nDemand|4|10|6";
  expect(await read(drawing)).toEqual(EXAMPLE);
});

test("customer numbers under the names are no source with a supply of 0", async () => {
  const drawing = "|North|Mid|South|Supply\nCustomer no.|101|102|107\nKöln|7|4|3|12\nŁódź|5|5|6|8\nDemand|4|10|6";
  expect(await read(drawing)).toEqual(EXAMPLE);
});

test("shipments written under the costs are no source without a name", async () => {
  const drawing = "|North|Mid|Supply\nKöln|7|4|12\n|4|8\nŁódź|5|5|2\nDemand|4|10";
  await expect(read(drawing)).rejects.toThrow("The name of the source is missing.");
});
