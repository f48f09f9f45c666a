import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, test } from "@jest/globals";
import { type BrowserExcel, type SandboxBrowser, startBrowser } from "../support/excel-in-browser";

let browser: SandboxBrowser;
let excel: BrowserExcel;

beforeAll(async () => {
  browser = await startBrowser(join(__dirname, "add-in"));
});
afterEach(() => excel.close());
afterAll(() => browser.close());

const selection = () => excel.host((host) => host.read.selection());

test("the mouse selects areas and columns for the add-in, and the grid shows what the add-in writes", async () => {
  excel = await browser.open();
  expect(await excel.page.locator("#bar").innerText()).toContain("This is not Excel.");
  const topCell = await excel.pointOf("C1");
  await excel.page.mouse.click(topCell.x, topCell.y - 20);
  expect(await selection()).toBe("Example!C:C");
  await excel.drag("B2:D3");
  await excel.drag("E2:E3", { add: true });
  expect(await selection()).toBe("Example!B2:D3,Example!E2:E3");

  await excel.pane.getByRole("button", { name: "Report" }).click();
  await excel.pane.getByText("Written").waitFor();
  expect(await excel.displayed("A2:B3")).toEqual([
    ["Selected", "50.00"],
    ["Half", "25.00"],
  ]);
  expect(await excel.displayed("A4")).toEqual([["007"]]);
  expect(await excel.page.locator("#charts rect").count()).toBe(2);

  expect(await excel.page.evaluate(() => document.activeElement?.tagName)).toBe("IFRAME");

  await excel.page.getByRole("tab", { name: "Example" }).click();
  await excel.type("B2", "1007");
  await excel.page.getByRole("tab", { name: "Report" }).click();
  expect(await excel.displayed("B2")).toEqual([["1,050.00"]]);
});

test("a custom function is live in the grid, and its error's message shows for the selected cell", async () => {
  excel = await browser.open();
  await excel.type("G2", "=TEST.TWICE(B2:C3)");
  expect(await excel.displayed("G2:H3")).toEqual([
    ["14", "8"],
    ["10", "10"],
  ]);
  await excel.type("C3", "many");
  await excel.drag("G2");
  expect(await excel.displayed("G2:H2")).toEqual([["#VALUE!", ""]]);
  expect(await excel.page.locator("#cell-message").innerText()).toContain("Only numbers can be doubled.");
  await excel.page.keyboard.press("ControlOrMeta+z");
  expect(await excel.displayed("H3")).toEqual([["10"]]);
  await excel.drag("G2");
  await excel.page.keyboard.press("Delete");
  expect(await excel.displayed("G2:H2")).toEqual([["", ""]]);
  await excel.page.keyboard.press("ControlOrMeta+z");
  expect(await excel.displayed("G2:H2")).toEqual([["14", "8"]]);
  expect(await excel.host((host) => host.read.formulas("G2:H2"))).toEqual([["=TEST.TWICE(B2:C3)", ""]]);
});

test("a formula's arguments are explained while it is typed, and Enter confirms it under open suggestions", async () => {
  excel = await browser.open();
  const { keyboard } = excel.page;
  await excel.drag("G2");
  await keyboard.type("=TEST.TWICE(");
  await excel.page.getByText("TEST.TWICE(cells)").first().waitFor();
  await keyboard.type("E");
  await excel.page.getByRole("listitem").filter({ hasText: "EFFECT" }).waitFor();
  await keyboard.type("2)");
  await keyboard.press("Enter");
  expect(await excel.displayed("G2")).toEqual([["24"]]);
  expect(await excel.host((host) => host.read.formulas("G2"))).toEqual([["=TEST.TWICE(E2)"]]);
  expect(await selection()).toBe("Example!G3");
});

test("the grid evaluates functions that the host does not know, and the add-in sees the result", async () => {
  excel = await browser.open();
  await excel.type("G1", "=MEDIAN(B2:D2)");
  await excel.page.waitForFunction(() => window.sandbox.host.read.value("G1") === 4);
  await excel.type("C2", "6");
  await excel.page.waitForFunction(() => window.sandbox.host.read.value("G1") !== 4);
  expect(await excel.host((host) => host.read.value("G1"))).toBe(6);
});

test("rows deleted and sheets added in the grid reach the host, and a refused edit is taken back", async () => {
  excel = await browser.open();
  await excel.type("G4", "=SUM(E2:E3)");
  const firstCell = await excel.pointOf("A3");
  await excel.page.mouse.click(firstCell.x - 60, firstCell.y, { button: "right" });
  await excel.page.getByText("Delete Selected Row").click();
  await excel.settle();
  expect(await excel.host((host) => host.read.formulas("G3"))).toEqual([["=SUM(E2)"]]);
  expect(await excel.displayed("A3:B3")).toEqual([["Demand", "4"]]);

  await excel.host((host) => host.user.protectSheet("Example"));
  await excel.type("B2", "99");
  expect(await excel.page.locator("#notice").innerText()).toContain("protected");
  expect(await excel.displayed("B2")).toEqual([["7"]]);

  await excel.page.locator("[data-u-comp=sheet-bar-append-button]").first().click();
  await excel.type("A1", "new");
  expect(await excel.host((host) => host.read.values("Sheet2"))).toEqual([["new"]]);
});

test("a saved workbook opens again, and a damaged file leaves the open one alone", async () => {
  excel = await browser.open({ bare: true, language: "de-DE" });
  await excel.pane.getByText("de-DE").waitFor();
  await excel.host((host) => host.user.type("G2", "=TEST.TWICE(B2:C2)"));
  await excel.settle();
  const [download] = await Promise.all([excel.page.waitForEvent("download"), excel.page.click("#save")]);
  const saved = await readFile(await download.path());
  const open = async (name: string, buffer: Buffer, notice: string) => {
    await excel.page.setInputFiles("#file", { name, mimeType: "application/octet-stream", buffer });
    await excel.page.getByText(notice).waitFor();
    await excel.settle();
  };

  await open("old.csv", Buffer.from("Köln;2", "latin1"), "read as Western European (Windows-1252): A1 “Köln”");
  await open("plan.csv", Buffer.from("a;2,5"), "Opened plan.csv");
  await open("cut.xlsx", saved.subarray(0, 2000), "cut.xlsx was not opened. It is damaged");
  expect(await excel.host((host) => host.read.values("plan"))).toEqual([["a", 2.5]]);
  await open("saved.xlsx", saved, "Opened saved.xlsx");
  expect(await excel.host((host) => host.read.spill("Example!G2"))).toEqual([[14, 8]]);
});
