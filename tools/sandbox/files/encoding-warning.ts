import { columnName } from "../../host/workbook/address";
import type { DecodedText } from "./decode-text";

const CELLS_QUOTED = 3;
const LONGEST_QUOTE = 30;
const ADVICE = "save the file as “CSV UTF-8” and open it again.";

/** Says which cells may have been decoded wrongly, and quotes the first, so that the user can judge. */
export function encodingWarning(doubt: NonNullable<DecodedText["doubt"]>, rows: string[][]): string {
  const suspect = doubt === "strayBytes" ? /\ufffd/ : /[\u0080-\uffff]/;
  const quotes: string[] = [];
  let count = 0;
  rows.forEach((fields, row) =>
    fields.forEach((field, column) => {
      const at = field.search(suspect);
      if (at >= 0 && ++count <= CELLS_QUOTED) quotes.push(`${columnName(column)}${row + 1} “${excerpt(field, at)}”`);
    }),
  );
  if (count > quotes.length) quotes.push(`${(count - quotes.length).toLocaleString("en")} more`);
  const cells = new Intl.ListFormat("en-GB").format(quotes);
  return doubt === "strayBytes"
    ? `Some of its bytes could not be read and show as \ufffd: ${cells}. Retype those cells, or ${ADVICE}`
    : `It is not in Unicode, so it was read as Western European (Windows-1252): ${cells}. If that looks wrong, ${ADVICE}`;
}

function excerpt(field: string, around: number): string {
  const start = Math.max(0, Math.min(around - LONGEST_QUOTE / 2, field.length - LONGEST_QUOTE));
  const end = start + LONGEST_QUOTE;
  return `${start > 0 ? "…" : ""}${field.slice(start, end)}${end < field.length ? "…" : ""}`;
}
