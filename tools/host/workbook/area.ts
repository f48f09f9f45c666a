export const LAST_ROW = 1_048_575;
export const LAST_COLUMN = 16_383;

/** A rectangle of cells. Indices start at 0 and all four edges belong to it. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** Rows or columns inserted before `start` (positive count) or deleted from `start` on (negative count). */
export interface Shift {
  readonly axis: "rows" | "columns";
  readonly start: number;
  readonly count: number;
}

export const WHOLE_SHEET: Area = { top: 0, left: 0, bottom: LAST_ROW, right: LAST_COLUMN };

export function areaAt(top: number, left: number, rows = 1, columns = 1): Area {
  return { top, left, bottom: top + rows - 1, right: left + columns - 1 };
}

export const height = (area: Area): number => area.bottom - area.top + 1;
export const width = (area: Area): number => area.right - area.left + 1;
export const cellCount = (area: Area): number => height(area) * width(area);
export const isEntireColumns = (area: Area): boolean => area.top === 0 && area.bottom === LAST_ROW;
export const isEntireRows = (area: Area): boolean => area.left === 0 && area.right === LAST_COLUMN;
export const isUnbounded = (area: Area): boolean => isEntireColumns(area) || isEntireRows(area);
export const entireColumns = (area: Area): Area => ({ ...area, top: 0, bottom: LAST_ROW });
export const entireRows = (area: Area): Area => ({ ...area, left: 0, right: LAST_COLUMN });

export function isOnSheet({ top, left, bottom, right }: Area): boolean {
  const inside = top >= 0 && left >= 0 && bottom <= LAST_ROW && right <= LAST_COLUMN;
  return inside && top <= bottom && left <= right && [top, left, bottom, right].every(Number.isInteger);
}

export function intersection(a: Area, b: Area): Area | null {
  const top = Math.max(a.top, b.top);
  const left = Math.max(a.left, b.left);
  const bottom = Math.min(a.bottom, b.bottom);
  const right = Math.min(a.right, b.right);
  return top <= bottom && left <= right ? { top, left, bottom, right } : null;
}

export function boundingArea(a: Area | null, b: Area): Area {
  if (!a) return b;
  return {
    top: Math.min(a.top, b.top),
    left: Math.min(a.left, b.left),
    bottom: Math.max(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
  };
}

/** Where an area lies after a shift, or null when all of its cells are gone. */
export function shifted(area: Area, { axis, start, count }: Shift): Area | null {
  if (axis === "rows" ? isEntireColumns(area) : isEntireRows(area)) return area;
  const [first, last, limit] =
    axis === "rows" ? [area.top, area.bottom, LAST_ROW] : [area.left, area.right, LAST_COLUMN];
  const from = first < start ? first : Math.max(start, first + count);
  const to = Math.min(limit, last < start ? last : Math.max(start - 1, last + count));
  if (from > to) return null;
  return axis === "rows" ? { ...area, top: from, bottom: to } : { ...area, left: from, right: to };
}

/** The rows or columns that a shift inserts or deletes. */
export function shiftedLines({ axis, start, count }: Shift): Area {
  const lines = Math.abs(count);
  return axis === "rows" ? entireRows(areaAt(start, 0, lines)) : entireColumns(areaAt(0, start, 1, lines));
}

/** Builds an array of rows with one entry for each cell of the area. */
export function mapCells<T>(area: Area, entry: (row: number, column: number) => T): T[][] {
  const rows: T[][] = [];
  for (let row = area.top; row <= area.bottom; row++) {
    const line: T[] = [];
    for (let column = area.left; column <= area.right; column++) line.push(entry(row, column));
    rows.push(line);
  }
  return rows;
}
