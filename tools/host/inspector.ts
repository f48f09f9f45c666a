import type { Excel } from "./api/api-object";
import { formatAddress } from "./workbook/address";
import { areaAt } from "./workbook/area";
import type { CellFormat } from "./workbook/formats";
import { formulasOf, textOf } from "./workbook/reading";
import type { SheetProperties } from "./workbook/sheet";
import { type CellError, isError, type PlainValue, plainValue } from "./workbook/value";
import type { Place } from "./workbook/workbook";

/**
 * Reads the workbook without going through office.js. A `target` is a sheet's name, meaning everything from A1 to its
 * last filled cell, or an address such as "B2:D3" or "'My sheet'!B2".
 */
export class Inspector {
  constructor(private readonly excel: Excel) {}

  sheetNames(): string[] {
    return this.excel.workbook.sheets.map(({ name }) => name);
  }

  activeSheet(): string {
    return this.excel.workbook.activeSheet.name;
  }

  selection(): string {
    const { name, properties } = this.excel.workbook.activeSheet;
    return properties.selection.map((area) => formatAddress(name, area)).join(",");
  }

  /** Merges, charts, frozen panes, page set-up and the like. */
  properties(sheet: string): SheetProperties {
    return this.excel.workbook.sheet(sheet).properties;
  }

  values(target: string): PlainValue[][] {
    const { sheet, area } = this.#locate(target);
    return sheet.values(area).map((line) => line.map(plainValue));
  }

  value(address: string): PlainValue {
    return this.values(address)[0][0];
  }

  text(target: string): string[][] {
    return textOf(this.#locate(target), this.excel.options);
  }

  formulas(target: string): PlainValue[][] {
    return formulasOf(this.#locate(target));
  }

  /** The result of the formula in a cell, with all that it spills. */
  spill(address: string): PlainValue[][] {
    const { sheet, area } = this.#locate(address);
    return this.values(formatAddress(sheet.name, sheet.formula(area.top, area.left)?.spill ?? area));
  }

  error(address: string): CellError | null {
    const { sheet, area } = this.#locate(address);
    const value = sheet.value(area.top, area.left);
    return isError(value) ? value : null;
  }

  format(address: string): CellFormat {
    const { sheet, area } = this.#locate(address);
    return sheet.formats.at(area.top, area.left);
  }

  #locate(target: string): Place {
    const { workbook, calculator } = this.excel;
    calculator.refresh();
    const sheet = workbook.findSheet(target);
    if (!sheet) return workbook.locate(target);
    return { sheet, area: { ...(sheet.usedArea(true) ?? areaAt(0, 0)), top: 0, left: 0 } };
  }
}
