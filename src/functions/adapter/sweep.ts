import { InputError } from "../../core/errors";
import type { Method } from "../../core/inputs/method";
import type { Signature } from "../../core/inputs/quantity";
import type { Grid } from "../../core/inputs/read-table";
import { CaseReader } from "./case-reader";
import { answer, checkSize, toCell, toCellError, toGrid, type Cells } from "./cells";

export type Arguments<S> = { readonly [K in keyof S]: unknown };

interface Range {
  readonly name: string;
  readonly grid: Grid;
  readonly rows: number;
  readonly columns: number;
}

/** Parts the arguments that are ranges of cases from the single values and the tables that are read whole. */
export function partArguments<S extends Signature>(signature: S, given: Arguments<S>) {
  const ranges: Range[] = [];
  const fixed: Record<string, unknown> = {};
  for (const [name, quantity] of Object.entries(signature)) {
    const grid = toGrid(given[name]);
    if (quantity.kind === "table") fixed[name] = grid;
    else if (grid.length === 1 && grid[0].length === 1) fixed[name] = grid[0][0];
    else ranges.push({ name, grid, rows: grid.length, columns: grid[0].length });
  }
  return { ranges, fixed };
}

/** The size of the result one way. As in Excel's arithmetic, a single row or column stretches to fit. */
function extent(ranges: readonly Range[], way: "rows" | "columns"): number {
  const [first, ...others] = ranges.filter((range) => range[way] > 1);
  const odd = others.find((range) => range[way] !== first[way]);
  if (odd) {
    throw new InputError(
      `${first.name} has ${first[way]} ${way} and ${odd.name} has ${odd[way]}: ranges must match, or be a single row or column.`,
    );
  }
  return first ? first[way] : 1;
}

/** Calculates a method for every element of its arguments. A failing element is an error in its own cell alone. */
export function sweep<S extends Signature>({ signature, compute }: Method<S, number>, given: Arguments<S>): Cells {
  return answer(() => {
    const { ranges, fixed } = partArguments(signature, given);
    const [rows, columns] = [extent(ranges, "rows"), extent(ranges, "columns")];
    checkSize(rows, columns);
    const reader = new CaseReader(
      signature,
      ranges.map(({ name }) => name),
      fixed,
    );
    const { slots } = reader;

    const calculate = (row: number, column: number): unknown => {
      try {
        for (let i = 0; i < ranges.length; i++) {
          const range = ranges[i];
          reader.set(slots[i], range.grid[range.rows === 1 ? 0 : row][range.columns === 1 ? 0 : column]);
        }
        return toCell(compute(reader.checked()));
      } catch (error) {
        return toCellError(error);
      }
    };

    const cells: Cells = new Array(rows);
    for (let row = 0; row < rows; row++) {
      const line = [calculate(row, 0)];
      for (let column = 1; column < columns; column++) line.push(calculate(row, column));
      cells[row] = line;
    }
    return cells;
  });
}
