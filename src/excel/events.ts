export interface WorkbookListener {
  onChanged(sheet: string): void;
  onActivated(sheet: string): void;
  onDeleted(sheet: string): void;
}

/** Listens for as long as the page lives. Sheets are given by id. */
export function watchWorkbook(listener: WorkbookListener): Promise<void> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const { worksheets } = context.workbook;
    worksheets.onChanged.add(async ({ worksheetId }) => listener.onChanged(worksheetId));
    worksheets.onActivated.add(async ({ worksheetId }) => listener.onActivated(worksheetId));
    worksheets.onDeleted.add(async ({ worksheetId }) => listener.onDeleted(worksheetId));
    await context.sync();
  });
}
