import {
  BooleanNumber,
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  type ICellData,
  type IStyleData,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
import type { Cell, CellStyle } from "../../sheets/workbook";
import { mayBeMisread } from "../common/sheet-rules";

/** Sheets are laid out for Excel's 11-point default. Arial is on every machine, and as wide at 10 points. */
const FONT_SCALE = 10 / 11;
const ALIGNMENTS = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };

export const DEFAULT_STYLE: IStyleData = { ff: "Arial", fs: 10, vt: VerticalAlign.MIDDLE };

export function toStyle({
  bold,
  italic,
  size,
  color,
  fill,
  align,
  wrap,
  format,
  box,
  underline,
}: CellStyle): IStyleData {
  const line = (rgb: string) => ({ s: BorderStyleTypes.THIN, cl: { rgb } });
  const style: IStyleData = { ...DEFAULT_STYLE };
  if (bold) style.bl = BooleanNumber.TRUE;
  if (italic) style.it = BooleanNumber.TRUE;
  if (size) style.fs = Math.round(size * FONT_SCALE * 2) / 2;
  if (color) style.cl = { rgb: color };
  if (fill) style.bg = { rgb: fill };
  if (align) style.ht = ALIGNMENTS[align];
  if (wrap) Object.assign(style, { tb: WrapStrategy.WRAP, vt: VerticalAlign.TOP });
  if (format) style.n = { pattern: format };
  if (box) style.bd = { t: line(box), b: line(box), l: line(box), r: line(box) };
  if (underline) style.bd = { ...style.bd, b: line(underline) };
  return style;
}

export function toContent({ value, formula }: Pick<Cell, "value" | "formula">): ICellData {
  if (formula) return { f: formula };
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  if (!value) return {};
  return { v: value, t: mayBeMisread(value) ? CellValueType.FORCE_STRING : CellValueType.STRING };
}
