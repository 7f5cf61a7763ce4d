// The look that all our sheets share, and a builder that lays one out from the top down.

import packageFile from "../../package.json";
import type { Measure } from "../core/inputs/method";
import { unitLabel, type Dimension, type UnitSystem } from "../core/units";
import { address } from "./address";
import type { Cell, CellStyle, Chart, Highlight, Sheet } from "./workbook";

export const PRODUCT = `Quakewall ${packageFile.version}`;

const NAVY = "#1F3A5F";
const RULE = "#D9DEE5";

export const STYLE = {
  title: { bold: true, size: 16, color: NAVY },
  heading: { bold: true, size: 11, color: "#FFFFFF", fill: NAVY },
  subheading: { bold: true, size: 10, color: NAVY, fill: "#E8EDF4" },
  columnHeading: { bold: true, size: 9, color: NAVY, underline: NAVY },
  text: { size: 10 },
  ruled: { size: 10, underline: RULE },
  aside: { size: 9, color: "#5B6573" },
  input: { size: 10, color: "#0B3FA8", fill: "#FFF8DC", box: "#D8C98A" },
} as const satisfies Record<string, CellStyle>;

export const GOOD = { color: "#0E5C1F", fill: "#DFF3E1" };
export const BAD = { color: "#9B1116", fill: "#FBE0E0" };
export const WARNING = { color: "#7A4A00", fill: "#FFEFC9" };

/** The Excel number format of a result. */
export function numberFormat(dimension: Dimension | undefined, system: UnitSystem): string {
  switch (dimension) {
    case undefined:
    case "count":
      return "General";
    case "angle":
    case "waveSpeed":
      return "0.0";
    case "length":
    case "frequency":
      return "0.00";
    case "displacement":
      return "0.0000";
    case "fraction":
      return "0.0%";
    case "flexibility":
    case "stiffness":
      return "0.00E+00";
    case "unitWeight":
    case "pressure":
    case "force":
    case "moment":
    case "pileForce":
    case "pileMoment":
      return system === "SI" ? "#,##0.0" : "#,##0";
    default:
      return "0.000";
  }
}

/** A column's heading, such as "Depth (m)". */
export function titled({ label, dimension }: Pick<Measure, "label" | "dimension">, system: UnitSystem): string {
  const unit = dimension && unitLabel(dimension, system);
  return unit ? `${label} (${unit})` : label;
}

export class SheetBuilder {
  private readonly rows: (Cell | null)[][] = [];
  private readonly rowHeights: Record<number, number> = {};
  private readonly charts: Chart[] = [];
  private readonly highlights: Highlight[] = [];
  /** The zero-based row that `add` fills next. */
  next = 0;

  /** @param columnWidths Those of the printed columns, in characters. */
  constructor(private readonly columnWidths: readonly number[]) {}

  /** Adds a row, tall enough for its wrapped text, and returns its index. A formula's `value` serves only to size it. */
  add(cells: readonly (Cell | null)[] = []): number {
    const row = this.next++;
    cells.forEach((cell, column) => cell && this.put(row, column, cell));
    const lines = Math.max(...cells.map((cell, column) => (cell?.style?.wrap ? this.linesOf(cell, column) : 1)));
    if (lines > 1) this.rowHeights[row] = 13 * lines + 3;
    return row;
  }

  put(row: number, column: number, cell: Cell): void {
    while (this.rows.length <= row) this.rows.push([]);
    while (this.rows[row].length < column) this.rows[row].push(null);
    this.rows[row][column] = cell.formula ? { ...cell, value: undefined } : cell;
  }

  title(text: string): void {
    this.rowHeights[this.add([{ value: text, style: STYLE.title, span: this.columnWidths.length }])] = 26;
  }

  /** A dark bar across the page, after a gap. */
  heading(text: string): void {
    this.add();
    this.rowHeights[this.add([{ value: text, style: STYLE.heading, span: this.columnWidths.length }])] = 19;
  }

  /** Text across the page, wrapped where it needs more than a line. */
  paragraph(text: string, style: CellStyle = STYLE.text): number {
    return this.add([this.text(text, style, this.columnWidths.length)]);
  }

  /** A cell of text that is merged across `span` columns from `column`, and wraps if it must. */
  text(value: string, style: CellStyle, span: number, column = 0): Cell {
    const cell = { value, style, span };
    return this.linesOf(cell, column) > 1 ? { ...cell, style: { ...style, wrap: true } } : cell;
  }

  /** Without `text`, it colours any cell that shows something. */
  highlight(range: string, text: string | undefined, colours: Pick<Highlight, "color" | "fill">): void {
    this.highlights.push({ range, text, ...colours });
  }

  /** Leaves room for a chart, and returns the function that draws it there once its ranges are known. */
  roomForChart(rows = 17): (chart: Omit<Chart, "place">) => void {
    const place = address(this.next, 0, this.next + rows - 1, this.columnWidths.length - 1);
    this.next += rows + 1;
    return (chart) => this.charts.push({ ...chart, place });
  }

  /** @param extraWidths Those of any columns beyond the printed ones. */
  finish(name: string, options: { extraWidths?: readonly number[]; landscape?: boolean } = {}): Sheet {
    const { rows, rowHeights, charts, highlights, columnWidths } = this;
    const { extraWidths = [], landscape } = options;
    const printArea = address(0, 0, this.next - 1, columnWidths.length - 1);
    return {
      name,
      columnWidths: [...columnWidths, ...extraWidths],
      rows,
      rowHeights,
      charts,
      highlights,
      printArea,
      landscape,
    };
  }

  /** An estimate. A column's width counts digits of the 11-point default font, and prose is a little narrower. */
  private linesOf({ value, style, span = 1 }: Cell, column: number): number {
    const width = this.columnWidths.slice(column, column + span).reduce((sum, each) => sum + each, 0);
    const room = (width * 12) / (style?.size ?? 11);
    let lines = 0;
    for (const paragraph of String(value ?? "").split("\n")) {
      let used = 0;
      lines++;
      for (const word of paragraph.split(" ")) {
        if (used > 0 && used + word.length > room) [lines, used] = [lines + 1, 0];
        used += word.length + 1;
      }
    }
    return lines;
  }
}
