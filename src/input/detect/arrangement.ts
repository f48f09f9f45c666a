import { opposite } from "../headings";
import type { Doubt, Side } from "../layout";
import type { Binding } from "./bindings";

/** The amounts of a table's rows and columns, and which side the rows are. In a route list, its two ends. */
export interface Arrangement {
  side: Side;
  rows: Binding;
  columns: Binding;
  doubts: Doubt[];
}

type Bindings = (side: Side) => Binding[];

/** The rows are the sources unless the lists fit better the other way round. */
export function arrangeEitherWay(forRows: Bindings, forColumns: Bindings): Arrangement[] {
  const upright = arrange("supply", forRows("supply"), forColumns("demand"));
  const turned = arrange("demand", forRows("demand"), forColumns("supply"));
  return scoreOf(turned) > scoreOf(upright) ? turned : upright;
}

/** The best pair of bindings, and others that are as good. One list cannot serve both axes. */
function arrange(side: Side, forRows: Binding[], forColumns: Binding[]): Arrangement[] {
  const otherThan = (taken: Binding | undefined) => (binding: Binding) => binding.list !== taken?.list;
  const rowsFirst = (forRows[0]?.score ?? 0) >= (forColumns[0]?.score ?? 0);
  const rows = bestOf(rowsFirst ? forRows : forRows.filter(otherThan(forColumns[0])), side);
  const columns = bestOf(forColumns.filter(otherThan(rows[0])), opposite(side));
  return rows.flatMap((one) =>
    columns
      .filter(otherThan(one))
      .map((other) => ({ side, rows: one, columns: other, doubts: [...one.doubts, ...other.doubts] })),
  );
}

function scoreOf([best]: Arrangement[]): number {
  return best ? best.rows.score + best.columns.score : -Infinity;
}

/** The best binding, and the runner-up if it is as good but says something else. */
function bestOf(bindings: Binding[], side: Side): Binding[] {
  const [best, ...others] = bindings;
  const rival = others.find(
    ({ score, list }) => score === best.score && list && best.list && !list.agreesWith(best.list),
  );
  if (!rival?.list) return bindings.slice(0, 1);
  const doubt: Doubt = { kind: "severalAmounts", side, place: rival.list.places().amounts };
  return [best, rival].map((binding) => ({ ...binding, doubts: [...binding.doubts, doubt] }));
}
