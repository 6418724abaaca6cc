import type { ReadOptions } from '@schema-studio/schema';
import { isBlank, mostCommon } from './cell-class.ts';
import { contrastsWithRows, couldBeNames, filledCount, isData, secondLineLikelihood } from './header-evidence.ts';

/** A row that is not blank, from the top of a text or sheet. */
export interface SampleRow {
  readonly cells: readonly string[];
  readonly line: number;
  readonly afterBlank: boolean;
}

export interface HeaderPosition {
  /** How many of the sample's rows are above the table. */
  readonly start: number;
  /** How many of the rows from there are the header. */
  readonly size: number;
  /** Whether the first row of data might be one more line of the header. */
  readonly mayContinue: boolean;
}

const maxTitleRows = 40;
const rowsCompared = 30;

/** `rows` start below any that `skip_rows` leaves out. */
export function findHeader(rows: readonly SampleRow[], options: ReadOptions): HeaderPosition {
  const below = (index: number): (readonly string[])[] => cellsBelow(rows, index);
  const cellsAt = (index: number): readonly string[] => rows[index]?.cells ?? [];
  const start = options.skip_rows === undefined ? findStart(rows) : 0;
  const groupsAbove = start > 0 && !rows[start]?.afterBlank && isGroupRow(cellsAt(start - 1), cellsAt(start));
  if (options.header !== undefined) {
    const size = Number(options.header);
    return { start: groupsAbove && size > 1 ? start - 1 : start, size, mayContinue: false };
  }
  if (groupsAbove) return { start: start - 1, size: 2, mayContinue: false };
  if (isData(cellsAt(start), below(start))) return { start, size: 0, mayContinue: false };
  const likelihood = secondLineLikelihood(cellsAt(start), cellsAt(start + 1), below(start + 1));
  return { start, size: likelihood === 'likely' ? 2 : 1, mayContinue: likelihood === 'possible' };
}

export const commentMarkOf = (text = ''): string | undefined => /^(#|\/\/|```)/.exec(text)?.[0];

function cellsBelow(rows: readonly SampleRow[], index: number): (readonly string[])[] {
  return rows.slice(index + 1, index + 1 + rowsCompared).map((row) => row.cells);
}

/** The first row, unless a later one is a better header and nothing above that one could be a row of its table. */
function findStart(rows: readonly SampleRow[]): number {
  let first = 0;
  while (first < rows.length - 1 && isComment(rows, first)) first++;
  let start = first;
  let widest = 0;
  for (let index = first + 1; index < Math.min(rows.length, first + maxTitleRows); index++) {
    widest = Math.max(widest, filledCount(rows[index - 1]?.cells ?? []));
    const row = rows[index] as SampleRow;
    const above = rows.slice(first, index);
    const isSetApart =
      row.afterBlank && above.every(({ cells }) => filledCount(cells) === 1 || cells[0]?.trim().endsWith(':'));
    if (filledCount(row.cells) < widest + (isSetApart && filledCount(row.cells) > 1 ? 0 : 1)) continue;
    if (startsTable(row, above, cellsBelow(rows, index)) && (start === first || row.afterBlank)) start = index;
  }
  return start;
}

function startsTable(
  { cells, afterBlank }: SampleRow,
  above: readonly SampleRow[],
  below: readonly (readonly string[])[],
): boolean {
  const filled = filledCount(cells);
  const width = mostCommon(below.map((row) => row.length)) ?? cells.length;
  const usuallyFilled = mostCommon(below.map(filledCount)) ?? filled;
  if (Math.abs(cells.length - width) > 1 || 2 * filled < usuallyFilled) return false;
  // A table above, such as a header and its first rows, is no title.
  const top = above[0]?.cells ?? [];
  if (
    above.length > 1 &&
    !afterBlank &&
    filledCount(top) > 1 &&
    contrastsWithRows(
      top,
      above.slice(1).map((row) => row.cells),
    )
  )
    return false;
  const areSingle = above.every((row) => filledCount(row.cells) === 1);
  const areNarrow = above.every((row) => row.cells.length < cells.length || 2 * filledCount(row.cells) <= filled + 1);
  if (contrastsWithRows(cells, below)) return afterBlank || areSingle || areNarrow;
  // Without that contrast, a first row that could be this table's header is not skipped.
  if (afterBlank ? isBlank(top[0] ?? '') && filled === 2 : isSingleIdentifier(top)) return false;
  if (!couldBeNames(cells)) return areSingle && (afterBlank || top.length === 1) && below.length > 0;
  if (afterBlank) return areSingle || (areNarrow && below.length > 0) || top[0]?.trim().endsWith(':') === true;
  return areSingle && below.length > 0 && (top.length === 1 || (filled > 2 && !isBlank(top[0] ?? '')));
}

const isSingleIdentifier = (cells: readonly string[]): boolean =>
  filledCount(cells) === 1 && /^[\p{Ll}\d_.-]+$/u.test(cells[0] ?? '');

/** A header may start with `#` too, as in `#,name` or `# of items,price`. */
function isComment(rows: readonly SampleRow[], index: number): boolean {
  const cells = rows[index]?.cells ?? [];
  const first = cells[0] ?? '';
  if (!commentMarkOf(first)) return false;
  if (first.startsWith('```')) return true;
  const next = rows.findIndex((row, at) => at > index && !commentMarkOf(row.cells[0]));
  const nextCells = rows[next]?.cells;
  if (!nextCells) return false;
  if (cells.length !== nextCells.length || (filledCount(cells) === 1 && filledCount(nextCells) > 1)) return true;
  if (contrastsWithRows(nextCells, cellsBelow(rows, next))) return true;
  return /^(#+|\/\/) (?!of\b)/.test(first) && (couldBeNames(nextCells) || next > index + 1);
}

/** A row such as `Buyer,,Order,,` whose names each cover several columns of the header below. */
function isGroupRow(cells: readonly string[], header: readonly string[]): boolean {
  const filled = filledCount(cells);
  const hasGap = cells.slice(0, filled).some(isBlank);
  return cells.length === header.length && hasGap && couldBeNames(cells) && !commentMarkOf(cells[0]);
}
