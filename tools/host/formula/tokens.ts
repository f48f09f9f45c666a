import { parseArea, splitSheetName } from "../workbook/address";
import { ERROR_PATTERN } from "../workbook/value";

const SHEET = String.raw`(?:(?:'(?:[^']|'')+'|[\p{L}_][\p{L}\d_.]*)!)?`;
const COLUMN = String.raw`\$?[A-Za-z]{1,3}`;
const ROW = String.raw`\$?\d+`;
const AREA = `${COLUMN}${ROW}(?::${COLUMN}${ROW})?|${COLUMN}:${COLUMN}|${ROW}:${ROW}`;

const PATTERNS = {
  text: `"(?:[^"]|"")*"`,
  error: SHEET + ERROR_PATTERN.source,
  reference: String.raw`${SHEET}(?:${AREA})(?![\p{L}\d_.(])`,
  number: String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`,
  name: String.raw`${SHEET}[\p{L}_\\][\p{L}\d_.]*`,
  space: String.raw`\s+`,
  symbol: "<>|<=|>=|.",
};

const KINDS = Object.keys(PATTERNS) as (keyof typeof PATTERNS)[];
const TOKEN = new RegExp(KINDS.map((kind) => `(${PATTERNS[kind]})`).join("|"), "gsu");

export interface Token {
  readonly kind: keyof typeof PATTERNS;
  readonly text: string;
}

/** Splits a formula so that the tokens' texts, joined, give the formula back. */
export function tokenize(formula: string): Token[] {
  return [...formula.matchAll(TOKEN)].map(([text, ...groups]) => {
    const kind = KINDS[groups.findIndex((group) => group !== undefined)];
    const beyondSheet = kind === "reference" && !parseArea(splitSheetName(text).local);
    return { kind: beyondSheet ? "name" : kind, text };
  });
}
