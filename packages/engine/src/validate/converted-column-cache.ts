import { duckdb, type Plan } from '@schema-studio/compile';
import { type Expression, isNested } from '@schema-studio/schema';
import type { Database } from '../database/database.ts';
import type { Frame } from './frame.ts';

/** Below this many rows, converting a column again takes no noticeable time. */
const minRowsToCache = 50_000;
/** About 250 MB. */
const maxCachedCells = 40_000_000;

interface CachedTable {
  readonly name: string;
  readonly frame: Frame;
  readonly columns: readonly string[];
}

/** For each plain column, and each plain field of a struct: its converted value, and whether that failed. */
export function convertedValues({ fields }: Plan): Expression[] {
  return fields
    .filter(({ depth, field }) => depth === 0 && !isNested(field) && field.type !== 'any')
    .flatMap((planned) => [planned.collect(({ value }) => value), planned.collect(({ failed }) => failed)])
    .filter(({ kind }) => kind === 'shared');
}

const cellsIn = ({ frame, columns }: Omit<CachedTable, 'name'>): number => frame.rowCount * (columns.length + 1);

/**
 * Most of a scan's time goes into converting text. Converted values are therefore cached in tables, so an edited check
 * costs only a comparison. The oldest tables are evicted first.
 */
export class ConvertedColumnCache {
  readonly #database: Database;
  readonly #cached = new Map<string, Map<string, string>>();
  #tables: CachedTable[] = [];
  #count = 0;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Attaches the frame's cached columns, including those that are cached later. */
  attach(frame: Frame): Frame {
    if (frame.rowCount < minRowsToCache) return frame;
    const { corrected } = frame;
    if (corrected) return { ...frame, corrected: { ...corrected, original: this.attach(corrected.original) } };
    if (!this.#cached.has(frame.key)) this.#cached.set(frame.key, new Map());
    return { ...frame, cached: this.#cached.get(frame.key) };
  }

  /** Caches those `candidates` that the conditions would have to compute, if they fit in the cache. */
  async cacheColumns(
    candidates: readonly Expression[],
    conditions: readonly Expression[],
    frame: Frame,
    signal?: AbortSignal,
  ): Promise<void> {
    const values = frame.cached ? duckdb.sharedSubexpressions(candidates, conditions, frame) : [];
    const table = { name: `kept_${++this.#count}`, frame, columns: values.map(duckdb.cachedColumnName) };
    if (values.length === 0 || cellsIn(table) > maxCachedCells) return;
    let isCached = false;
    try {
      await this.#database.rows(`CREATE TABLE ${table.name} AS ${duckdb.cacheColumnsSql(values, frame)}`, signal);
      // The values are found again by position alone, and SQL does not promise that a scan keeps the rows' order.
      const [[moved] = []] = await this.#database.rows(
        `SELECT count(*) FROM ${table.name} WHERE rowid <> scanned`,
        signal,
      );
      const cached = this.#cached.get(frame.key);
      isCached = moved === 0 && cached !== undefined && !table.columns.some((column) => cached.has(column));
      if (isCached) for (const column of table.columns) cached?.set(column, table.name);
    } finally {
      // If the database itself has failed, this fails too; the first error is the one to report.
      if (!isCached) await this.#database.rows(`DROP TABLE IF EXISTS ${table.name}`).catch(() => undefined);
    }
    if (isCached) this.#tables.push(table);
    while (this.#tables.reduce((sum, one) => sum + cellsIn(one), 0) > maxCachedCells)
      await this.#drop(this.#tables.slice(0, 1));
  }

  /** Drops the cached columns of a table. */
  async evict(sqlName: string): Promise<void> {
    await this.#drop(this.#tables.filter(({ frame }) => frame.sqlName === sqlName));
    for (const key of this.#cached.keys()) if (key.split(':')[0] === sqlName) this.#cached.delete(key);
  }

  async #drop(tables: readonly CachedTable[]): Promise<void> {
    this.#tables = this.#tables.filter((table) => !tables.includes(table));
    for (const { frame, columns } of tables) for (const column of columns) this.#cached.get(frame.key)?.delete(column);
    for (const { name } of tables) await this.#database.rows(`DROP TABLE ${name}`);
  }
}
