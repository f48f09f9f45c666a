import { tokenize } from "../../host/formula/tokens";

/** Common functions that are newer than the file format, and that a file therefore names with a prefix. */
const NEWER = /^(CONCAT|IFNA|IFS|LET|MAXIFS|MINIFS|SEQUENCE|SORTBY|SWITCH|TEXTJOIN|UNIQUE|XLOOKUP|XMATCH)$/;

/** A formula as a file stores it: without "=", and with prefixes on new functions and on those of add-ins. */
export function toStoredFormula(formula: string, isCustomFunction: (name: string) => boolean): string {
  const texts = tokenize(formula.slice(1)).map(({ kind, text }, index, tokens) => {
    const next = tokens[index + 1]?.text;
    if (kind === "reference" && next === "#") return `_xlfn.ANCHORARRAY(${text}`;
    if (text === "#" && tokens[index - 1]?.kind === "reference") return ")";
    if (kind !== "name" || next !== "(") return text;
    const name = text.toUpperCase();
    if (isCustomFunction(name)) return `_xldudf_${name.replaceAll(".", "_")}`;
    if (name === "FILTER" || name === "SORT") return `_xlfn._xlws.${name}`;
    return NEWER.test(name) ? `_xlfn.${name}` : name;
  });
  return texts.join("");
}

export function fromStoredFormula(stored: string): string {
  const texts = tokenize(stored.replace(/_xlfn\.ANCHORARRAY\(([^()]+)\)/g, "$1#")).map(({ kind, text }) => {
    if (kind !== "name") return text;
    return text.startsWith("_xldudf_")
      ? text.slice("_xldudf_".length).replaceAll("_", ".")
      : text.replace(/^(_xl(fn|ws|pm)\.)+/, "");
  });
  return `=${texts.join("")}`;
}
