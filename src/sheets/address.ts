/** The letters of a zero-based column. */
function columnName(column: number): string {
  return (column >= 26 ? columnName(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

/** The A1 address of a zero-based cell, or of the range from it to another. */
export function address(row: number, column: number, lastRow?: number, lastColumn = column): string {
  const first = `${columnName(column)}${row + 1}`;
  return lastRow === undefined ? first : `${first}:${address(lastRow, lastColumn)}`;
}
