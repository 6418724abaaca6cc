import { afterLineBreak, Byte, endOfLine, textOf } from '../bytes/bytes.ts';
import { isBlank } from '../header/cell-class.ts';
import { type Dialect, parseRow } from './parse-row.ts';

export interface TableLayout {
  readonly dialect: Dialect;
  readonly width: number;
  /** How many empty cells past the last column a row may have, in a file whose lines end with delimiters. */
  readonly trailing: number;
}

export function fitsTable(cells: readonly string[], { width, trailing }: TableLayout): boolean {
  return cells.length >= width && cells.length <= width + trailing && cells.slice(width).every(isBlank);
}

/**
 * Whether a row of several lines may be several rows, merged by two stray quotes: each of its lines that is not empty
 * would fit the table by itself. In a table of one column every line would, so that shows nothing.
 */
export function mayBeMergedRows(row: Uint8Array, layout: TableLayout): boolean {
  const { dialect, width } = layout;
  if (width < 2 || !hasDelimitersOnEachLine(row, dialect, width - 1)) return false;
  for (let start = 0; start < row.length; ) {
    const end = endOfLine(row, start);
    const line = parseRow(row.subarray(start, end), 0, true, dialect);
    if (end > start && !fitsTable(line?.cells ?? [], layout)) return false;
    start = afterLineBreak(row, end);
  }
  const cells = parseRow(row, 0, true, dialect)?.cells ?? [];
  return cells.some((cell) => /[\r\n]/.test(cell) && !isProse(cell, dialect));
}

/** Rules out most multi-line text without decoding it. */
function hasDelimitersOnEachLine(row: Uint8Array, { delimiter }: Dialect, minCount: number): boolean {
  for (let start = 0; start < row.length; ) {
    let count = 0;
    let end = start;
    for (; end < row.length && row[end] !== Byte.lineFeed && row[end] !== Byte.carriageReturn; end++) {
      if (row[end] === delimiter[0]) count++;
    }
    if (end > start && count < minCount) return false;
    start = end + 1;
  }
  return true;
}

/** In prose, white space follows each comma or semicolon. In rows it does not, unless the file is written that way. */
function isProse(cell: string, { delimiter, spaced }: Dialect): boolean {
  const mark = textOf(delimiter);
  return !spaced && /^[,;]$/.test(mark) && !new RegExp(`${mark}\\S`).test(cell);
}
