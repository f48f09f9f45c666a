import type { Chart } from "./sheet";
import { plainValue } from "./value";
import type { Workbook } from "./workbook";

export interface ChartData {
  categories: string[];
  series: { name: string; values: number[] }[];
}

/** Reads a chart's source: a first row or column without numbers gives the names. */
export function chartSeries(workbook: Workbook, chart: Chart): ChartData {
  const place = workbook.placeOf(chart.source);
  if (!place) return { categories: [], series: [] };
  const rows = place.sheet.values(place.area).map((line) => line.map(plainValue));
  const byRows = chart.seriesBy === "Auto" ? rows.length < rows[0].length : chart.seriesBy === "Rows";
  const lines = byRows ? rows : rows[0].map((_, column) => rows.map((line) => line[column]));
  const hasCategories = lines[0].every((value) => typeof value !== "number");
  const data = hasCategories ? lines.slice(1) : lines;
  const start = data.every(([first]) => typeof first !== "number") ? 1 : 0;
  return {
    categories: lines[0].slice(start).map((value, index) => String(hasCategories ? value : index + 1)),
    series: data.map((line, index) => ({
      name: start ? String(line[0]) : `Series ${index + 1}`,
      values: line.slice(start).map((value) => (typeof value === "number" ? value : 0)),
    })),
  };
}
