import { headingOf, type Role } from "../headings";
import type { Side } from "../layout";
import { sample } from "../lines";
import { textOf } from "../values/cell-kind";
import type { Axis, Table } from "./table";

/** Which side the rows are where no heading of the amounts says so: the sources, unless the labels speak against it. */
export function sideOfRows(table: Table): { side: Side; isSure: boolean } {
  const [down, across] = [roleOf(table.rows), roleOf(table.columns)];
  if (down === "destination" && across !== "destination") return { side: "demand", isSure: across === "source" };
  const isTurned = down === undefined && across !== "destination" && cornerHeadsDestinations(table);
  return { side: isTurned ? "demand" : "supply", isSure: !isTurned };
}

/** What a banner such as "From", or most names such as "Plant 1", call the lines. */
function roleOf(axis: Axis): Role | undefined {
  const lines = sample(axis.lines);
  return (["source", "destination"] as const).find((role) =>
    axis.labels.some((label) => {
      const headings = lines.map((line) => headingOf(axis.name(line, label))).filter(({ silent }) => !silent);
      const telling = headings.filter((heading) => heading.role === role);
      const isBanner = label !== axis.labels[0] && headings.length === 1 && headings[0].exact;
      return isBanner ? telling.length === 1 : 2 * telling.length >= Math.max(3, lines.length);
    }),
  );
}

/** "Customer \ Plant" names the rows first. With a slash, or as "To \ From", people write it either way round. */
function cornerHeadsDestinations({ rows, columns }: Table): boolean {
  if (rows.labels.length === 0 || columns.labels.length === 0) return false;
  const halves = textOf(rows.grid.at(columns.labels[0], rows.labels[0])).split("\\");
  const [down, across] = halves.map((half) => headingOf(half).role);
  return halves.length === 2 && down === "destination" && across === "source" && halves[0].trim().length > 4;
}
