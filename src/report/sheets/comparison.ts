import type { OpeningResult } from "../../analysis/compare-openings";
import type { Method } from "../../solver/method";
import { ruleName } from "../narration";
import { area, type Sheet } from "../sheet";
import type { Terms } from "../terms";
import { SheetBuilder } from "./builder";
import { ACCENT, RULE } from "./styles";

export function comparisonSheet(terms: Terms, results: OpeningResult[], optimum: number, rule: Method["rule"]): Sheet {
  const { sheets, method } = terms.text;
  const words = sheets.comparison;
  const { cost } = terms.formats;
  const builder = new SheetBuilder(words.name, [164, 100, 100, 76, 76]);
  builder.title(words.title);
  builder.note(words.intro(optimum, ruleName(terms, rule)));
  builder.skip();

  // A total with M has no height, so those openings come last and stay out of the chart.
  const feasible = results.filter(({ gap }) => gap < Infinity);
  const listed = [...feasible, ...results.filter(({ gap }) => gap === Infinity)];
  const data = area(builder.row, 0, feasible.length + 1, 3);
  const columns = [
    { heading: words.opening, isText: true },
    { heading: words.startingTotal, numberFormat: cost },
    { heading: words.gap, numberFormat: cost },
    { heading: words.share, numberFormat: "0.0%" },
    { heading: sheets.allocation.iterations },
  ];
  builder.list(columns, results.length, (entry) => {
    const { opening, openingTotal, gap, pivots } = listed[entry];
    if (typeof openingTotal !== "number")
      return [method.openings[opening], sheets.allocation.usesClosed, null, null, pivots + 1];
    return [method.openings[opening], openingTotal, gap, optimum === 0 ? null : gap / Math.abs(optimum), pivots + 1];
  });
  if (feasible.length < results.length) builder.note(words.closedNote);
  if (feasible.length === 0) return builder.finish();
  const frame = area(builder.row + 1, 0, 18, columns.length);
  return { ...builder.finish(), chart: { title: words.chart, colors: [ACCENT, RULE], data, frame } };
}
