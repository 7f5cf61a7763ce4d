import * as library from "../core";
import { isBlank } from "../core/inputs/read-cell";
import { toLiteral } from "../tasks/expression/excel";
import { address } from "./address";
import { PRODUCT } from "./builder";
import { COLUMN, FLAGS, STALE_NOTICE } from "./design-format";
import { findDesign, type DesignLayout } from "./open-design";
import type { CellEdit, FoundCell, FoundSheet } from "./workbook";

type Rows = FoundSheet["rows"];

const OUR_FORMULA = new RegExp(`(?<![A-Z0-9.])(${Object.keys(library).join("|")})\\.[A-Z0-9]+\\(`, "i");
const NOTICE = `Shared copy from ${PRODUCT}. It needs no add-in, and does not check its inputs.`;

/** A cell's present result as a constant. An error stays one, so that nothing is calculated from it. */
function frozen({ value, error }: FoundCell, row: number, column: number): CellEdit {
  return error ? { row, column, formula: "=NA()" } : { row, column, value };
}

/** A formula's cell and those that it spills into, which show a value and hold no formula of their own. */
function freezeSpill(rows: Rows, top: number, left: number): CellEdit[] {
  const spilled = (cell: FoundCell | undefined) =>
    cell !== undefined && !cell.formula && (cell.error !== undefined || !isBlank(cell.value));
  let [bottom, right] = [top, left];
  while (spilled(rows[top][right + 1])) right++;
  while (right > left && spilled(rows[bottom + 1]?.[left])) bottom++;
  return rows
    .slice(top, bottom + 1)
    .flatMap((cells, i) => cells.slice(left, right + 1).map((cell, j) => frozen(cell, top + i, left + j)));
}

/** A test, in plain Excel, that the inputs are still those for which values were frozen. */
function inputsUnchanged(rows: Rows, { places, nameColumn }: DesignLayout): string {
  const column = nameColumn + 1;
  const tests = Object.values(places).map(({ row, rows: height, columns }) => {
    if (height === 1) {
      const { value } = rows[row][column];
      const cell = address(row, column);
      return typeof value === "number"
        ? `ABS(${cell}-(${value}))<=${Math.abs(value) * 1e-12}`
        : `${cell}=${toLiteral(value ?? "")}`;
    }
    const numbers = rows
      .slice(row, row + height)
      .flatMap((cells) =>
        cells.slice(column, column + columns).map(({ value }) => (typeof value === "number" ? value : 0)),
      );
    const [range, squares] = [
      address(row, column, row + height - 1, column + columns - 1),
      numbers.reduce((sum, value) => sum + value ** 2, 0),
    ];
    const sum = numbers.reduce((total, value) => total + value, 0);
    return `ABS(SUMSQ(${range})-${squares})+ABS(SUM(${range})-(${sum}))<=${(1 + squares) * 1e-11}`;
  });
  return `IFERROR(AND(${tests.join(",")}),FALSE)`;
}

/** The changes that make a copy of a design sheet open without the add-in. Throws an error that is fit to show. */
export function shareCopy(found: FoundSheet): { name: string; edits: CellEdit[] } {
  const { rows } = found;
  const layout = findDesign(found);
  const [value, check, flag] = [COLUMN.value, COLUMN.check, COLUMN.flag].map(
    (column) => column - COLUMN.name + layout.nameColumn,
  );
  if (rows.some((cells) => cells.some(({ error }) => error === "#BUSY!" || error === "#NAME?"))) {
    throw new Error(`"${found.name}" has cells that are not calculated yet. Let it finish, and try again.`);
  }

  const edits = new Map<string, CellEdit>();
  const edit = (...changes: CellEdit[]) =>
    changes.forEach((change) => edits.set(`${change.row},${change.column}`, change));
  let anyFrozen = false;
  rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      if (!cell.formula || !OUR_FORMULA.test(cell.formula)) return;
      const isEntry =
        column === value && typeof cells[layout.nameColumn].value === "string" && !cells[layout.nameColumn].formula;
      if (isEntry && cells[flag]?.formula?.includes(FLAGS.agrees)) {
        return edit({ row, column, formula: `=${address(row, check)}` }, { row, column: flag, value: FLAGS.plain });
      }
      anyFrozen = true;
      if (isEntry) {
        // A text result is merged across the flag's column, so its label carries the mark.
        if (typeof cell.value !== "string" || cell.error)
          return edit(frozen(cell, row, column), { row, column: flag, value: FLAGS.frozen });
        const label = cells.findIndex((each) => !isBlank(each.value));
        return edit(frozen(cell, row, column), {
          row,
          column: label,
          value: `${cells[label].value} (${FLAGS.frozen})`,
        });
      }
      edit(...freezeSpill(rows, row, column));
      const isHeading = (above: FoundCell[], i: number) =>
        i < row &&
        above.filter((each) => !isBlank(each.value)).length === 1 &&
        above.every((each) => !each.formula && typeof each.value !== "number");
      const heading = rows.findLastIndex(isHeading);
      const place = rows[heading]?.findIndex((each) => !isBlank(each.value));
      if (heading > layout.markRow)
        edit({ row: heading, column: place, value: `${rows[heading][place].value} (${FLAGS.frozen})` });
    }),
  );

  const noticeRow = rows.findIndex((cells) =>
    cells.some(
      (cell) => String(cell.value).includes("Quakewall") && /design sheet|Shared copy/.test(String(cell.value)),
    ),
  );
  const row = noticeRow >= 0 ? noticeRow : Math.max(layout.markRow - 1, 0);
  const column = Math.max(
    rows[row].findIndex((cell) => !isBlank(cell.value)),
    0,
  );
  const fresh = toLiteral(`${NOTICE} Values marked frozen do not follow them.`);
  edit(
    anyFrozen
      ? { row, column, formula: `=IF(${inputsUnchanged(rows, layout)},${fresh},${toLiteral(STALE_NOTICE)})` }
      : { row, column, value: NOTICE },
  );
  return { name: `${found.name.slice(0, 22)} (shared)`, edits: [...edits.values()] };
}
