import { duckdb } from '@schema-studio/compile';
import type { Expression } from '@schema-studio/schema';
import type { Database, SqlValue } from '../database/database.ts';
import { lineOf } from '../load/line-of.ts';
import type { RawTable } from '../load/raw-table.ts';

/** A table that rules run on: a loaded file, or what a stage of its mapping made of it. */
export interface Frame extends duckdb.StageInput {
  readonly file: RawTable;
  readonly rowCount: number;
  /** A cache key: it changes whenever the content does. */
  readonly key: string;
  /** Each row's position in the file. Undefined where the positions are the same. */
  readonly sourcePositions?: Int32Array;
}

export function frameOf(file: RawTable): Frame {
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
