import { type ReadOptions, UserError } from '@schema-studio/schema';
import { findHeader, type HeaderPlace, type SampleRow } from '../header/find-header.ts';
import { headerColumns } from '../header/header-columns.ts';
import { isNames } from '../header/header-evidence.ts';
import { headerNotices } from '../header/table-notices.ts';
import { checkColumnCount } from '../limits.ts';
import type { RawColumn, ReadNotice } from '../table.ts';
import type { Sheet, SheetRow } from './sheet.ts';

export interface SheetLayout {
  readonly columns: readonly RawColumn[];
  /** For each column, its place in the sheet. */
  readonly places: readonly number[];
  readonly body: readonly SheetRow[];
  readonly headerSize: number;
  readonly firstLine: number;
  readonly notices: readonly ReadNotice[];
}

const sampleSize = 120;

/** Finds the table on a sheet. Columns with neither a name nor a value are margins, and are left out. */
export function layOut(sheet: Sheet, options: ReadOptions): SheetLayout {
  const rows = sheet.rows.filter((row) => row.line > (options.skip_rows ?? 0));
  if (rows.length === 0) {
    throw new UserError(
      `The sheet "${sheet.name}" is empty${options.skip_rows ? ` below row ${options.skip_rows}` : ''}.`,
    );
  }
  const used = usedPlaces(rows);
  const sample = sampleOf(rows, used);
  const found = findHeader(sample, options);
  const place = options.header === undefined ? followMerges(found, sample, used, sheet) : found;
  const table = rows.slice(place.start);
  const places = usedPlaces(table);
  const header = table.slice(0, place.size).map(({ line }) => places.map((column) => mergedText(sheet, line, column)));
  const columns = headerColumns(header, places.length);
  const named = sample.map((row, index) => ({ ...row, cells: header[index - place.start] ?? row.cells }));
  return {
    columns,
    places,
    body: table.slice(place.size),
    headerSize: place.size,
    firstLine: table[0]?.line ?? 1,
    notices: headerNotices(named, place, columns, options),
  };
}

function usedPlaces(rows: readonly SheetRow[]): number[] {
  const places = new Set<number>();
  for (const { cells } of rows) {
    cells.forEach((cell, place) => {
      if (cell) places.add(place);
    });
  }
  checkColumnCount(places.size);
  return [...places].sort((a, b) => a - b);
}

function sampleOf(rows: readonly SheetRow[], places: readonly number[]): SampleRow[] {
  return rows.slice(0, sampleSize).map(({ line, cells }, index) => ({
    line,
    cells: places.map((place) => cells[place]?.text ?? ''),
    afterBlank: line > (rows[index - 1]?.line ?? 0) + 1,
  }));
}

/** Merged cells show how far a header reaches: as far down as they do, and one row below a name over several columns. */
function followMerges(
  place: HeaderPlace,
  sample: readonly SampleRow[],
  places: readonly number[],
  sheet: Sheet,
): HeaderPlace {
  const lineAt = (index: number): number => sample[index]?.line ?? 0;
  const crossing = (line: number): Sheet['merges'] => sheet.merges.filter(({ s, e }) => s.r < line && line <= e.r + 1);
  let { start } = place;
  while (start > 0 && crossing(lineAt(start)).some(({ s }) => s.r < lineAt(start - 1))) start--;
  let end = place.start + place.size;
  for (; place.size > 0 && end < sample.length; end++) {
    const cells = sample[end]?.cells ?? [];
    const above = crossing(lineAt(end - 1));
    const reachesDown = above.some(({ e }) => e.r + 1 >= lineAt(end));
    const namesBelow = ({ s, e }: Sheet['merges'][number]): boolean =>
      cells.filter((cell, index) => cell !== '' && (places[index] ?? -1) >= s.c && (places[index] ?? -1) <= e.c)
        .length > 1;
    if (!reachesDown && !(isNames(cells) && above.some(namesBelow))) break;
  }
  return end - start === place.size ? place : { start, size: end - start, mayGoOn: false };
}

function mergedText({ merges, rows }: Sheet, line: number, column: number): string {
  const corner = merges.find(({ s, e }) => s.r < line && line <= e.r + 1 && s.c <= column && column <= e.c)?.s;
  const cornerLine = corner ? corner.r + 1 : line;
  return rows.find((row) => row.line === cornerLine)?.cells[corner?.c ?? column]?.text ?? '';
}
