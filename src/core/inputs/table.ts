import { InputError } from "../errors";
import { checkValue } from "./check";
import type { NamedColumn, Rows } from "./quantity";

/** A checked row of a table, with its number in the user's range, from 1. */
export interface NumberedRow {
  readonly row: number;
  readonly values: readonly (number | undefined)[];
}

export function refuseRow(table: string, row: number, complaint: string): InputError {
  return new InputError(`${table}, row ${row}: ${complaint}`, table);
}

/** Runs a check on one row of a table, and makes its complaint name the row. */
export function inRow<T>(table: string, row: number, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw error instanceof InputError ? refuseRow(table, row, error.message) : error;
  }
}

/** Checks each cell against its column, puts defaults in place and leaves out the empty rows. */
export function checkRows(table: string, columns: readonly NamedColumn[], rows: Rows, maxRows: number): NumberedRow[] {
  const names = columns.map(({ name }) => name).join(", ");
  if (!Array.isArray(rows) || !rows.every(Array.isArray))
    throw new InputError(`${table} must be rows of ${names}.`, table);
  const checked: NumberedRow[] = [];
  (rows as Rows).forEach((cells, index) => {
    if (cells.length === 0) return;
    const row = index + 1;
    if (checked.length === maxRows) throw refuseRow(table, row, `the limit is ${maxRows.toLocaleString("en")} rows.`);
    if (cells.length > columns.length) throw refuseRow(table, row, `it must hold ${names} and nothing more.`);
    const check = () =>
      columns.map(({ name, quantity }, i) => checkValue(name, quantity, cells[i]) as number | undefined);
    checked.push({ row, values: inRow(table, row, check) });
  });
  return checked;
}
