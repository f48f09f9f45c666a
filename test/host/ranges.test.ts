import { expect, test } from "@jest/globals";
import { onSheet, open, write } from "./running-excel";

test("text written to cells is parsed, unless an apostrophe or the text format guards it", async () => {
  const host = await open();
  const labels = ["=1+1", "+49", "-A", "007", "true", "2026-03-01", "50%", "-"];
  await onSheet((sheet) => {
    sheet.getRange("A3:H3").numberFormat = [["@"]];
    sheet.getRange("A1:H3").values = [labels, labels.map((label) => `'${label}`), labels];
  });
  expect(host.read.values("Sheet1")).toEqual([[2, 49, "#NAME?", 7, true, 46082, 0.5, "-"], labels, labels]);
});

test("a label like 1-2 becomes a date, and its category says so", async () => {
  await open();
  await write("A1:C1", [["1-2", "#N/A", "'#N/A"]]);
  const range = await onSheet((sheet) => sheet.getRange("A1:D1").load("text,valueTypes,numberFormatCategories"));
  expect(range.text).toEqual([["2-Jan", "#N/A", "#N/A", ""]]);
  expect(range.valueTypes).toEqual([["Double", "Error", "String", "Empty"]]);
  expect(range.numberFormatCategories).toEqual([["Date", "General", "General", "General"]]);
});

test("null leaves a cell alone and an empty string clears it", async () => {
  const host = await open();
  host.user.type("A1", [[1, 2, 3]]);
  await write("A1:C1", [[null, "", 4]]);
  expect(host.read.values("Sheet1")).toEqual([[1, "", 4]]);
});

test("an array of the wrong size is refused, small or large", async () => {
  await open();
  const large = Array.from({ length: 50 }, () => new Array(50).fill(1));
  await expect(write("A1:B2", [[1, 2]])).rejects.toMatchObject({ code: "InvalidArgument" });
  await expect(write("A1:AX51", large)).rejects.toMatchObject({ code: "InvalidArgument" });
});

test("a write that office.js splits into rows arrives whole", async () => {
  const host = await open();
  const values = Array.from({ length: 100 }, (_, row) => Array.from({ length: 50 }, (_, column) => row * 50 + column));
  await write("A1:AX100", values);
  expect(host.read.values("Sheet1")).toEqual(values);
});

test("entire columns and more than five million cells read as null", async () => {
  await open();
  const ranges = await onSheet((sheet) =>
    [sheet.getRange("A:B"), sheet.getRangeByIndexes(0, 0, 5001, 1000)].map((range) => range.load("values")),
  );
  expect(ranges.map(({ values }) => values)).toEqual([null, null]);
});

test("requests and responses above 5 MB are refused", async () => {
  const host = await open();
  const rows = Array.from({ length: 200 }, () => ["x".repeat(30_000)]);
  await expect(write("A1:A200", rows)).rejects.toMatchObject({ code: "RequestPayloadSizeLimitExceeded" });
  host.user.type("A1", rows);
  await expect(onSheet((sheet) => sheet.getRange("A1:A200").load("values"))).rejects.toMatchObject({
    code: "ResponsePayloadSizeLimitExceeded",
  });
  expect(host.batches.statistics.largestResponseBytes).toBeGreaterThan(6_000_000);
});

test("an address list above 8,192 characters is refused", async () => {
  await open();
  const addresses = Array.from({ length: 2000 }, (_, row) => `A${row + 1}`).join(",");
  await expect(onSheet((sheet) => (sheet.getRanges(addresses).format.font.bold = true))).rejects.toMatchObject({
    code: "InvalidArgument",
  });
});

test("used ranges, regions and intersections are found as in Excel", async () => {
  const host = await open();
  host.user.type("B2", [[1, 2], [3, 4], [null, null, 5], [], [6]]);
  host.user.format("F9", { bold: true });
  const ranges = await onSheet((sheet) =>
    [
      sheet.getUsedRangeOrNullObject(true),
      sheet.getUsedRangeOrNullObject(),
      sheet.getRange("C:C").getUsedRangeOrNullObject(true),
      sheet.getRange("B2").getSurroundingRegion(),
      sheet.getRange("B2").getEntireRow().getIntersectionOrNullObject(sheet.getRange("C:D")),
      sheet.getRange("A1").getIntersectionOrNullObject("B2"),
    ].map((range) => range.load("address")),
  );
  expect(ranges.map((range) => (range.isNullObject ? null : range.address.slice(7)))).toEqual([
    "B2:D6",
    "B2:F9",
    "C2:C3",
    "B2:D4",
    "C2:D2",
    null,
  ]);
});

test("a selection of several areas can be read in a later batch", async () => {
  const host = await open();
  host.user.addSheet("Tom's, plan");
  host.user.type("A1", [[1, 2]]);
  host.user.select("A1:B1,D:D");
  await Excel.run(async (context) => {
    const { areas } = context.workbook.getSelectedRanges().load("areas/items/address");
    await context.sync();
    const first = areas.items[0].load("values,worksheet/name");
    await context.sync();
    expect(areas.items.map(({ address }) => address)).toEqual(["'Tom''s, plan'!A1:B1", "'Tom''s, plan'!D:D"]);
    expect([first.values, first.worksheet.name]).toEqual([[[1, 2]], "Tom's, plan"]);
  });
});

test("formats reach the cells that they name, and read as null where cells differ", async () => {
  const host = await open();
  host.user.hide("2:2");
  const range = await onSheet((sheet) => {
    const { format } = sheet.getRanges("A1:B2,D4");
    format.fill.color = "#ddeeff";
    format.borders.getItem("EdgeBottom").style = "Double";
    sheet.getRange("B1").format.columnWidth = 90;
    return sheet.getRange("A1:B3").load("rowHidden,columnHidden,format/fill/color");
  });
  expect(host.read.format("A1")).toEqual({ fill: "#DDEEFF" });
  expect(host.read.format("D4")).toEqual({ fill: "#DDEEFF", bottomBorderStyle: "Double" });
  expect(host.read.format("B99")).toEqual({ columnWidth: 90 });
  expect([range.rowHidden, range.columnHidden, range.format.fill.color]).toEqual([null, false, null]);
});

test.each([
  [",", ";"],
  [";", ","],
] as const)("where areas are separated by %s, %s is refused", async (listSeparator, other) => {
  await open({ listSeparator });
  const areas = (separator: string): Promise<Excel.RangeAreas> =>
    onSheet((sheet) => sheet.getRanges(`A1:B2${separator}D4`).load("areaCount"));
  expect((await areas(listSeparator)).areaCount).toBe(2);
  await expect(areas(other)).rejects.toMatchObject({ code: "InvalidArgument" });
});

test("the selection cannot be read while a chart has it", async () => {
  const host = await open();
  const selection = (): Promise<Excel.RangeAreas> =>
    onSheet((_, workbook) => workbook.getSelectedRanges().load("address"));
  host.user.selectDrawing();
  await expect(selection()).rejects.toMatchObject({ code: "InvalidSelection" });
  host.user.select("B2");
  expect((await selection()).address).toBe("Sheet1!B2");
});

test("a range that is untracked is written with its batch, and gone after it", async () => {
  const host = await open();
  const writingTwice = Excel.run(async (context) => {
    const range = context.workbook.worksheets.getActiveWorksheet().getRange("A1");
    range.values = [[1]];
    range.untrack();
    await context.sync();
    range.values = [[2]];
    await context.sync();
  });
  await expect(writingTwice).rejects.toMatchObject({ code: "InvalidObjectPath" });
  expect(host.read.values("Sheet1")).toEqual([[1]]);
});
