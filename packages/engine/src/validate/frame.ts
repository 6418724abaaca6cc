import { duckdb } from '@schema-studio/compile';
import type { Expression } from '@schema-studio/schema';
import type { Database, SqlValue } from '../database/database.ts';
import { type CellEdit, changesKind, editedTableSql } from '../load/corrections.ts';
import { lineOf } from '../load/line-of.ts';
import type { RawTable } from '../load/raw-table.ts';
import { RowSet } from './row-set.ts';

/** A table that rules run on: a loaded file, or what a stage of its mapping made of it. */
export interface Frame extends duckdb.StageInput {
  readonly file: RawTable;
  /** The number of positions, which includes the left-out rows. */
  readonly rowCount: number;
  /** A cache key: it changes whenever the content does. */
  readonly key: string;
  /** Each row's position in the file. Undefined where the positions are the same. */
  readonly sourcePositions?: Int32Array;
  /** Set for a file with corrections: the frame without them, and the positions that `where` leaves out. */
  readonly corrected?: { readonly original: Frame; readonly leftOut: RowSet };
}

/** `original` with some of the file's edits, and without its left-out rows. */
function correctedFrame(file: RawTable, original: Frame, edits: readonly CellEdit[]): Frame {
  const positions = file.corrected?.leftOut.map((row) => row - 1) ?? [];
  if (edits.length === 0 && positions.length === 0) return original;
  const leftOut = new RowSet(file.rowCount);
  for (const position of positions) leftOut.add(position);
  return {
    ...original,
    file,
    sqlName: editedTableSql(file, edits),
    where: positions.length > 0 ? `${original.where} AND rowid NOT IN (${positions.join()})` : original.where,
    key: `${original.key}:${JSON.stringify([positions, edits.map((edit) => [edit.row, edit.column, edit.new])])}`,
    // The cached values are those of the cells as loaded.
    cached: edits.length > 0 ? undefined : original.cached,
    corrected: { original, leftOut },
  };
}

/** The edits that can change these values. */
export function editsReadBy({ file, corrected }: Frame, values: readonly Expression[]): CellEdit[] {
  if (!corrected || !file.corrected) return [];
  const names = duckdb.columnsIn(values);
  return file.corrected.edits.filter(
    (edit) => names.has(`c${edit.column}`) || (names.has('kinds') && changesKind(edit)),
  );
}

/** A frame that gives the same for these values, and whose key stays the same when other columns are edited. */
export function frameFor(frame: Frame, values: readonly Expression[]): Frame {
  return frame.corrected ? correctedFrame(frame.file, frame.corrected.original, editsReadBy(frame, values)) : frame;
}

/** The set without the frame's left-out rows. */
export const withoutLeftOut = ({ corrected }: Frame, rows: RowSet): RowSet =>
  corrected ? rows.intersection(corrected.leftOut.complement()) : rows;

/** How many rows the frame has, without those that are left out. */
export const sizeOfFrame = ({ rowCount, corrected }: Frame): number => rowCount - (corrected?.leftOut.size ?? 0);

export function frameOf(file: RawTable): Frame {
  if (file.corrected) return correctedFrame(file, frameOf(file.corrected.original), file.corrected.edits);
  const { sqlName, rowCount, columns, hasKinds } = file;
  return {
    file,
    sqlName,
    rowCount,
    // A table that is still loading has more rows by the time a query runs.
    where: `rowid < ${rowCount}`,
    key: `${sqlName}:${rowCount}`,
    columns: [...columns.map((_, index) => `c${index}`), 'malformed', ...(hasKinds ? ['kinds'] : [])],
  };
}

/** The number and the line, in the file, of the row at a position. */
export function rowAndLineOf({ file, sourcePositions }: Frame, position: number): { row: number; line?: number } {
  const row = (sourcePositions?.[position] ?? position) + 1;
  const line = lineOf(file, row);
  return { row, ...(line !== undefined && { line }) };
}

/** Only the rows at these positions, which are in order. The range lets DuckDB pass over whole row groups. */
export function only({ sqlName }: Frame, positions: readonly number[]): duckdb.Relation {
  const [first = 0, last = -1] = [positions[0], positions.at(-1)];
  const range = `rowid BETWEEN ${first} AND ${last}`;
  if (last - first < positions.length) return { sqlName, where: range };
  const among = positions.length > 500 ? `SELECT unnest(CAST('[${positions.join()}]' AS BIGINT[]))` : positions.join();
  return { sqlName, where: `${range} AND rowid IN (${among})` };
}

/** The values of the rows at these positions, which are in order. */
export async function valuesAt<Row extends readonly SqlValue[] = (string | null)[]>(
  database: Database,
  frame: Frame,
  positions: readonly number[],
  expressions: readonly Expression[],
  signal?: AbortSignal,
): Promise<Row[]> {
  if (positions.length === 0 || expressions.length === 0) return positions.map(() => [] as unknown as Row);
  const { values, from } = duckdb.select(expressions, only(frame, positions));
  const columns = values.map((sql, index) => `${sql} AS r${index}`);
  return database.rows<Row>(`SELECT ${columns.join(', ')} FROM ${from} ORDER BY ${duckdb.position}`, signal);
}
