import { CellValueType, type ICellData, type IFreeze, type IRange, type IWorksheetData } from "@univerjs/presets";
import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import { tryParseFormula } from "../../host/formula/parser";
import { type Area, areaAt, entireColumns, entireRows, intersection, type Shift } from "../../host/workbook/area";
import { editCells, formatCells, mergeCells } from "../../host/workbook/editing";
import type { CellFormat } from "../../host/workbook/formats";
import type { Sheet } from "../../host/workbook/sheet";
import { ERROR_PATTERN, type Value } from "../../host/workbook/value";
import type { Workbook } from "../../host/workbook/workbook";
import { originOf, toArea, toPoints } from "./picture";
import { fromUniverStyle } from "./styles";

type CellChanges = Record<number, Record<number, ICellData | null>>;

/** The parameters of the Univer mutations that are passed on. Each mutation has a few of them. */
interface Parameters {
  subUnitId: string;
  cellValue?: CellChanges;
  from: { subUnitId: string; value: CellChanges };
  to: { subUnitId: string; value: CellChanges };
  values: Record<string, { ranges: IRange[] }>;
  range: IRange;
  ranges: IRange[];
  name: string;
  toOrder: number;
  index: number;
  sheet: IWorksheetData;
  hidden: number;
  color: string;
  showGridlines: number;
}

/** A change that Univer has made to its own copy of the workbook. `name` lacks the prefix "sheet.mutation.". */
export interface Mutation {
  readonly name: string;
  readonly parameters: Parameters & IFreeze;
}

/** For these the host moves cells and rewrites formulas itself, and Univer's own adjustments are dropped. */
const STRUCTURAL = [
  "insert-row",
  "insert-col",
  "remove-rows",
  "remove-col",
  "insert-sheet",
  "remove-sheet",
  "set-worksheet-name",
];

/** These concern only Univer's own bookkeeping. */
const IGNORED =
  /^(empty|set-worksheet-row-(is-)?auto-height|set-(row|col)-data|mark-dirty.*|.*protection|.*permission-points)$/;

export const isStructural = ({ name }: Mutation): boolean => STRUCTURAL.includes(name);
export const isIgnored = (name: string): boolean => IGNORED.test(name);

export function valueOfCell(cell?: ICellData | null | void): Value {
  if (!cell) return null;
  const value = cell.p?.body?.dataStream.trimEnd().replaceAll("\r", "\n") ?? cell.v;
  if (value == null || value === "") return null;
  if (cell.t === CellValueType.BOOLEAN) return /^(1|true)$/i.test(String(value));
  if (cell.t === CellValueType.NUMBER) return Number(value);
  const isErrorText =
    typeof value === "string" && cell.t !== CellValueType.FORCE_STRING && ERROR_PATTERN.exec(value)?.[0] === value;
  return isErrorText ? { error: value } : value;
}

