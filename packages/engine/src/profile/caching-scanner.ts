import type { Database, SqlValue } from '../database/database.ts';
import type { Scanner } from '../draft/scanner.ts';
import { originalOf } from '../load/corrections.ts';
import type { RawTable } from '../load/raw-table.ts';
import type { Frame } from '../validate/frame.ts';

const maxCachedQueries = 300;

const resultCache = new WeakMap<RawTable, Map<string, unknown>>();

/**
 * A scanner with an LRU cache keyed by SQL. The SQL depends on conversions but not on checks, so editing a check keeps
 * the cache valid.
 */
export function cachingScanner(database: Database, frame: Frame, signal: AbortSignal | undefined): Scanner {
  const known = resultCache.get(originalOf(frame.file)) ?? new Map<string, unknown>();
  resultCache.set(originalOf(frame.file), known);
  return {
    table: frame,
    rowCount: frame.rowCount,
    async rows<Row extends readonly SqlValue[]>(sql: string): Promise<Row[]> {
      const key = `${frame.key} ${sql}`;
      const rows = (known.get(key) as Row[] | undefined) ?? (await database.rows<Row>(sql, signal));
      known.delete(key);
      known.set(key, rows);
      const [oldest = key] = known.keys();
      if (known.size > maxCachedQueries) known.delete(oldest);
      return rows;
    },
  };
}
