import Papa from "papaparse";
import { LIMITS } from "../../host/limits";
import { LAST_COLUMN, LAST_ROW } from "../../host/workbook/area";
import { Cells } from "../../host/workbook/cells";
import { takeSnapshot, type WorkbookSnapshot } from "../../host/workbook/snapshot";
import { ERROR_PATTERN, type Value } from "../../host/workbook/value";
import { Workbook } from "../../host/workbook/workbook";
import { decodeText } from "./decode-text";
import { encodingWarning } from "./encoding-warning";

/** In order of preference: commas also occur inside numbers and sentences. */
const DELIMITERS = ["\t", ";", ",", "|"];
/** Room for the labels around the largest table that Excel can hand over. */
const MAX_CELLS = LIMITS.cellsPerRead * 2;

const WHOLE_NUMBER = /^[+-]?(0|[1-9]\d{0,14})(e[+-]?\d{1,2})?$/i;
const DECIMAL_NUMBER = /^[+-]?(0|[1-9]\d*)?[.,]\d+(e[+-]?\d{1,2})?$/i;
/** 1.200 is a thousand times more in Germany than in England. */
const AMBIGUOUS_NUMBER = /(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,e])/i;

/** The right delimiter is the one that leaves the most numbers standing alone, then the one that splits most lines. */
function guessDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const rows = Papa.parse<string[]>(text.slice(0, 200_000), { delimiter, newline: "\n" }).data.filter(
      (row) => row.length > 1,
    );
    const numbers = rows.flat().filter((field) => /^[^\p{L};\t|]*$/u.test(field) && /\d/.test(field));
    return { delimiter, numbers: numbers.length, rows: rows.length };
  });
  return scores.sort((a, b) => b.numbers - a.numbers || b.rows - a.rows)[0].delimiter;
}

function splitFields(file: string): string[][] {
  const lines = file.replace(/\r+\n|\r/g, "\n");
  const declaration = /^"?sep=(.)"?[,;\t]*\n/i.exec(lines);
  const text = lines.slice(declaration?.[0].length);
  const { data, errors } = Papa.parse<string[]>(text, {
    delimiter: declaration?.[1] ?? guessDelimiter(text),
    newline: "\n",
  });
  if (errors.length > 0)
    throw new Error(`A quotation mark in row ${(errors[0].row ?? 0) + 1} is misplaced or never closed.`);
  return data;
}

function toValue(field: string, convertsDecimals: boolean): Value {
  const text = field.trim();
  if (text === "") return null;
  if (WHOLE_NUMBER.test(text) || (convertsDecimals && DECIMAL_NUMBER.test(text))) return Number(text.replace(",", "."));
  return ERROR_PATTERN.exec(text)?.[0] === text ? { error: text } : field;
}

/**
 * The cells of a CSV file. Nothing becomes a formula or a date. If one number is ambiguous, every number with a
 * separator stays text, because those are the evidence from which the add-in settles the doubt.
 */
export function parseCsv(bytes: Uint8Array): { cells: Value[][]; warning?: string } {
  const decoded = decodeText(bytes);
  // Old Windows programs end a file with Ctrl+Z.
  const text = decoded.text.replaceAll("\u001a", "");
  if (text.includes("\0")) {
    const line = text.slice(0, text.indexOf("\0")).split(/\r*\n|\r/).length;
    throw new Error(`It is neither a workbook nor a text file: line ${line} holds a zero byte.`);
  }
  const rows = splitFields(text);
  while (rows.at(-1)?.every((field) => field === "")) rows.pop();
  const cells = rows.reduce((count, row) => count + row.length, 0);
  if (rows.length > LAST_ROW + 1 || rows.some((row) => row.length > LAST_COLUMN + 1) || cells > MAX_CELLS) {
    throw new Error("It has more than 1,048,576 rows, 16,384 columns or 10,000,000 cells.");
  }
  const isClear = !rows.some((row) => row.some((field) => AMBIGUOUS_NUMBER.test(field)));
  return {
    cells: rows.map((row) => row.map((field) => toValue(field, isClear))),
    warning: decoded.doubt && encodingWarning(decoded.doubt, rows),
  };
}

export function readCsv(fileName: string, bytes: Uint8Array): { snapshot: WorkbookSnapshot; warning?: string } {
  const { cells, warning } = parseCsv(bytes);
  const name = fileName
    .replace(/\.\w+$/, "")
    .replace(/[\\/?*[\]:']/g, " ")
    .slice(0, LIMITS.sheetNameLength)
    .trim();
  const workbook = new Workbook();
  workbook.addSheet(/^(history)?$/i.test(name) ? null : name).cells = new Cells(cells);
  return { snapshot: takeSnapshot(workbook), warning };
}
