import { mapCells } from "./area";
import { displayText, type Separators } from "./number-format";
import { type PlainValue, plainValue } from "./value";
import type { Place } from "./workbook";

/** What each cell displays. */
export function textOf({ sheet, area }: Place, separators: Separators): string[][] {
  const formats = sheet.formats.read(area, "numberFormat");
  return mapCells(area, (row, column) =>
    displayText(sheet.value(row, column), formats[row - area.top][column - area.left].numberFormat, separators),
  );
}

/** What was put into each cell: its formula or its constant. A cell that is only spilled into holds nothing. */
export function formulasOf({ sheet, area }: Place): PlainValue[][] {
  return mapCells(
    area,
    (row, column) =>
      sheet.formula(row, column)?.text ?? (sheet.isSpilled(row, column) ? "" : plainValue(sheet.value(row, column))),
  );
}
