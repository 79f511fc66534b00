/** Rows as lines of text, with each column as wide as its widest cell. */
export function inColumns(rows: readonly (readonly string[])[]): string {
  const widthOf = (column: number): number => Math.max(...rows.map((cells) => cells[column]?.length ?? 0));
  const line = (cells: readonly string[]): string =>
    cells.map((cell, column) => cell.padEnd(widthOf(column))).join('  ');
  return rows.map((cells) => line(cells).trimEnd()).join('\n');
}
