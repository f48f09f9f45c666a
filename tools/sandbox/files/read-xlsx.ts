import ExcelJS from "@protobi/exceljs";
import JSZip from "jszip";
import { NATIVE_FUNCTIONS } from "../../host/formula/native-functions";
import { tryParseFormula } from "../../host/formula/parser";
import { formatAddress, parseArea } from "../../host/workbook/address";
import { type Area, areaAt, entireColumns, entireRows, mapCells } from "../../host/workbook/area";
import { dateToSerial } from "../../host/workbook/dates";
import type { CellFormat } from "../../host/workbook/formats";
import type { Sheet } from "../../host/workbook/sheet";
import { takeSnapshot, type WorkbookSnapshot } from "../../host/workbook/snapshot";
import type { Value } from "../../host/workbook/value";
import { Workbook } from "../../host/workbook/workbook";
import { fromStoredFormula } from "./stored-formulas";
import { extractParts, removeAttachments, type WorkbookParts } from "./xlsx-parts";
import { fromColor, fromXlsxStyle, POINTS_PER_CHARACTER } from "./xlsx-styles";

/** ExcelJS needs several times this much memory. */
const MAX_UNPACKED_MEGABYTES = 150;
const DAMAGED = "It is damaged, or it is not an .xlsx workbook.";
const VISIBILITY = { visible: "Visible", hidden: "Hidden", veryHidden: "VeryHidden" };
const NOT_READ = ["conditionalFormatting", "dataValidations", "drawing", "extLst", "hyperlinks", "picture"];

/** What ExcelJS holds for a sheet beyond its declared types. */
interface Undeclared {
  sheetProtection?: { sheet?: boolean };
  tables: Record<string, { table: { name: string; displayName?: string; ref: string } }>;
}

export async function readXlsx(bytes: Uint8Array): Promise<WorkbookSnapshot> {
  const damaged = (cause: unknown): never => {
    throw new Error(DAMAGED, { cause });
  };
  const zip = await JSZip.loadAsync(bytes).catch(damaged);
  // JSZip knows each entry's size from the archive's directory, but declares no way to ask for it.
  const sizes = Object.values(zip.files).map(
    (entry) => (entry as { _data?: { uncompressedSize?: number } })._data?.uncompressedSize ?? 0,
  );
  if (sizes.reduce((total, size) => total + (size >>> 0), 0) > MAX_UNPACKED_MEGABYTES * 1e6) {
    throw new Error(`Unpacked, it is larger than ${MAX_UNPACKED_MEGABYTES} MB. Save the sheet as CSV.`);
  }
  return readPackage(zip).catch(damaged);
}

async function readPackage(zip: JSZip): Promise<WorkbookSnapshot> {
  const parts = await extractParts(zip);
  await removeAttachments(zip);
  const file = await new ExcelJS.Workbook().xlsx.load(await zip.generateAsync({ type: "arraybuffer" }), {
    ignoreNodes: NOT_READ,
  });
  const workbook = new Workbook();
  for (const source of file.worksheets) readSheet(source, workbook, parts);

  const visible = workbook.sheets.filter(({ properties }) => properties.visibility === "Visible");
  const active = workbook.sheets[file.views?.[0]?.activeTab ?? 0];
  if (visible.length === 0) throw new Error("The workbook has no visible sheet.");
  workbook.activeSheetId = (visible.includes(active) ? active : visible[0]).id;
  workbook.names = parts.names.map(({ sheetName, ...name }) => ({
    ...name,
    sheetId: sheetName && workbook.findSheet(sheetName)?.id,
  }));
  workbook.settings = new Map(parts.state.settings);
  workbook.structureProtected = parts.structureProtected;
  return takeSnapshot(workbook);
}

