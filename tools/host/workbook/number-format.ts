import { MONTHS, serialToDate } from "./dates";
import { isError, type Value } from "./value";

export interface Separators {
  readonly decimalSeparator: string;
  readonly thousandsSeparator: string;
}

const ENGLISH: Separators = { decimalSeparator: ".", thousandsSeparator: "," };
const PIECE = /"[^"]*"|[\\_*].|\[[^\]]*\]|General|[#0?][#0?,]*(?:\.[#0?]*)?(?:E[+-]0+)?|y+|m+|d+|h+|s+|./gis;

function sectionsOf(format: string): string[][] {
  const sections: string[][] = [[]];
  for (const piece of format.match(PIECE) ?? []) {
    if (piece === ";") sections.push([]);
    else sections[sections.length - 1].push(piece);
  }
  return sections;
}

/** The text that a piece of a format code stands for when it is no placeholder. */
function literal(piece: string): string {
  if (piece.startsWith('"')) return piece.slice(1, -1);
  if (piece.startsWith("[")) return /^\[\$([^-\]]*)/.exec(piece)?.[1] ?? "";
  return { "\\": piece[1], _: " ", "*": "" }[piece[0]] ?? piece;
}

/** The name that `Range.numberFormatCategories` gives to a format code. */
export function formatCategory(format: string): string {
  if (/^general$/i.test(format)) return "General";
  if (format === "@") return "Text";
  const [pieces] = sectionsOf(format);
  const has = (pattern: RegExp): boolean => pieces.some((piece) => pattern.test(piece));
  if (has(/^([yd]|mmm)/i)) return "Date";
  if (has(/^\[?[hs]+\]?$/i)) return "Time";
  if (has(/^%/)) return "Percentage";
  if (has(/^[#0].*E[+-]/i)) return "Scientific";
  if (has(/^\//)) return "Fraction";
  if (has(/^\*/)) return "Accounting";
  if (pieces.some((piece) => /\p{Sc}/u.test(literal(piece)))) return "Currency";
  return pieces.length === 1 ? "Number" : "Custom";
}

/** What a cell displays. Conditions and fractions in a format code are not interpreted. */
export function displayText(value: Value, format = "General", separators = ENGLISH): string {
  if (value === null) return "";
  if (isError(value)) return value.error;
  if (typeof value !== "number") return typeof value === "string" ? value : String(value).toUpperCase();
  const sections = sectionsOf(format);
  if (["Date", "Time"].includes(formatCategory(format))) return dateText(value, sections[0]);
  const ownSection = value < 0 ? sections[1] : value === 0 ? sections[2] : undefined;
  const pieces = ownSection ?? sections[0];
  const size = Math.abs(value) * (pieces.includes("%") ? 100 : 1);
  const localise = (digits: string): string =>
    digits.replace(/[.,]/g, (mark) => (mark === "." ? separators.decimalSeparator : separators.thousandsSeparator));
  const text = pieces.map((piece) => {
    if (/^(general|@)$/i.test(piece)) return localise(String(Number(size.toPrecision(10))).toUpperCase());
    return /^[#0?]/.test(piece) ? localise(digitText(size, piece)) : literal(piece);
  });
  return (value < 0 && !ownSection ? "-" : "") + text.join("");
}

function digitText(size: number, pattern: string): string {
  const [mantissa, exponent] = pattern.split(/E[+-]/i);
  const [whole, fraction = ""] = mantissa.split(".");
  const decimals = Math.min(fraction.length, 20);
  if (exponent) {
    return size
      .toExponential(decimals)
      .replace(/e([+-])(\d+)/, (_, sign: string, power: string) => `E${sign}${power.padStart(exponent.length, "0")}`);
  }
  const zeros = (digits: string): number => digits.split("0").length - 1;
  const text = size.toLocaleString("en-US", {
    useGrouping: whole.includes(","),
    minimumIntegerDigits: Math.max(1, zeros(whole)),
    minimumFractionDigits: Math.min(decimals, zeros(fraction)),
    maximumFractionDigits: decimals,
  });
  // Excel keeps the decimal point of "0.##" even when no decimals follow it.
  const pointed = mantissa.includes(".") && !text.includes(".") ? `${text}.` : text;
  return zeros(whole) === 0 ? pointed.replace(/^0/, "") : pointed;
}

function dateText(serial: number, pieces: string[]): string {
  const date = serialToDate(serial);
  const fields = pieces.map((piece) => (/^[ymdhs]/i.test(piece) ? piece[0].toLowerCase() : ""));
  const texts = pieces.map((piece, index) => {
    const pad = (part: number): string => String(part).padStart(Math.min(piece.length, 2), "0");
    const shorten = (name: string): string => (piece.length === 3 ? name.slice(0, 3) : name);
    switch (fields[index]) {
      case "y":
        return String(date.getUTCFullYear()).slice(piece.length > 2 ? 0 : 2);
      case "d":
        if (piece.length < 3) return pad(date.getUTCDate());
        return shorten(date.toLocaleDateString("en-US", { weekday: "long", timeZone: "UTC" }));
      case "h":
        return pad(date.getUTCHours());
      case "s":
        return pad(date.getUTCSeconds());
      case "m": {
        const isMinute = fields.slice(0, index).join("").endsWith("h") || fields.slice(index + 1).join("")[0] === "s";
        if (isMinute) return pad(date.getUTCMinutes());
        return piece.length > 2 ? shorten(MONTHS[date.getUTCMonth()]) : pad(date.getUTCMonth() + 1);
      }
      default:
        return literal(piece);
    }
  });
  return texts.join("");
}
