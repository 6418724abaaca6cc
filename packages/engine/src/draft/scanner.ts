import type { duckdb } from '@schema-studio/compile';
import type { Database, SqlValue } from '../database/database.ts';
import type { Frame } from '../validate/frame.ts';

/** A table, and the way to query it. */
export interface Scanner {
  readonly table: duckdb.Relation;
  readonly rowCount: number;
  rows<Row extends readonly SqlValue[]>(sql: string): Promise<Row[]>;
}

export function scannerOf(database: Database, frame: Frame, signal: AbortSignal | undefined): Scanner {
  return { table: frame, rowCount: frame.rowCount, rows: (sql) => database.rows(sql, signal) };
}

export const filtered = ({ sqlName, where }: duckdb.Relation, condition: string): duckdb.Relation => ({
  sqlName,
  where: where ? `${where} AND ${condition}` : condition,
});

/** The items in groups of equal key, none longer than `most`. */
export function batchesOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown, most = Infinity): Item[][] {
  const open = new Map<unknown, Item[]>();
  const batches: Item[][] = [];
  for (const item of items) {
    const key = keyOf(item);
    let batch = open.get(key);
    if (!batch || batch.length >= most) {
      batch = [];
      open.set(key, batch);
      batches.push(batch);
    }
    batch.push(item);
  }
  return batches;
}
