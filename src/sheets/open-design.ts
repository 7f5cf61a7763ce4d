import { isBlank } from "../core/inputs/read-cell";
import { SYSTEM_LENGTH } from "../core/units";
import { TASKS } from "../tasks";
import { RECORDED } from "../tasks/records/task";
import { HEADING_LABELS, type Design, type Heading, type Task } from "../tasks/task";
import { KEYS, SHEET_FORMAT } from "./design-format";
import type { FoundCell, FoundSheet } from "./workbook";

/** Where the parts of a design sheet now lie. */
export interface DesignLayout {
  readonly task: Task;
  readonly markRow: number;
  readonly nameColumn: number;
  /** The row that has this word in the name column. */
  rowOf(name: string): number | undefined;
  /** The rows and the columns of each input: one cell, or a table with its header. */
  readonly places: Readonly<Record<string, { row: number; rows: number; columns: number }>>;
}

const shown = (cell: FoundCell | undefined) => cell?.error ?? cell?.value ?? null;

/** Finds a design on a sheet, whatever rows the user has added. Throws an error that is fit to show. */
export function findDesign({ name: sheetName, rows }: FoundSheet): DesignLayout {
  const isMark = (cell: FoundCell, column: number, cells: FoundCell[]) =>
    cell.value === KEYS.format && typeof cells[column + 1]?.value === "number";
  const markRow = rows.findIndex((cells) => cells.some(isMark));
  if (markRow < 0)
    throw new Error(
      `"${sheetName}" is not a Quakewall design sheet: the sheet of one design, rather than a schedule or your own. Show one, and try again.`,
    );
  const nameColumn = rows[markRow].findIndex(isMark);

  const format = rows[markRow][nameColumn + 1].value;
  if (format !== SHEET_FORMAT) {
    throw new Error(
      `"${sheetName}" has sheet format ${format}, and this version of Quakewall reads format ${SHEET_FORMAT}. Update the add-in.`,
    );
  }
  const names = rows.map((cells) => cells[nameColumn]?.value);
  const rowOf = (name: string) => {
    const [first, last] = [names.indexOf(name), names.lastIndexOf(name)];
    if (first !== last)
      throw new Error(`${name} stands in rows ${first + 1} and ${last + 1} of "${sheetName}". Remove one.`);
    return first < 0 ? undefined : first;
  };
  const id = rows[rowOf(KEYS.task) ?? -1]?.[nameColumn + 1]?.value;
  const task = [...TASKS, RECORDED].find((candidate) => candidate.id === id);
  if (!task)
    throw new Error(
      `"${sheetName}" names no task that this version of Quakewall knows: its task cell holds "${id ?? ""}".`,
    );

  const places = Object.entries(task.inputs).flatMap(([name, quantity]) => {
    const row = rowOf(name);
    if (row === undefined) return [];
    const header = rows[row].slice(nameColumn + 1).map(({ value }) => value);
    const columns =
      quantity.kind === "table"
        ? header.filter((value) => quantity.columns.some((column) => column.name === value)).length
        : 0;
    if (columns === 0) return [[name, { row, rows: 1, columns: 1 }] as const];
    const end = names.indexOf(KEYS.endOfTable, row);
    if (end < 0)
      throw new Error(`The table ${name} on "${sheetName}" has lost the row marked "${KEYS.endOfTable}" below it.`);
    return [[name, { row, rows: end - row, columns }] as const];
  });
  return { task, markRow, nameColumn, rowOf, places: Object.fromEntries(places) };
}

function readHeading(rows: FoundSheet["rows"]): Heading {
  const valueOf = (label: string) => {
    for (const cells of rows) {
      const column = cells.findIndex(({ value }) => !isBlank(value));
      if (cells[column]?.value === label) return String(shown(cells[column + 1]) ?? "");
    }
    return "";
  };
  return Object.fromEntries(
    Object.entries(HEADING_LABELS).map(([field, label]) => [field, valueOf(label)]),
  ) as unknown as Heading;
}

/** The design on a sheet, as it stands there. A bad value comes too, for the form to explain. */
export function openDesign(found: FoundSheet): Design {
  const { task, nameColumn, rowOf, places } = findDesign(found);
  const valueOf = (name: string) => shown(found.rows[rowOf(name) ?? -1]?.[nameColumn + 1]);
  const system = valueOf(KEYS.system);
  if (system !== "SI" && system !== "US") throw new Error(`The system cell of "${found.name}" must hold SI or US.`);
  if (valueOf(KEYS.unit) !== SYSTEM_LENGTH[system]) {
    throw new Error(
      `The unit cell of "${found.name}" must hold ${SYSTEM_LENGTH[system]}, as the sheet is in ${system} units.`,
    );
  }

  const entries = Object.entries(places).map(([name, { row, rows, columns }]) => {
    const grid = found.rows
      .slice(row, row + rows)
      .map((cells) => cells.slice(nameColumn + 1, nameColumn + 1 + columns).map(shown));
    const quantity = task.inputs[name];
    if (rows === 1 || quantity.kind !== "table") return [name, grid[0][0]];
    // In the table's own column order, without the header or blank rows.
    const order = quantity.columns.map((column) => grid[0].indexOf(column.name));
    const filled = grid.slice(1).filter((cells) => !cells.every(isBlank));
    return [name, filled.map((cells) => order.map((column) => cells[column] ?? null))];
  });
  return { task, system, entries: Object.fromEntries(entries), heading: readHeading(found.rows) };
}
