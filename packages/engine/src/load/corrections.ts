// Edited cells and left-out rows. The loaded table never changes: queries read it through the corrections.
import { duckdb } from '@schema-studio/compile';
import { Kind } from '@schema-studio/schema';
import { cellNames } from './load-sql.ts';
import type { RawTable } from './raw-table.ts';
import { replaceInShape } from './replace-in-shape.ts';

export interface CellContent {
  readonly text: string | null;
  readonly kind: Kind;
}

export interface CellEdit {
  /** Counts the file's data rows from 1. */
  readonly row: number;
  /** The column's position in the file, from 0. */
  readonly column: number;
  /** As the file has it. */
  readonly old: CellContent;
  readonly new: CellContent;
}

export interface LeftOutRow {
  readonly row: number;
  readonly column?: undefined;
}

/** A file has at most one for each cell, and one for each row as a whole. */
export type Correction = CellEdit | LeftOutRow;

export interface Corrected {
  /** The table as it was loaded. */
  readonly original: RawTable;
  /** Sorted by row and column. Those in left-out rows are not here. */
  readonly edits: readonly CellEdit[];
  /** Row numbers, sorted. */
  readonly leftOut: readonly number[];
}

export const originalOf = (table: RawTable): RawTable => table.corrected?.original ?? table;

export const inFileOrder = (corrections: readonly Correction[]): Correction[] =>
  corrections.toSorted((one, other) => one.row - other.row || (one.column ?? -1) - (other.column ?? -1));

/** The table with these corrections, in place of any that it has. It shares the loaded table's rows and caches. */
export function withCorrections(table: RawTable, corrections: readonly Correction[]): RawTable {
  const original = originalOf(table);
  if (corrections.length === 0) return original;
  const sorted = inFileOrder(corrections);
  const leftOut = new Set(sorted.flatMap(({ row, column }) => (column === undefined ? row : [])));
  const edits = sorted.filter((one): one is CellEdit => one.column !== undefined && !leftOut.has(one.row));
  const columns = [...original.columns];
  for (const edit of edits) {
    const column = columns[edit.column];
    if (column?.shape) columns[edit.column] = { ...column, shape: replaceInShape(column.shape, edit.old, edit.new) };
  }
  const malformed = original.malformed.filter(({ row }) => !leftOut.has(row));
  return { ...original, columns, malformed, corrected: { original, edits, leftOut: [...leftOut] } };
}

function replaced(name: string, values: readonly (readonly [row: number, sql: string])[]): string {
  if (values.length === 0) return name;
  const branches = values.map(([row, sql]) => `WHEN ${row - 1} THEN ${sql}`);
  const positions = values.map(([row]) => row - 1);
  return `CASE WHEN rowid IN (${positions.join()}) THEN CASE rowid ${branches.join(' ')} END ELSE ${name} END AS ${name}`;
}

/** A row's `kinds` with the letters of its edited cells replaced. */
function editedKinds(edits: readonly CellEdit[], width: number): string {
  const padded = `rpad(kinds, ${width}, '${Kind.absent}')`;
  let start = 0;
  const pieces = edits.map(({ column, new: { kind } }) => {
    const before = `substring(${padded}, ${start + 1}, ${column - start})`;
    start = column + 1;
    return `${before} || ${duckdb.sqlText(kind)}`;
  });
  return [...pieces, `substring(${padded}, ${start + 1})`].join(' || ');
}

/** A subquery with the table's columns and `rowid`, in which these cells have their new content. */
export function editedTableSql({ sqlName, columns, hasKinds }: RawTable, edits: readonly CellEdit[]): string {
  if (edits.length === 0) return sqlName;
  const cells = cellNames(0, columns.length).map((name, index) =>
    replaced(
      name,
      edits
        .filter(({ column }) => column === index)
        .map(({ row, new: { text } }) => [row, text === null ? 'NULL::VARCHAR' : duckdb.sqlText(text)]),
    ),
  );
  const byRow = new Map<number, CellEdit[]>();
  for (const edit of edits.filter(changesKind)) byRow.set(edit.row, [...(byRow.get(edit.row) ?? []), edit]);
  const kinds = [...byRow].map(([row, inRow]) => [row, editedKinds(inRow, columns.length)] as const);
  return `(SELECT ${['rowid', ...cells, 'malformed', ...(hasKinds ? [replaced('kinds', kinds)] : [])].join(', ')} FROM ${sqlName})`;
}

export const changesKind = (edit: CellEdit): boolean => edit.old.kind !== edit.new.kind;
