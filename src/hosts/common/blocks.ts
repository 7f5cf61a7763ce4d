import type { Cell, Sheet } from "../../sheets/workbook";
import type { Block } from "./address";

/**
 * Gathers cells that share a property into rectangles, so that a column of a million cells is formatted in one call.
 * A merged cell lends the property to every column that it spans.
 */
export function blocksOf<T>(rows: Sheet["rows"], pick: (cell: Cell) => T | undefined): (Block & { value: T })[] {
  const blocks: (Block & { value: T })[] = [];
  let above = new Map<string, Block>();
  rows.forEach((cells, row) => {
    const runs: (Block & { value: T; key: string })[] = [];
    cells.forEach((cell, column) => {
      const value = cell ? pick(cell) : undefined;
      if (value === undefined) return;
      const [key, columnCount, last] = [JSON.stringify(value), cell?.span ?? 1, runs.at(-1)];
      if (last?.key === key && last.column + last.columnCount === column) last.columnCount += columnCount;
      else runs.push({ row, column, rowCount: 1, columnCount, value, key });
    });

    const here = new Map<string, Block>();
    for (const { key, ...run } of runs) {
      const place = `${run.column} ${run.columnCount} ${key}`;
      const continued = above.get(place);
      if (continued) continued.rowCount++;
      else blocks.push(run);
      here.set(place, continued ?? run);
    }
    above = here;
  });
  return blocks;
}

export function mergesOf(rows: Sheet["rows"]): Block[] {
  const merges: Block[] = [];
  rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      if (cell?.span && cell.span > 1) merges.push({ row, column, rowCount: 1, columnCount: cell.span });
    }),
  );
  return merges;
}
