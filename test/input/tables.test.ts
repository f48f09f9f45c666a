import { readTable } from "../../src/input";
import tables from "../fixtures/tables.json";
import { refusal } from "./sheets";

describe("the collected tables", () => {
  test.each(tables.filter((table) => table.expect))("$id is read as its problem", ({ cells, expect: expected }) => {
    const { problem, sourceNames, destinationNames } = readTable(cells);
    expect({ ...problem, sourceNames, destinationNames }).toMatchObject(expected);
  });

  test.each(tables.filter((table) => table.refuse))("$id is refused, naming its cell", ({ cells, refuse }) => {
    expect(refusal(() => readTable(cells)).cells).toEqual([refuse]);
  });
});
