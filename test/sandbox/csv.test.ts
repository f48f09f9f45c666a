import { expect, test } from "@jest/globals";
import { readWorkbookFile } from "../../tools/sandbox/files/open";
import { csvCells } from "../../tools/sandbox/files/read-csv";

const CELLS = [
  ["Kosten in €, Woche 3"],
  [null],
  [null, "Köln", "Bonn, Süd", "Angebot"],
  ["Werk 1", 7.5, 4, 12],
  ["Bedarf", 2, 10],
];

const lines = (delimiter: string, decimal: string) =>
  [
    ['"Kosten in €, Woche 3"'],
    [],
    ["", "Köln", '"Bonn, Süd"', "Angebot"],
    ["Werk 1", `7${decimal}5`, 4, 12],
    ["Bedarf", 2, 10],
  ].map((row) => row.join(delimiter));

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 big-endian without one": (text) => Buffer.from(text, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text.replace("€", "\x80"), "latin1"),
};

test.each(Object.keys(ENCODINGS))("every delimiter and line end gives the same cells in %s", (encoding) => {
  for (const [delimiter, decimal] of [
    [",", "."],
    [";", ","],
    [";", "."],
    ["\t", ","],
  ]) {
    for (const end of ["\n", "\r\n", "\r"]) {
      expect(csvCells(ENCODINGS[encoding](lines(delimiter, decimal).join(end) + end))).toEqual(CELLS);
    }
  }
});

const cellsOf = (text: string) => csvCells(Buffer.from(text));

test("one stray byte does not garble the rest of a UTF-8 file", () => {
  const bytes = Buffer.concat([Buffer.from("Köln,Zürich,x"), Buffer.from([0xe9])]);
  expect(csvCells(bytes)).toEqual([["Köln", "Zürich", "x\ufffd"]]);
});

test("a sep= line names the delimiter and is no row", () => {
  expect(cellsOf("sep=;\r\n1,2,3;4")).toEqual([["1,2,3", 4]]);
});

test("decimal commas do not pass for delimiters", () => {
  expect(cellsOf("7,5;4,5\n3,5;2,25")).toEqual([
    [7.5, 4.5],
    [3.5, 2.25],
  ]);
});

test("an ambiguous number stays text, and so do the numbers that could settle it", () => {
  expect(cellsOf("1.200;2,5;3")).toEqual([["1.200", "2,5", 3]]);
  expect(cellsOf("0.125;1234.567")).toEqual([[0.125, 1234.567]]);
});

test("labels do not turn into formulas, dates or numbers", () => {
  expect(cellsOf("=1+1,1-2,007,#N/A,5")).toEqual([["=1+1", "1-2", "007", { error: "#N/A" }, 5]]);
});

test.each<[string, Buffer, string]>([
  ["empty.csv", Buffer.alloc(0), "empty"],
  ["quote.csv", Buffer.from('1,2\n"open,3\n4,5'), "row 2"],
  [
    "picture.csv",
    Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 0]),
    "neither a workbook nor a text file",
  ],
  ["old.xls", Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0]), "old .xls file"],
  ["text.xlsx", Buffer.from("1,2"), "damaged"],
  ["wide.csv", Buffer.from("1,".repeat(17_000)), "16,384 columns"],
  ["huge.csv", Buffer.alloc(60_000_001), "60 MB"],
])("%s is refused with its reason", async (name, bytes, reason) => {
  await expect(readWorkbookFile(name, bytes)).rejects.toThrow(reason);
});
