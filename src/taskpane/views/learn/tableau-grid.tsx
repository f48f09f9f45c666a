import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from "react";
import { signOf } from "../../../report/narration";
import type { Terms } from "../../../report/terms";
import { isSameRoute } from "../../../solver/position";
import type { Route } from "../../../solver/problem";
import { FORCED_COLORS, useLayout } from "../theme";

export interface GridCell {
  cost: string;
  /** An amount, a k_ij or a delta. */
  value: string;
  /** Below it: what a full cell carries. */
  footnote?: string;
  look: "amount" | "figure" | "promising" | "struck";
  /** What a screen reader says of it, besides its route and cost. */
  description: string;
}

/** A column on the right and a row below, with an entry per line: amounts, potentials or penalties. */
export interface Margin {
  right: string;
  below: string;
  entries: string[];
  /** The line whose entry stands out. */
  marked?: number;
}

export interface Path {
  corners: (Route & { gains: boolean })[];
  isClosed: boolean;
}

interface Props {
  terms: Terms;
  cells: GridCell[][];
  margins: Margin[];
  path?: Path;
  chosen?: Route;
  onChoose?(route: Route): void;
}

/** Sizes are fixed, so that the loop can be drawn without measuring. It runs along each cell's left and lower edge. */
const SIZE = { header: 24, row: 54, inset: 11, badge: 8, character: 7, boldExtra: 10 };
const STEPS: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

const useStyles = makeStyles({
  scroller: { position: "relative", overflowX: "auto", overflowY: "hidden", overflowWrap: "normal" },
  table: { tableLayout: "fixed", borderSpacing: 0, fontSize: tokens.fontSizeBase200, lineHeight: "16px" },
  margin: {
    padding: "0 2px",
    height: `${SIZE.header}px`,
    overflow: "hidden",
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
    textAlign: "center",
  },
  name: { fontWeight: tokens.fontWeightSemibold },
  pinned: { position: "sticky", left: 0, zIndex: 1, backgroundColor: tokens.colorNeutralBackground1 },
  marked: { fontWeight: tokens.fontWeightBold, textDecorationLine: "underline", color: tokens.colorBrandForeground1 },
  cell: {
    boxSizing: "border-box",
    height: `${SIZE.row}px`,
    padding: "1px 4px",
    verticalAlign: "top",
    textAlign: "right",
    whiteSpace: "nowrap",
    overflow: "hidden",
    border: `0.5px solid ${tokens.colorNeutralStroke1}`,
    cursor: "default",
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "-3px" },
  },
  choosable: { cursor: "pointer", ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover } },
  chosen: { outline: `2px solid ${tokens.colorBrandForeground1}`, outlineOffset: "-2px" },
  cost: { display: "block", color: tokens.colorNeutralForeground2 },
  value: { display: "block", fontSize: tokens.fontSizeBase300, lineHeight: "18px" },
  amount: {
    backgroundColor: tokens.colorBrandBackground2,
    "& > :nth-child(3)": { fontWeight: tokens.fontWeightBold, fontSize: tokens.fontSizeBase400 },
  },
  figure: { "& > :nth-child(3)": { fontStyle: "italic", fontSize: tokens.fontSizeBase200 } },
  promising: {
    "& > :nth-child(3)": {
      fontStyle: "italic",
      fontSize: tokens.fontSizeBase200,
      fontWeight: tokens.fontWeightBold,
      color: tokens.colorBrandForeground1,
    },
  },
  struck: { backgroundColor: tokens.colorNeutralBackground3, textDecorationLine: "line-through" },
  overlay: {
    position: "absolute",
    top: 0,
    left: 0,
    pointerEvents: "none",
    color: tokens.colorBrandForeground1,
    fill: tokens.colorNeutralBackground1,
    stroke: "currentColor",
    strokeWidth: "2px",
    [FORCED_COLORS]: { color: "CanvasText", fill: "Canvas" },
  },
});

