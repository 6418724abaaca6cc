import type { RawTable } from './raw-table.ts';

/** The line of the file, or row of the sheet, on which a data row starts. Both count from 1. */
export function lineOf(table: Pick<RawTable, 'lines' | 'rowCount'>, row: number): number | undefined {
  if (row > table.rowCount) return undefined;
  let low = 0;
  let high = table.lines.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((table.lines[middle]?.row ?? 0) <= row) low = middle + 1;
    else high = middle;
  }
  const mark = table.lines[low - 1];
  return mark && mark.line + (row - mark.row);
}
