import type { Database, SqlValue } from '../database/database.ts';
import type { Scanner } from '../draft/scanner.ts';
import type { RawTable } from '../load/raw-table.ts';
import type { Frame } from '../validate/frame.ts';

const mostKept = 300;

const answers = new WeakMap<RawTable, Map<string, unknown>>();

/**
 * A scanner that answers a query that it has run before from memory. A query's text is the fingerprint of the
 * conversion in it, so an edit of a check changes none of them.
 */
export function rememberingScanner(database: Database, frame: Frame, signal: AbortSignal | undefined): Scanner {
  const known = answers.get(frame.file) ?? new Map<string, unknown>();
  answers.set(frame.file, known);
  return {
    table: frame,
    rowCount: frame.rowCount,
    async rows<Row extends readonly SqlValue[]>(sql: string): Promise<Row[]> {
      const key = `${frame.key} ${sql}`;
      const rows = (known.get(key) as Row[] | undefined) ?? (await database.rows<Row>(sql, signal));
      known.delete(key);
      known.set(key, rows);
      const [oldest = key] = known.keys();
      if (known.size > mostKept) known.delete(oldest);
      return rows;
    },
  };
}
