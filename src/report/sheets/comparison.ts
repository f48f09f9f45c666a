import type { OpeningResult } from "../../analysis/compare-openings";
import type { Method } from "../../solver/method";
import { ruleName } from "../narration";
import { area, type Sheet } from "../sheet";
import type { Terms } from "../terms";
import { SheetBuilder } from "./builder";
import { ACCENT } from "./styles";

export function comparisonSheet(terms: Terms, results: OpeningResult[], optimum: number, rule: Method["rule"]): Sheet {
  const { sheets, method } = terms.text;
  const words = sheets.comparison;
  const { cost } = terms.formats;
  const builder = new SheetBuilder(words.name, [164, 100, 100, 76, 76]);
  builder.title(words.title);
  builder.note(words.intro(optimum, ruleName(terms, rule)));
  builder.skip();

  const data = area(builder.row, 0, results.length + 1, 2);
  const columns = [
    { heading: words.opening, isText: true },
    { heading: words.startingTotal, numberFormat: cost },
    { heading: words.gap, numberFormat: cost },
    { heading: words.share, numberFormat: "0.0%" },
    { heading: sheets.allocation.iterations },
  ];
  builder.list(columns, results.length, (entry) => {
    const { opening, openingTotal, gap, pivots } = results[entry];
    // A total with M has no height, so its cell stays empty and the chart leaves a gap.
    if (typeof openingTotal !== "number") return [method.openings[opening], null, words.usesClosed, null, pivots + 1];
    return [method.openings[opening], openingTotal, gap, optimum === 0 ? null : gap / Math.abs(optimum), pivots + 1];
  });
  const frame = area(builder.row + 1, 0, 18, columns.length);
  return { ...builder.finish(), chart: { title: words.startingTotal, color: ACCENT, data, frame } };
}