/** Repeats in the host what the user did in the grid. Throws when the host refuses it or has no counterpart. */
export function passOn({ name, parameters }: Mutation, workbook: Workbook, grid: FWorkbook): void {
  const sheet = (): Sheet => workbook.sheet(parameters.subUnitId);
  const shownSheet = (id = parameters.subUnitId): FWorksheet => grid.getSheetBySheetId(id) as FWorksheet;
  const areas = (): Area[] => parameters.ranges.map(toArea);
  const formatLines = (lines: (area: Area) => Area, format: (area: Area) => CellFormat): void =>
    areas().forEach((area) => formatCells(workbook, { sheet: sheet(), area: lines(area) }, format(area)));

  switch (name) {
    case "set-range-values":
      return copyCells(workbook, shownSheet(), parameters.cellValue ?? {});
    case "move-range":
      return [parameters.from, parameters.to].forEach(({ subUnitId, value }) =>
        copyCells(workbook, shownSheet(subUnitId), value),
      );
    case "set.numfmt":
    case "remove.numfmt":
      for (const range of parameters.ranges ?? Object.values(parameters.values).flatMap(({ ranges }) => ranges)) {
        copyFormat(workbook, shownSheet(), toArea(range));
      }
      return;
    case "insert-row":
    case "remove-rows":
    case "insert-col":
    case "remove-col":
      return workbook.shift(sheet(), shiftOf(name, parameters.range));
    case "set-row-hidden":
    case "set-row-visible":
      return formatLines(entireRows, () => ({ rowHidden: name === "set-row-hidden" }));
    case "set-col-hidden":
    case "set-col-visible":
      return formatLines(entireColumns, () => ({ columnHidden: name === "set-col-hidden" }));
    case "set-worksheet-row-height":
      return formatLines(entireRows, ({ top }) => ({ rowHeight: toPoints(shownSheet().getRowHeight(top)) }));
    case "set-worksheet-col-width":
      return formatLines(entireColumns, ({ left }) => ({ columnWidth: toPoints(shownSheet().getColumnWidth(left)) }));
    case "add-worksheet-merge":
      return areas().forEach((area) => mergeCells(workbook, { sheet: sheet(), area }));
    case "remove-worksheet-merge": {
      const { properties } = sheet();
      properties.merges = properties.merges.filter((merge) => !areas().some((area) => intersection(area, merge)));
      return;
    }
    case "insert-sheet": {
      if (Object.keys(parameters.sheet.cellData ?? {}).length > 0) throw new Error("The sandbox cannot copy a sheet.");
      const added = workbook.addSheet();
      workbook.moveSheet(added, Math.min(parameters.index, workbook.sheets.length - 1));
      return workbook.activate(added);
    }
    case "remove-sheet":
      return workbook.deleteSheet(sheet());
    case "set-worksheet-name":
      return workbook.renameSheet(sheet(), parameters.name);
    case "set-worksheet-order":
      return workbook.moveSheet(sheet(), parameters.toOrder);
    case "set-worksheet-hidden":
      return workbook.setVisibility(sheet(), parameters.hidden ? "Hidden" : "Visible");
    case "set-tab-color":
      return void (sheet().properties.tabColor = parameters.color);
    case "toggle-gridlines":
      return void (sheet().properties.showGridlines = !!parameters.showGridlines);
    case "set-frozen":
      return void Object.assign(sheet().properties, {
        frozenRows: parameters.ySplit,
        frozenColumns: parameters.xSplit,
      });
    default:
      throw new Error("The sandbox does not support this action.");
  }
}

function shiftOf(name: string, { startRow, endRow, startColumn, endColumn }: IRange): Shift {
  const axis = name.includes("row") ? "rows" : "columns";
  const [start, end] = axis === "rows" ? [startRow, endRow] : [startColumn, endColumn];
  return { axis, start, count: (end - start + 1) * (name.startsWith("insert") ? 1 : -1) };
}

function copyCells(workbook: Workbook, shown: FWorksheet, changes: CellChanges): void {
  const sheet = workbook.sheet(shown.getSheetId());
  for (const [rowKey, line] of Object.entries(changes)) {
    for (const [columnKey, change] of Object.entries(line ?? {})) {
      const [row, column] = [Number(rowKey), Number(columnKey)];
      const area = areaAt(row, column);
      if (!change || "s" in change) copyFormat(workbook, shown, area);
      if (change && !["v", "f", "si", "p"].some((key) => key in change)) continue;
      const cell = shown.getSheet().getCellRaw(row, column);
      const origin = originOf(cell, row, column);
      // A filled formula is stored once, and only the facade spells it out for each cell.
      const text = cell?.f || (cell?.si ? shown.getRange(row, column).getFormula() : origin?.formula);
      editCells(workbook, { sheet, area }, () => {
        if (text) sheet.setFormula({ row, column, text, expression: tryParseFormula(text) });
        else sheet.setConstant(row, column, origin ? null : valueOfCell(cell));
      });
    }
  }
}

/** Copies the format of the area's first cell, as far as it differs from the host's. */
function copyFormat(workbook: Workbook, shown: FWorksheet, area: Area): void {
  const sheet = workbook.sheet(shown.getSheetId());
  const current = sheet.formats.at(area.top, area.left);
  const wanted = Object.entries(fromUniverStyle(shown.getRange(area.top, area.left).getCellStyleData("cell")));
  const changed = wanted.filter(([key, value]) => value !== (current[key as keyof CellFormat] || undefined));
  if (changed.length > 0) formatCells(workbook, { sheet, area }, Object.fromEntries(changed));
}
