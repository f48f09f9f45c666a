import { type Area, cellCount, isEntireColumns, isEntireRows, isOnSheet, LAST_COLUMN, LAST_ROW } from "./area";

export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

function columnIndex(name: string): number {
  return [...name.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** Reads "B2", "$B$2:C4", "B:C" or "2:4". Anything else gives null. */
export function parseArea(text: string): Area | null {
  const corners = text.split(":").map((corner) => /^(?:\$?([a-z]{1,3}))?(?:\$?(\d+))?$/i.exec(corner));
  const [first, last] = [corners[0], corners.at(-1)];
  if (!first?.[0] || !last || corners.length > 2) return null;
  if (!first[1] !== !last[1] || !first[2] !== !last[2]) return null;
  if (corners.length === 1 && !(first[1] && first[2])) return null;
  const rows = first[2] ? [Number(first[2]) - 1, Number(last[2]) - 1] : [0, LAST_ROW];
  const columns = first[1] ? [columnIndex(first[1]), columnIndex(last[1])] : [0, LAST_COLUMN];
  const area = {
    top: Math.min(...rows),
    left: Math.min(...columns),
    bottom: Math.max(...rows),
    right: Math.max(...columns),
  };
  return isOnSheet(area) ? area : null;
}

export function formatArea(area: Area, anchor: "" | "$" = ""): string {
  const [top, bottom] = [area.top, area.bottom].map((row) => anchor + (row + 1));
  const [left, right] = [area.left, area.right].map((column) => anchor + columnName(column));
  if (isEntireRows(area)) return `${top}:${bottom}`;
  if (isEntireColumns(area)) return `${left}:${right}`;
  return cellCount(area) === 1 ? left + top : `${left}${top}:${right}${bottom}`;
}

export function looksLikeCell(name: string): boolean {
  return parseArea(name) !== null || /^(r\d*c\d*|r\d*|c\d*)$/i.test(name);
}

export function quoteSheetName(name: string): string {
  const plain = /^[\p{L}_][\p{L}\d_.]*$/u.test(name) && !looksLikeCell(name);
  return plain ? name : `'${name.replaceAll("'", "''")}'`;
}

export function formatAddress(sheetName: string, area: Area, anchor: "" | "$" = ""): string {
  return `${quoteSheetName(sheetName)}!${formatArea(area, anchor)}`;
}

/** Separates "'My sheet'!A1" into the sheet's name, if any, and what follows it. */
export function splitSheetName(address: string): { sheetName?: string; local: string } {
  const match = /^(?:'((?:[^']|'')+)'|([^'!#\s]+))!(.*)$/.exec(address);
  return match ? { sheetName: match[1]?.replaceAll("''", "'") ?? match[2], local: match[3] } : { local: address };
}

/** Splits a list of addresses at the commas that are not part of a sheet's name. */
export function splitAddresses(list: string, separator: "," | ";" = ","): string[] {
  return (list.match(new RegExp(`(?:'[^']*'|[^${separator}'])+`, "g")) ?? [list]).map((address) => address.trim());
}
