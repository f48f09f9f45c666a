import { expect, test } from "@jest/globals";
import { Host } from "../../tools/host/host";
import { displayText, formatCategory } from "../../tools/host/workbook/number-format";

function workbook(): Host {
  const host = new Host();
  host.user.addSheet("My costs");
  host.user.type("A1", [
    [7, 4],
    ["M", 5],
  ]);
  host.user.activateSheet("Sheet1");
  host.user.type("A1", [
    [1, 2],
    [null, 3],
  ]);
  return host;
}

test.each<[string, unknown]>([
  ["=SUMPRODUCT(A1:B2,'My costs'!$A$1:$B$2)", 30],
  ["=SUMPRODUCT(A1:B2,A1:B1)", "#VALUE!"],
  ["=SUM(A:B)-MAX(A1:B2)*MIN(B1:B2)", 0],
  ["=-2^2+10%", 4.1],
  ["=ROUND(1.005,2)&ROUND(-2.5,0)", "1.01-3"],
  ['=IF(A2=0,"blank",1/0)', "blank"],
  ["='My costs'!A2*2", "#VALUE!"],
  ['=SUMIF(A1:B2,">1")', 5],
  ["=INDEX({1,-2;3,4},1,2)", -2],
  ["=NOSUCH(1)", "#NAME?"],
])("%s gives %j", (formula, result) => {
  const host = workbook();
  host.user.type("D1", formula);
  expect(host.read.value("D1")).toBe(result);
});

test("references follow insertions and renaming, and break with their sheet", () => {
  const { user, read } = workbook();
  user.type("D1", `=SUM($A1:B$2)+'My costs'!A1&"A1"`);
  user.insert("2:2");
  user.renameSheet("My costs", "Costs");
  user.insert("Costs!A:A");
  expect([read.formulas("D1"), read.value("D1")]).toEqual([[['=SUM($A1:B$3)+Costs!B1&"A1"']], "13A1"]);
  user.deleteSheet("Costs");
  expect(read.value("D1")).toBe("#REF!");
});

test.each<[number, string, string, string]>([
  [0.1 + 0.2, "General", "0.3", "General"],
  [-1234.5, "#,##0.00", "-1,234.50", "Number"],
  [5, "0.##", "5.", "Number"],
  [-3, '+0;"−"0;0', "−3", "Custom"],
  [12, "#,##0.00 [$€-407]", "12.00 €", "Currency"],
  [0.226, "0.0%", "22.6%", "Percentage"],
  [46082.5, "dd.mm.yyyy hh:mm", "01.03.2026 12:00", "Date"],
])("%d in the format %s shows as %s", (value, format, text, category) => {
  expect([displayText(value, format), formatCategory(format)]).toEqual([text, category]);
});
