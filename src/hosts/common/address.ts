import { address } from "../../sheets/address";

/** A rectangle of cells. `row` and `column` are zero-based. */
export interface Block {
  row: number;
  column: number;
  rowCount: number;
  columnCount: number;
}

export function blockAddress({ row, column, rowCount, columnCount }: Block): string {
  if (rowCount * columnCount === 1) return address(row, column);
  return address(row, column, row + rowCount - 1, column + columnCount - 1);
}

/** The part of a selection that lies between A1 and the last used cell, so that a whole column is cheap to read. */
export function withinUsed(selection: Block, used: Block): Block {
  const rowCount = Math.min(selection.rowCount, used.row + used.rowCount - selection.row);
  const columnCount = Math.min(selection.columnCount, used.column + used.columnCount - selection.column);
  const isEmpty = rowCount <= 0 || columnCount <= 0;
  return { ...selection, rowCount: isEmpty ? 0 : rowCount, columnCount: isEmpty ? 0 : columnCount };
}
