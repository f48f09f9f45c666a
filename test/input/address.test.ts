import { addressOf, columnName, parseAddress, qualifiedAddress } from "../../src/input";

const B2_D4 = { row: 1, column: 1, rows: 3, columns: 3 };

test("columns are named as in Excel", () => {
  expect([0, 25, 26, 701, 702, 16383].map(columnName)).toEqual(["A", "Z", "AA", "ZZ", "AAA", "XFD"]);
});

test("one cell has no colon in its address", () => {
  expect([B2_D4, { ...B2_D4, rows: 1, columns: 1 }].map(addressOf)).toEqual(["B2:D4", "B2"]);
});

test.each([
  ["Rates", "Rates!B2:D4"],
  ["Köln_1", "Köln_1!B2:D4"],
  ["Rates 2025", "'Rates 2025'!B2:D4"],
  ["2025", "'2025'!B2:D4"],
  ["Q1", "'Q1'!B2:D4"],
  ["R1C1", "'R1C1'!B2:D4"],
  ["Bob's, new!", "'Bob''s, new!'!B2:D4"],
])("the sheet %s is written %s and read back", (sheet, address) => {
  expect(qualifiedAddress({ sheet, ...B2_D4 })).toBe(address);
  expect(parseAddress(address)).toEqual({ sheet, ...B2_D4 });
});

test.each([
  [" =$b$2:$D4 ", B2_D4],
  ["D4:B2", B2_D4],
  ["B:D", { row: 0, column: 1, rows: 1_048_576, columns: 3 }],
  ["$2:$4", { row: 1, column: 0, rows: 3, columns: 16_384 }],
  ["[Book1.xlsx]Rates!B2:D4", { sheet: "Rates", ...B2_D4 }],
  ["'[My book.xlsx]My rates'!B2:D4", { sheet: "My rates", ...B2_D4 }],
])("%j is parsed", (text, address) => {
  expect(parseAddress(text)).toEqual(address);
});

test.each(["", "Costs", "B", "7", "A0", "XFE1", "A1048577", "A1:B", "A1:B2:C3", "A1,B2", "!A1", "S!A1,S!B2", "Rates!"])(
  "%j is no address",
  (text) => {
    expect(parseAddress(text)).toBeUndefined();
  },
);
