import { afterEach } from "@jest/globals";
import type { Host } from "../../tools/host/host";
import { type NodeExcel, type NodeExcelOptions, startExcel } from "../support/excel-in-node";

const started: NodeExcel[] = [];

afterEach(() => started.splice(0).forEach((excel) => excel.close()));

/** Starts an Excel that is closed when the test ends. */
export async function open(options?: NodeExcelOptions): Promise<Host> {
  const excel = await startExcel(options);
  started.push(excel);
  return excel.host;
}

/** Runs one batch on the active sheet and returns what `act` returned, loaded. */
export function onSheet<T>(act: (sheet: Excel.Worksheet, workbook: Excel.Workbook) => T): Promise<T> {
  return Excel.run(async (context) => {
    const result = act(context.workbook.worksheets.getActiveWorksheet(), context.workbook);
    await context.sync();
    return result;
  });
}

export function write(address: string, values: unknown[][]): Promise<unknown> {
  return onSheet((sheet) => (sheet.getRange(address).values = values));
}
