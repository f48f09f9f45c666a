import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { Terms } from "../../../report/terms";
import type { Shipment } from "../../../solver/problem";
import { FORCED_COLORS, useLayout } from "../theme";

const MOST_FLOWS = 14;
/** In the units of the drawing, which are pixels in a pane 320 px wide. */
const SIZE = { width: 296, thickest: 26, slot: 16, gap: 8, bar: 4, character: 6.4, longestName: 12 };

const useStyles = makeStyles({
  picture: {
    width: "100%",
    maxWidth: "440px",
    fontSize: "12px",
    fill: tokens.colorNeutralForeground1,
    [FORCED_COLORS]: { fill: "CanvasText" },
  },
  flow: {
    fill: "none",
    stroke: tokens.colorBrandForeground1,
    strokeOpacity: 0.35,
    ":hover": { strokeOpacity: 0.6 },
    [FORCED_COLORS]: { stroke: "Highlight" },
  },
  bar: { fill: tokens.colorBrandForeground1, [FORCED_COLORS]: { fill: "CanvasText" } },
  // The halo keeps a thin band from striking its amount through.
  amount: {
    fontWeight: tokens.fontWeightSemibold,
    paintOrder: "stroke",
    stroke: tokens.colorNeutralBackground1,
    strokeWidth: "3px",
    strokeLinejoin: "round",
    [FORCED_COLORS]: { stroke: "Canvas" },
  },
});

/** Sources on the left, destinations on the right, and a band as thick as its amount for each of the largest flows. */
export function FlowPicture({ terms, shipments }: { terms: Terms; shipments: Shipment[] }): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const { format, pane } = terms.text;
  const flows = useMemo(() => largestOf(shipments), [shipments]);
  if (flows.length === 0) return <p className={layout.text}>{pane.followUps.nothingShipped}</p>;

  const largest = Math.max(...flows.map(({ amount }) => amount));
  const thickness = ({ amount }: Shipment): number => Math.max(1.5, (SIZE.thickest * amount) / largest);
  const destinationOrder = [...new Set(flows.map(({ column }) => column))];
  const left = stack(
    flows,
    ({ row }) => terms.source(row),
    ({ row }) => row,
    thickness,
  );
  const byDestination = [...flows].sort(
    (a, b) => destinationOrder.indexOf(a.column) - destinationOrder.indexOf(b.column),
  );
  const right = stack(
    byDestination,
    ({ column }) => terms.destination(column),
    ({ column }) => column,
    thickness,
  );
  const [from, to] = [left.nameWidth, SIZE.width - right.nameWidth];
  const describe = (flow: Shipment): string => `${terms.route(flow)}: ${format.number(flow.amount)}`;
  const totalOf = (some: Shipment[]): number => some.reduce((total, { amount }) => total + amount, 0);

  return (
    <div className={layout.tight}>
      <svg
        role="img"
        aria-label={pane.followUps.pictureLabel(flows.map(describe))}
        className={styles.picture}
        viewBox={`0 0 ${SIZE.width} ${Math.max(left.height, right.height)}`}
      >
        {flows.map((flow, at) => {
          const [start, end, bend] = [left.middles.get(flow), right.middles.get(flow), from + 0.4 * (to - from)];
          return (
            <path
              key={at}
              className={styles.flow}
              strokeWidth={thickness(flow)}
              d={`M${from} ${start} C${bend} ${start} ${bend} ${end} ${to - 30} ${end} H${to}`}
            >
              <title>{describe(flow)}</title>
            </path>
          );
        })}
        {[left, right].map(({ nodes }, side) =>
          nodes.map(({ name, top, bottom }) => (
            <g key={`${side} ${top}`}>
              <title>{name}</title>
              <rect
                className={styles.bar}
                x={side === 0 ? from - SIZE.bar : to}
                y={top}
                width={SIZE.bar}
                height={bottom - top}
              />
              <text
                x={side === 0 ? from - 2 * SIZE.bar : to + 2 * SIZE.bar}
                y={(top + bottom) / 2}
                dy="0.35em"
                textAnchor={side === 0 ? "end" : "start"}
              >
                {shorten(name)}
              </text>
            </g>
          )),
        )}
        {flows.map((flow, at) => (
          <text
            key={at}
            className={styles.amount}
            x={to - SIZE.bar}
            y={right.middles.get(flow)}
            dy="0.35em"
            textAnchor="end"
          >
            {format.number(Number(flow.amount.toPrecision(6)))}
          </text>
        ))}
      </svg>
      {flows.length < shipments.length && (
        <p className={layout.quiet}>
          {pane.followUps.largestFlows(
            flows.length,
            shipments.length,
            Number(((100 * totalOf(flows)) / totalOf(shipments)).toPrecision(2)),
          )}
        </p>
      )}
    </div>
  );
}

/** In the plan's own order. One pass, as a plan may have a million flows. */
function largestOf(shipments: Shipment[]): Shipment[] {
  const kept: Shipment[] = [];
  for (const shipment of shipments) {
    if (kept.length === MOST_FLOWS && shipment.amount <= kept[MOST_FLOWS - 1].amount) continue;
    kept.push(shipment);
    kept.sort((a, b) => b.amount - a.amount).splice(MOST_FLOWS);
  }
  return kept.sort((a, b) => a.row - b.row || a.column - b.column);
}

const shorten = (name: string): string =>
  name.length > SIZE.longestName ? `${[...name].slice(0, SIZE.longestName - 1).join("")}…` : name;

interface Side {
  nodes: { name: string; top: number; bottom: number }[];
  middles: Map<Shipment, number>;
  height: number;
  nameWidth: number;
}

/** Piles up one side's flows, which are in order of their line. Each gets room for a label, however thin it is. */
function stack(
  flows: Shipment[],
  nameOf: (flow: Shipment) => string,
  lineOf: (flow: Shipment) => number,
  thickness: (flow: Shipment) => number,
): Side {
  const nodes: Side["nodes"] = [];
  const middles = new Map<Shipment, number>();
  let height = 0;
  flows.forEach((flow, at) => {
    if (at === 0 || lineOf(flow) !== lineOf(flows[at - 1])) {
      if (at > 0) height += SIZE.gap;
      nodes.push({ name: nameOf(flow), top: height, bottom: height });
    }
    const slot = Math.max(SIZE.slot, thickness(flow) + 2);
    middles.set(flow, height + slot / 2);
    nodes[nodes.length - 1].bottom = height += slot;
  });
  return {
    nodes,
    middles,
    height,
    nameWidth: 3 * SIZE.bar + SIZE.character * Math.max(...nodes.map(({ name }) => shorten(name).length)),
  };
}
