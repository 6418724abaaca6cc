import { type ReadOptions, UserError } from '@schema-studio/schema';
import { findHeader, type HeaderPosition, type SampleRow } from '../header/find-header.ts';
import { headerColumns } from '../header/header-columns.ts';
import { couldBeNames } from '../header/header-evidence.ts';
import { headerNotices } from '../header/table-notices.ts';
import { checkColumnCount } from '../limits.ts';
import type { RawColumn, ReadNotice } from '../table.ts';
import type { Sheet, SheetRow } from './sheet.ts';

export interface SheetLayout {
  readonly columns: readonly RawColumn[];
  /** For each column, its index in the sheet. */
  readonly columnIndexes: readonly number[];
  readonly body: readonly SheetRow[];
  readonly headerSize: number;
  readonly firstLine: number;
  readonly notices: readonly ReadNotice[];
}

const sampleSize = 120;

/** Finds the table on a sheet. Columns with neither a name nor a value are margins, and are left out. */
export function findSheetLayout(sheet: Sheet, options: ReadOptions): SheetLayout {
  const rows = sheet.rows.filter((row) => row.line > (options.skip_rows ?? 0));
  if (rows.length === 0) {
    throw new UserError(
      `The sheet "${sheet.name}" is empty${options.skip_rows ? ` below row ${options.skip_rows}` : ''}.`,
    );
  }
  const used = usedColumnIndexes(rows);
  const sample = sampleOf(rows, used);
  const found = findHeader(sample, options);
  const position = options.header === undefined ? followMerges(found, sample, used, sheet) : found;
  const table = rows.slice(position.start);
  const columnIndexes = usedColumnIndexes(table);
  const header = table
    .slice(0, position.size)
    .map(({ line }) => columnIndexes.map((column) => mergedText(sheet, line, column)));
  const columns = headerColumns(header, columnIndexes.length);
  const named = sample.map((row, index) => ({ ...row, cells: header[index - position.start] ?? row.cells }));
  return {
    columns,
    columnIndexes,
    body: table.slice(position.size),
    headerSize: position.size,
    firstLine: table[0]?.line ?? 1,
    notices: headerNotices(named, position, columns, options),
  };
}

function usedColumnIndexes(rows: readonly SheetRow[]): number[] {
  const columnIndexes = new Set<number>();
  for (const { cells } of rows) {
    cells.forEach((cell, column) => {
      if (cell) columnIndexes.add(column);
    });
  }
  checkColumnCount(columnIndexes.size);
  return [...columnIndexes].sort((a, b) => a - b);
}

function sampleOf(rows: readonly SheetRow[], columnIndexes: readonly number[]): SampleRow[] {
  return rows.slice(0, sampleSize).map(({ line, cells }, index) => ({
    line,
    cells: columnIndexes.map((column) => cells[column]?.text ?? ''),
    afterBlank: line > (rows[index - 1]?.line ?? 0) + 1,
  }));
}

/** Merged cells show how far a header reaches: as far down as they do, and one row below a name over several columns. */
function followMerges(
  position: HeaderPosition,
  sample: readonly SampleRow[],
  columnIndexes: readonly number[],
  sheet: Sheet,
): HeaderPosition {
  const lineAt = (index: number): number => sample[index]?.line ?? 0;
  const crossing = (line: number): Sheet['merges'] => sheet.merges.filter(({ s, e }) => s.r < line && line <= e.r + 1);
  let { start } = position;
  while (start > 0 && crossing(lineAt(start)).some(({ s }) => s.r < lineAt(start - 1))) start--;
  let end = position.start + position.size;
  for (; position.size > 0 && end < sample.length; end++) {
    const cells = sample[end]?.cells ?? [];
    const above = crossing(lineAt(end - 1));
    const reachesDown = above.some(({ e }) => e.r + 1 >= lineAt(end));
    const namesBelow = ({ s, e }: Sheet['merges'][number]): boolean =>
      cells.filter(
        (cell, index) => cell !== '' && (columnIndexes[index] ?? -1) >= s.c && (columnIndexes[index] ?? -1) <= e.c,
      ).length > 1;
    if (!reachesDown && !(couldBeNames(cells) && above.some(namesBelow))) break;
  }
  return end - start === position.size ? position : { start, size: end - start, mayContinue: false };
}

function mergedText({ merges, rows }: Sheet, line: number, column: number): string {
  const corner = merges.find(({ s, e }) => s.r < line && line <= e.r + 1 && s.c <= column && column <= e.c)?.s;
  const cornerLine = corner ? corner.r + 1 : line;
  return rows.find((row) => row.line === cornerLine)?.cells[corner?.c ?? column]?.text ?? '';
}
