// Finds the named values in an input block, in either of its two layouts.

import { InputError } from "../../core/errors";
import { show } from "../../core/inputs/check";
import type { Quantity, Signature } from "../../core/inputs/quantity";
import { holdsData, isBlank, mayBeBlank } from "../../core/inputs/read-cell";
import type { Grid } from "../../core/inputs/read-table";
import { fold, namesGroup, nearest, nearlyMatches } from "../../core/inputs/spelling";

const FREE_TEXT = ["name", "note"];

/** A block with a header row, and one case in each row below it. */
export interface Schedule {
  readonly headerRow: number;
  /** The column of each input that has one. */
  readonly columns: ReadonlyMap<string, number>;
}

/** Makes a function that gives the input that a cell names, if any. */
function nameFinder(signature: Signature): (label: unknown) => string | undefined {
  const known = new Map(Object.keys(signature).map((name) => [fold(name), name]));
  return (label) => (typeof label === "string" ? known.get(fold(label)) : undefined);
}

/** Passes over a heading or a remark, but never over what may be a misspelt input. */
function checkUnknown(signature: Signature, label: unknown, values: readonly unknown[], place: string): void {
  const names = Object.keys(signature);
  const value = values.find(holdsData);
  if (typeof label !== "string" || isBlank(label)) {
    if (value !== undefined)
      throw new InputError(
        `${place} of inputs holds ${show(value)} and has no name. Name it, or leave it out of the range.`,
      );
    return;
  }
  if (FREE_TEXT.includes(fold(label))) return;
  if (values.every(mayBeBlank) && namesGroup(label, names)) return;
  const near = names.filter((name) => nearlyMatches(label, name));
  if (value !== undefined || near.length > 0) {
    const suggestion = nearest(label, near.length > 0 ? near : names);
    throw new InputError(`${show(label)} is not an input of this function. Did you mean ${suggestion}?`);
  }
}

const givenTwice = (name: string) => new InputError(`${name} is given twice in inputs. Remove one.`, name);

/** The block's header, if it has a row with three or more known names. */
export function findSchedule(signature: Signature, grid: Grid): Schedule | undefined {
  const nameOf = nameFinder(signature);
  const headerRow = grid.findIndex((cells) => new Set(cells.map(nameOf).filter(Boolean)).size >= 3);
  if (headerRow < 0) return undefined;

  // A value above the header looks as if it applied to every case, and would not.
  grid.slice(0, headerRow).forEach(([label, value]) => {
    const name = nameOf(label);
    if (name && !mayBeBlank(value))
      throw new InputError(`${name} is given above the schedule's header. Give it a column.`, name);
  });
  const columns = new Map<string, number>();
  grid[headerRow].forEach((label, column) => {
    const name = nameOf(label);
    if (name === undefined) {
      const values = grid.slice(headerRow + 1).map((cells) => cells[column]);
      checkUnknown(signature, label, values, `Column ${column + 1}`);
    } else if (columns.has(name)) throw givenTwice(name);
    else columns.set(name, column);
  });
  return { headerRow, columns };
}

function takesZero(quantity: Quantity): boolean {
  if (quantity.kind !== "number") return quantity.kind === "flag";
  const { min = 0, above = -1 } = quantity;
  return min <= 0 && above < 0;
}

/** The cell of each input in a block with names in its first column and values in its second. */
export function readOneCase(signature: Signature, grid: Grid): Record<string, unknown> {
  if (grid[0].length < 2) {
    throw new InputError(
      "inputs must be a range with names in its first column and values in its second, or a header row of names with one case in each row below.",
    );
  }
  if (findSchedule(signature, grid)) {
    throw new InputError(
      "inputs is a schedule: this function returns a table, so it takes one case, with names in a column and values beside them.",
    );
  }
  const nameOf = nameFinder(signature);
  const cells: Record<string, unknown> = {};
  // A heading such as "Footing" may share its name with an input below it, and its blank may arrive as 0.
  const isHeading = (name: string, row: number) =>
    !takesZero(signature[name]) && grid.slice(row + 1).some(([label]) => nameOf(label) === name);
  grid.forEach(([label, value], row) => {
    const name = nameOf(label);
    if (name === undefined) checkUnknown(signature, label, [value], `Row ${row + 1}`);
    else if (isBlank(value) || (value === 0 && isHeading(name, row))) return;
    else if (name in cells) throw givenTwice(name);
    else cells[name] = value;
  });
  return cells;
}
