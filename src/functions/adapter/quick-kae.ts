import { LEAST_FRICTION } from "../../core/inputs/quantities";
import { abs, min } from "../../core/math";
import { activeClosedForm } from "../../core/pressure/planar-wedge";
import type { Cells } from "./cells";
import type { Column, Shortcut } from "./sweep";

/** Rows are read a batch at a time, few enough to stay in the processor's cache. */
const BATCH = 256;

/** Copies the numbers of some rows of a column, with NaN for a cell that needs the full check. */
function read({ grid, mask, low, high }: Column, first: number, end: number, into: Float64Array): void {
  for (let row = first; row < end; row++) {
    const cell = grid[row & mask][0];
    // Two stores, because a choice between a number and the global NaN makes V8 put every number on the heap.
    if (typeof cell === "number" && cell >= low && cell <= high) into[row - first] = cell;
    else into[row - first] = NaN;
  }
}

/** MO.KAE is so cheap that reading its inputs by name would cost more than the formula. Here they go by position. */
export const quickKae: Shortcut = (columns, rows, calculate) => {
  const batches = columns.map(() => new Float64Array(BATCH));
  const [phi, delta, kh, kv, slope, batter] = batches;
  const cells: Cells = new Array(rows);
  for (let first = 0; first < rows; first += BATCH) {
    const end = min(first + BATCH, rows);
    for (let i = 0; i < columns.length; i++) read(columns[i], first, end, batches[i]);
    for (let row = first, i = 0; row < end; row++, i++) {
      const K = activeClosedForm(phi[i], delta[i], kh[i] / (1 - kv[i]), slope[i], batter[i]);
      cells[row] = K >= 0 && phi[i] >= LEAST_FRICTION && abs(delta[i]) <= phi[i] ? [K] : [calculate(row)];
    }
  }
  return cells;
};
