import { formatArea, parseArea, quoteSheetName, splitSheetName } from "../workbook/address";
import { type Shift, shifted } from "../workbook/area";
import { type Token, tokenize } from "./tokens";

/** Replaces each token that points at the named sheet. `local` is the token without the sheet's name. */
function rewrite(
  formula: string,
  sheet: string,
  isHome: boolean,
  replace: (token: Token, local: string) => string,
): string {
  if (!isHome && !formula.includes("!")) return formula;
  const texts = tokenize(formula).map((token) => {
    if (!["reference", "name", "error"].includes(token.kind)) return token.text;
    const { sheetName, local } = splitSheetName(token.text);
    const points = sheetName === undefined ? isHome : sheetName.toLowerCase() === sheet.toLowerCase();
    return points ? replace(token, local) : token.text;
  });
  return texts.join("");
}

export function followRename(formula: string, from: string, to: string): string {
  return rewrite(formula, from, false, (_, local) => `${quoteSheetName(to)}!${local}`);
}

export function forgetSheet(formula: string, sheet: string): string {
  return rewrite(formula, sheet, false, () => "#REF!");
}

/** `isHome` says that the formula stands on the shifted sheet, so that its unqualified references move too. */
export function followShift(formula: string, isHome: boolean, sheet: string, shift: Shift): string {
  return rewrite(formula, sheet, isHome, ({ text }, local) => {
    const area = parseArea(local);
    if (!area) return text;
    const moved = shifted(area, shift);
    const anchors = (local.match(/\$?(?:[a-z]+|\d+)/gi) ?? []).map((part) => (part.startsWith("$") ? "$" : ""));
    const address = moved && formatArea(moved).replace(/[A-Z]+|\d+/g, (part) => (anchors.shift() ?? "") + part);
    return text.slice(0, -local.length) + (address ?? "#REF!");
  });
}