/** A tableau that can be walked with the arrow keys, with a loop drawn over it. */
export function TableauGrid({ terms, cells, margins, path, chosen, onChoose }: Props): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const words = terms.text.learn.tableau;
  const [rows, columns] = [cells.length, cells[0].length];
  const [cursor, setCursor] = useState<Route>({ row: 0, column: 0 });
  const body = useRef<HTMLTableSectionElement>(null);

  const widthOf = (texts: string[], least: number, most: number): number =>
    Math.min(
      most,
      texts.reduce((width, text) => Math.max(width, text.length * SIZE.character + 6), least),
    );
  const names = [...cells.map((_, row) => terms.source(row)), ...margins.map(({ below }) => below)];
  const nameWidth = widthOf(names, 32, 66) + SIZE.boldExtra;
  const cellWidths = cells[0].map((_, column) =>
    widthOf(
      cells.flatMap((line) => [line[column].cost, line[column].value, `   ${line[column].footnote ?? ""}`]),
      54,
      130,
    ),
  );
  const leftOf = (column: number): number =>
    cellWidths.slice(0, column).reduce((total, each) => total + each, nameWidth);
  const marginWidths = margins.map(({ right, entries }) =>
    widthOf([right.slice(0, 7), ...entries.slice(0, rows)], 26, 100),
  );
  const width = marginWidths.reduce((total, each) => total + each, leftOf(columns));
  const pointOf = ({ row, column }: Route): [number, number] => [
    leftOf(column) + SIZE.inset,
    SIZE.header + (row + 1) * SIZE.row - SIZE.inset,
  ];

  // A wide tableau scrolls sideways, and follows the cell that is being talked about.
  const scroller = useRef<HTMLDivElement>(null);
  const [from, to] = chosen ? [leftOf(chosen.column), leftOf(chosen.column + 1)] : [];
  useEffect(() => {
    const box = scroller.current;
    if (box && from && to) box.scrollLeft = Math.min(Math.max(box.scrollLeft, to - box.clientWidth), from - nameWidth);
  }, [from, to, nameWidth]);

  const onKeyDown = (event: KeyboardEvent, route: Route): void => {
    const step = STEPS[event.key];
    if (step) {
      const within = (index: number, count: number): number => Math.max(0, Math.min(count - 1, index));
      body.current?.rows[within(route.row + step[0], rows)].cells[1 + within(route.column + step[1], columns)].focus();
    } else if (event.key === "Enter" || event.key === " ") onChoose?.(route);
    else return;
    event.preventDefault();
  };
  const heading = (name: string, scope: "row" | "col", key?: number): ReactElement => (
    <th
      key={key}
      scope={scope}
      title={name}
      className={mergeClasses(styles.margin, styles.name, scope === "row" && styles.pinned)}
    >
      {name}
    </th>
  );
  const entry = ({ entries, marked }: Margin, line: number, key: number): ReactElement => (
    <td key={key} className={mergeClasses(styles.margin, marked === line && styles.marked)}>
      {entries[line]}
    </td>
  );
  const drawCell = ({ cost, value, footnote, look, description }: GridCell, route: Route): ReactElement => {
    const corner = path?.corners.find((each) => isSameRoute(each, route));
    const label = [
      terms.route(route),
      words.cost(cost),
      description,
      corner && (corner.gains ? words.plus : words.minus),
    ];
    const isChosen = chosen !== undefined && isSameRoute(chosen, route);
    return (
      <td
        key={route.column}
        role="gridcell"
        tabIndex={isSameRoute(route, cursor) ? 0 : -1}
        aria-selected={isChosen}
        className={mergeClasses(styles.cell, onChoose && styles.choosable, styles[look], isChosen && styles.chosen)}
        onFocus={() => setCursor(route)}
        onClick={() => onChoose?.(route)}
        onKeyDown={(event) => onKeyDown(event, route)}
      >
        <span className={layout.unseen}>{label.filter(Boolean).join(", ")}</span>
        <span aria-hidden className={styles.cost}>
          {cost}
        </span>
        <span aria-hidden className={styles.value}>
          {value}
        </span>
        <span aria-hidden className={mergeClasses(styles.cost, styles.name)}>
          {footnote}
        </span>
      </td>
    );
  };

  return (
    <div ref={scroller} className={styles.scroller}>
      <table role="grid" aria-label={words.label} className={styles.table} style={{ width }}>
        <colgroup>
          {[nameWidth, ...cellWidths, ...marginWidths].map((each, at) => (
            <col key={at} style={{ width: each }} />
          ))}
        </colgroup>
        <thead>
          <tr>
            <td className={styles.pinned} />
            {[...cells[0].map((_, column) => terms.destination(column)), ...margins.map(({ right }) => right)].map(
              (name, at) => heading(name, "col", at),
            )}
          </tr>
        </thead>
        <tbody ref={body}>
          {cells.map((line, row) => (
            <tr key={row}>
              {heading(terms.source(row), "row")}
              {line.map((cell, column) => drawCell(cell, { row, column }))}
              {margins.map((margin, at) => entry(margin, row, at))}
            </tr>
          ))}
          {margins.map((margin) => (
            <tr key={margin.below}>
              {heading(margin.below, "row")}
              {cells[0].map((_, column) => entry(margin, rows + column, column))}
            </tr>
          ))}
        </tbody>
      </table>
      {path && (
        <svg aria-hidden className={styles.overlay} width={width} height={SIZE.header + rows * SIZE.row}>
          <path fill="none" d={`M${path.corners.map(pointOf).join("L")}${path.isClosed ? "Z" : ""}`} />
          {path.corners.map((corner, at) => (
            <g key={at} data-corner={signOf(corner.gains ? 1 : -1)} transform={`translate(${pointOf(corner)})`}>
              <circle r={SIZE.badge} />
              <path d={corner.gains ? "M-4 0H4M0 -4V4" : "M-4 0H4"} />
            </g>
          ))}
        </svg>
      )}
    </div>
  );
}