function readSheet(source: ExcelJS.Worksheet, workbook: Workbook, { state, theme }: WorkbookParts): void {
  const remembered = state.sheets.find(({ name }) => name === source.name);
  const sheet = workbook.addSheet(source.name, remembered?.id);
  const { sheetProtection, tables } = source as unknown as Undeclared;
  const [view] = source.views ?? [];
  const { orientation, fitToPage, fitToWidth, fitToHeight, scale } = source.pageSetup;
  Object.assign(sheet.properties, {
    visibility: VISIBILITY[source.state] ?? "Visible",
    tabColor: fromColor(source.properties.tabColor, theme) ?? "",
    showGridlines: view?.showGridLines ?? true,
    protected: !!sheetProtection?.sheet,
    frozenRows: (view?.state === "frozen" && view.ySplit) || 0,
    frozenColumns: (view?.state === "frozen" && view.xSplit) || 0,
    orientation: orientation === "landscape" ? "Landscape" : "Portrait",
    zoom: fitToPage ? { horizontalFitToPages: fitToWidth, verticalFitToPages: fitToHeight } : { scale },
    merges: source.model.merges.flatMap((merge) => parseArea(merge) ?? []),
    charts: remembered?.charts ?? [],
  });
  for (const { table } of Object.values(tables)) {
    const area = parseArea(table.ref);
    if (area)
      workbook.tables.push({
        name: table.displayName ?? table.name,
        formula: `=${formatAddress(sheet.name, area, "$")}`,
        visible: true,
      });
  }
  readContents(source, sheet);
  readFormats(source, sheet, theme);
}

function toValue(content: ExcelJS.CellValue): Value {
  if (content === null || content === undefined) return null;
  if (typeof content !== "object") return content;
  if (content instanceof Date) return dateToSerial(content);
  if ("error" in content) return { error: content.error };
  return "richText" in content ? content.richText.map(({ text }) => text).join("") : null;
}

/** Whether the host will produce an array formula's result itself, so that the stored result has to make way. */
function isRecalculated(stored: string): boolean {
  const names = [...stored.matchAll(/([\w.]+)\(/g)].map(([, name]) => name);
  const isKnown = (name: string): boolean => name in NATIVE_FUNCTIONS || /^_xldudf_|ANCHORARRAY$/.test(name);
  return names.every(isKnown) && tryParseFormula(fromStoredFormula(stored)) !== null;
}

function readContents(source: ExcelJS.Worksheet, sheet: Sheet): void {
  const spills: Area[] = [];
  source.eachRow((line, rowNumber) =>
    line.eachCell((cell, columnNumber) => {
      const [row, column] = [rowNumber - 1, columnNumber - 1];
      if (cell.type === ExcelJS.ValueType.Merge) return;
      if (cell.type !== ExcelJS.ValueType.Formula) return sheet.store(row, column, toValue(cell.value));
      const result = toValue(cell.result);
      const { shareType, ref = "" } = cell.value as { shareType?: string; ref?: string };
      const spill = shareType === "array" ? parseArea(ref) : null;
      if (!cell.formula || (spill && !isRecalculated(cell.formula))) return sheet.store(row, column, result);
      if (spill) spills.push(spill);
      const text = fromStoredFormula(cell.formula);
      sheet.setFormula({ row, column, text, expression: tryParseFormula(text), outsideResult: result ?? undefined });
    }),
  );
  for (const spill of spills) mapCells(spill, (row, column) => sheet.store(row, column, null));
}

function readFormats(source: ExcelJS.Worksheet, sheet: Sheet, theme: string[]): void {
  for (const [index, { width, hidden }] of (source.columns ?? []).entries()) {
    const format = {
      ...(width ? { columnWidth: width * POINTS_PER_CHARACTER } : {}),
      ...(hidden ? { columnHidden: true } : {}),
    };
    if (width || hidden) sheet.formats.apply(entireColumns(areaAt(0, index)), format);
  }
  const formats = new Map<string, CellFormat | undefined>([["{}", undefined]]);
  const grid: (CellFormat | undefined)[][] = [];
  for (let row = 0; row < source.rowCount; row++) {
    const line = source.findRow(row + 1);
    if (line?.height) sheet.formats.apply(entireRows(areaAt(row, 0)), { rowHeight: line.height });
    if (line?.hidden) sheet.formats.apply(entireRows(areaAt(row, 0)), { rowHidden: true });
    grid[row] = Array.from({ length: line?.cellCount ?? 0 }, (_, column) => {
      const format = fromXlsxStyle(line?.findCell(column + 1)?.style ?? {}, theme);
      const key = JSON.stringify(format);
      if (!formats.has(key)) formats.set(key, format);
      return formats.get(key);
    });
  }
  sheet.formats.applyGrid(0, 0, grid);
}
