import { dateToSerial, MONTHS } from "./dates";
import { ERROR_PATTERN, type Value } from "./value";

/** What Excel makes of text put into a cell: a formula, or a value and perhaps a number format to go with it. */
export type Entry = { formula: string } | { value: Value; numberFormat?: string };

const NUMBER = /^([+-]?)(\$?)((?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(e[+-]?\d+)?(%?)$/i;
const WHOLE_ERROR = new RegExp(`^${ERROR_PATTERN.source}$`);

/** Parses as English Excel does. Where its behaviour is in doubt, the text is converted rather than kept. */
export function parseEntry(text: string, cellIsText: boolean): Entry {
  if (text === "") return { value: null };
  if (text.startsWith("'")) return { value: text.slice(1) };
  if (cellIsText) return { value: text };
  const trimmed = text.trim();
  const converted = parseNumber(trimmed) ?? parseDate(trimmed) ?? parseTime(trimmed);
  if (converted) return converted;
  if (/^(true|false)$/i.test(trimmed)) return { value: trimmed.toLowerCase() === "true" };
  if (WHOLE_ERROR.test(trimmed)) return { value: { error: trimmed } };
  if (/^=./s.test(text)) return { formula: text };
  if (/^[+-]+[^+-]|^@\w/.test(text)) return { formula: `=${text}` };
  return { value: text };
}

function parseNumber(text: string): Entry | null {
  if (/^\(\d+(\.\d+)?\)$/.test(text)) return { value: -Number(text.slice(1, -1)) };
  const match = NUMBER.exec(text);
  if (!match) return null;
  const [, sign, currency, digits, exponent = "", percent] = match;
  const value = Number(sign + digits.replaceAll(",", "") + exponent);
  if (!Number.isFinite(value)) return null;
  const decimals = digits.includes(".") ? ".00" : "";
  if (percent) return { value: value / 100, numberFormat: `0${decimals}%` };
  if (currency || digits.includes(",")) return { value, numberFormat: `${currency}#,##0${decimals}` };
  return { value };
}

function parseDate(text: string): Entry | null {
  const thisYear = new Date().getFullYear();
  const iso = /^(\d{4})[-/](\d\d?)[-/](\d\d?)$/.exec(text);
  if (iso) return dateEntry(Number(iso[1]), Number(iso[2]), Number(iso[3]), "yyyy-mm-dd");
  const american = /^(\d\d?)[-/](\d\d?)(?:[-/](\d{4}|\d\d))?$/.exec(text);
  if (american) {
    const [, month, day, year] = american;
    const fullYear = year ? Number(year.padStart(4, "20")) : thisYear;
    return dateEntry(fullYear, Number(month), Number(day), year ? "m/d/yyyy" : "d-mmm");
  }
  const named = /^([a-z]{3,9})[- ]?(\d\d?)$/i.exec(text);
  if (!named) return null;
  const month = MONTHS.findIndex((name) => name.toLowerCase().startsWith(named[1].toLowerCase()));
  return dateEntry(thisYear, month + 1, Number(named[2]), "d-mmm");
}

function dateEntry(year: number, month: number, day: number, numberFormat: string): Entry | null {
  const date = new Date(Date.UTC(year, month - 1, day));
  return year >= 1900 && date.getUTCMonth() === month - 1 ? { value: dateToSerial(date), numberFormat } : null;
}

function parseTime(text: string): Entry | null {
  const time = /^(\d\d?):([0-5]?\d)(?::([0-5]\d))?$/.exec(text);
  if (!time) return null;
  const seconds = Number(time[1]) * 3600 + Number(time[2]) * 60 + Number(time[3] ?? 0);
  return { value: seconds / 86_400, numberFormat: time[3] ? "h:mm:ss" : "h:mm" };
}
