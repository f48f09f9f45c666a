import type { Alignment, Border, BorderStyle, Color, Style } from "@protobi/exceljs";
import { borderOf, type CellFormat, SIDES } from "../../host/workbook/formats";

/** A file measures columns in characters of the standard font. */
export const POINTS_PER_CHARACTER = 5.25;

/** Each line of the file format, as the API's style and weight. */
const LINES: [BorderStyle, string, string][] = [
  ["thin", "Continuous", "Thin"],
  ["hair", "Continuous", "Hairline"],
  ["medium", "Continuous", "Medium"],
  ["thick", "Continuous", "Thick"],
  ["dashed", "Dash", "Thin"],
  ["mediumDashed", "Dash", "Medium"],
  ["dotted", "Dot", "Thin"],
  ["double", "Double", "Thick"],
  ["dashDot", "DashDot", "Thin"],
  ["dashDotDot", "DashDotDot", "Thin"],
  ["slantDashDot", "SlantDashDot", "Medium"],
];

/** Alignments are spelled alike but for the first letter, with these exceptions. */
const CENTERED = { horizontal: ["CenterAcrossSelection", "centerContinuous"], vertical: ["Center", "middle"] };

function toAlignment<Axis extends keyof typeof CENTERED>(axis: Axis, name?: string): Alignment[Axis] | undefined {
  if (!name || name === "General") return undefined;
  return (name === CENTERED[axis][0] ? CENTERED[axis][1] : name.toLowerCase()) as Alignment[Axis];
}

function fromAlignment(axis: keyof typeof CENTERED, name?: string): string | undefined {
  return name === CENTERED[axis][1] ? CENTERED[axis][0] : name && name[0].toUpperCase() + name.slice(1);
}

export const toColor = (hex: string): Partial<Color> => ({ argb: `FF${hex.slice(1)}` });

/** `theme` holds the workbook's theme colours as RRGGBB. A tint mixes in white, or black if it is negative. */
export function fromColor(
  color: (Partial<Color> & { tint?: number }) | undefined,
  theme: string[],
): string | undefined {
  const hex = color?.argb?.slice(-6) ?? theme[color?.theme ?? -1];
  const tint = color?.tint ?? 0;
  const channels = hex
    ?.match(/../g)
    ?.map((pair) => parseInt(pair, 16) * (1 - Math.abs(tint)) + 255 * Math.max(tint, 0));
  return (
    channels &&
    `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, "0").toUpperCase()).join("")}`
  );
}

export function toXlsxStyle(format: CellFormat): Partial<Style> {
  const { bold, italic, fontColor, fontSize = 11, fill, wrapText } = format;
  const border: Record<string, Partial<Border>> = {};
  for (const side of SIDES) {
    const line = borderOf(format, side);
    if (!line) continue;
    const alike = LINES.filter(([, style]) => style === line.style);
    border[side] = {
      style: (alike.find(([, , weight]) => weight === line.weight) ?? alike[0])[0],
      color: toColor(line.color),
    };
  }
  return {
    numFmt: format.numberFormat,
    font: { name: "Calibri", size: fontSize, bold, italic, color: fontColor ? toColor(fontColor) : undefined },
    fill: fill ? { type: "pattern", pattern: "solid", fgColor: toColor(fill) } : undefined,
    alignment: {
      horizontal: toAlignment("horizontal", format.horizontalAlignment),
      vertical: toAlignment("vertical", format.verticalAlignment),
      wrapText,
    },
    border,
  };
}

/** Only what differs from an unformatted cell. */
export function fromXlsxStyle({ numFmt, font, fill, alignment, border }: Partial<Style>, theme: string[]): CellFormat {
  const fontColor = fromColor(font?.color, theme);
  const format: CellFormat = {
    numberFormat: numFmt === "General" ? undefined : numFmt,
    bold: font?.bold,
    italic: font?.italic,
    fontSize: font?.size === 11 ? undefined : font?.size,
    fontColor: fontColor === "#000000" ? undefined : fontColor,
    fill: fill?.type === "pattern" && fill.pattern === "solid" ? fromColor(fill.fgColor, theme) : undefined,
    horizontalAlignment: fromAlignment("horizontal", alignment?.horizontal),
    verticalAlignment: fromAlignment("vertical", alignment?.vertical),
    wrapText: alignment?.wrapText,
  };
  for (const side of SIDES) {
    const line = border?.[side];
    if (!line?.style) continue;
    [, format[`${side}BorderStyle`], format[`${side}BorderWeight`]] =
      LINES.find(([name]) => name === line.style) ?? LINES[0];
    format[`${side}BorderColor`] = fromColor(line.color, theme);
  }
  return Object.fromEntries(Object.entries(format).filter(([, value]) => value));
}
