import { isBlank } from '../header/cell-class.ts';
import type { SampleRow } from '../header/find-header.ts';
import { type Dialect, type ParsedRow, parseRow } from './parse-row.ts';

/** The start of a text, from which its dialect and header are detected. */
export interface TextHead {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly line: number;
  readonly isWhole: boolean;
}

export interface TextRow extends SampleRow, ParsedRow {
  readonly cells: string[];
  readonly start: number;
}

const minRows = 12;

/** The first rows that are not blank, about as many as hold `cellCount` cells. */
export function sampleRows(head: TextHead, dialect: Dialect, cellCount: number): TextRow[] {
  const rows: TextRow[] = [];
  let { start, line } = head;
  let afterBlank = false;
  let cells = 0;
  while (start < head.bytes.length && (cells < cellCount || rows.length < minRows)) {
    // Where a quote is still open at the end of the head, the rows after it are better evidence than none.
    const row = parseRow(head.bytes, start, head.isWhole, dialect) ?? parseRow(head.bytes, start, true, dialect);
    if (!row || (!head.isWhole && row.end === head.bytes.length)) break;
    const blank = row.cells.every(isBlank);
    if (!blank) {
      rows.push({ ...row, start, line, afterBlank });
      cells += Math.max(row.cells.length, 8);
    }
    afterBlank = blank;
    start = row.next;
    line += row.lineCount;
  }
  return rows;
}
