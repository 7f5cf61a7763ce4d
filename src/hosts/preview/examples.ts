import type { Cell, CellStyle, Sheet } from "../../sheets/workbook";

const NAVY = "#17365D";
const GREY = "#595959";
const COLUMNS = 6;

const text = (value: string, style?: CellStyle): Cell => ({ value, style });
const note = (value: string): Cell => text(value, { color: GREY });
const inputStyle = (format: string): CellStyle => ({ fill: "#FFF8E1", color: "#0B4FA8", box: "#D9D2B8", format });

function heading(title: string): Cell[] {
  return [{ value: title, span: COLUMNS, style: { bold: true, color: "#FFFFFF", fill: NAVY } }];
}

function input(label: string, symbol: string, value: number, format: string, unit: string): (Cell | null)[] {
  return [text(label), text(symbol, { italic: true }), { value, style: inputStyle(format) }, note(` ${unit}`)];
}

function result(label: string, symbol: string, formula: string, format: string, unit: string): (Cell | null)[] {
  const answer = { formula, style: { bold: true, format, align: "right" } } satisfies Cell;
  return [text(label), text(symbol, { italic: true }), answer, note(` ${unit}`), { ...note(` ${formula}`), span: 2 }];
}

const SWEEP_KH = [0, 0.1, 0.2, 0.3];
const SWEEP_PHI = [30, 34, 38];
const SWEEP = "=MO.KAE(B22:D22, C8, A23:A26)";

/** The sheet that the preview opens on. */
export const EXAMPLES: Sheet = {
  name: "Examples",
  columnWidths: [38, 9, 9, 9, 22, 22],
  rowHeights: { 0: 28 },
  rows: [
    [text("Quakewall: worked examples", { bold: true, size: 16, color: NAVY })],
    [note("Change a shaded cell, or type a formula such as =MO.KAE(34, 17, 0.15, 0.075) in an empty one.")],
    [],
    heading("Wall, soil and shaking"),
    input("Height of the wall", "H", 5, "0.0", "m"),
    input("Unit weight of the backfill", "gamma", 17.3, "0.0", "kN/m³"),
    input("Soil friction angle", "phi", 34, "0.0", "°"),
    input("Wall friction angle", "delta", 17, "0.0", "°"),
    input("Horizontal seismic coefficient", "kh", 0.15, "0.000", "g"),
    input("Vertical seismic coefficient", "kv", 0.075, "0.000", "g"),
    input("Yield coefficient of the wall", "ky", 0.12, "0.000", "g"),
    input("Peak ground acceleration", "pga", 0.3, "0.000", "g"),
    input("Peak ground velocity", "pgv", 0.3, "0.00", "m/s"),
    [],
    heading("Results"),
    result("Active coefficient (Mononobe-Okabe)", "KAE", "=MO.KAE(C7, C8, C9, C10)", "0.000", ""),
    result("Total thrust on a wall that can move", "PAE", "=MO.PAE(C6, C5, C7, C8, C9, C10)", "0.0", "kN/m"),
    result("Added thrust on one that cannot (Wood)", "ΔP", "=WOOD.DP(C6, C5, C9)", "0.0", "kN/m"),
    result("Sliding of the wall (Richards-Elms)", "d", "=RE.DISP(C11, C12, C13)", "0.000", "m"),
    [
      note(
        "A formula takes kv with the sign that you give it. The pane tries both signs, so its thrust can be greater.",
      ),
    ],
    heading("A sweep: one formula fills the table of KAE"),
    [
      text("kh down, phi across", { italic: true, align: "right" }),
      ...SWEEP_PHI.map((value) => ({ value, style: inputStyle("0") })),
      { ...note(` ${SWEEP}`), span: 2 },
    ],
    ...SWEEP_KH.map((value, row) => [
      { value, style: inputStyle("0.00") },
      ...SWEEP_PHI.map((_, column) => ({
        formula: row + column === 0 ? SWEEP : undefined,
        style: { format: "0.000" },
      })),
    ]),
    [],
    heading("An error says what is wrong: select the cell to read its message"),
    result("A 25° slope cannot stand at kh 0.3", "KAE", "=MO.KAE(34, 17, 0.3, 0, 25)", "0.000", ""),
  ],
};
