import { BorderStyleTypes, HorizontalAlign, type IStyleData, VerticalAlign, WrapStrategy } from "@univerjs/presets";
import { borderOf, type CellFormat, SIDES } from "../../host/workbook/formats";

const HORIZONTAL: Record<string, HorizontalAlign> = {
  Left: HorizontalAlign.LEFT,
  Center: HorizontalAlign.CENTER,
  CenterAcrossSelection: HorizontalAlign.CENTER,
  Right: HorizontalAlign.RIGHT,
};
const VERTICAL: Record<string, VerticalAlign> = { Top: VerticalAlign.TOP, Center: VerticalAlign.MIDDLE };

/** By line style, or by weight where the line is continuous. */
const LINES: Record<string, BorderStyleTypes> = {
  Hairline: BorderStyleTypes.HAIR,
  Thin: BorderStyleTypes.THIN,
  Medium: BorderStyleTypes.MEDIUM,
  Thick: BorderStyleTypes.THICK,
  Dash: BorderStyleTypes.DASHED,
  Dot: BorderStyleTypes.DOTTED,
  Double: BorderStyleTypes.DOUBLE,
};

export function toUniverStyle(format: CellFormat): IStyleData {
  const style: IStyleData = {};
  if (format.numberFormat && format.numberFormat !== "General") style.n = { pattern: format.numberFormat };
  if (format.fill) style.bg = { rgb: format.fill };
  if (format.fontColor) style.cl = { rgb: format.fontColor };
  if (format.fontSize) style.fs = format.fontSize;
  if (format.bold) style.bl = 1;
  if (format.italic) style.it = 1;
  if (format.wrapText) style.tb = WrapStrategy.WRAP;
  if (format.horizontalAlignment) style.ht = HORIZONTAL[format.horizontalAlignment];
  if (format.verticalAlignment) style.vt = VERTICAL[format.verticalAlignment];
  for (const side of SIDES) {
    const border = borderOf(format, side);
    if (border)
      style.bd = {
        ...style.bd,
        [side[0]]: { s: LINES[border.style] ?? LINES[border.weight], cl: { rgb: border.color } },
      };
  }
  return style;
}

/** The formats that typing, pasting or a keyboard shortcut can bring about in the grid. */
export function fromUniverStyle(style?: IStyleData | null | void): CellFormat {
  const hex = (color?: string | null | void): string | undefined =>
    color && /^#[\da-f]{6}$/i.test(color) ? color.toUpperCase() : undefined;
  const { n, bg, cl, bl, it } = style || {};
  return {
    numberFormat: n ? n.pattern : undefined,
    fill: hex(bg ? bg.rgb : null),
    fontColor: hex(cl ? cl.rgb : null),
    bold: bl ? true : undefined,
    italic: it ? true : undefined,
  };
}
