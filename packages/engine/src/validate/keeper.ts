import { duckdb, type Plan } from '@schema-studio/compile';
import { type Expression, isNested } from '@schema-studio/schema';
import type { Database } from '../database/database.ts';
import type { Frame } from './frame.ts';

/** Below this many rows, converting a column again takes no time that shows. */
const leastRows = 50_000;
/** About 250 MB. */
const mostCells = 40_000_000;

interface KeptTable {
  readonly name: string;
  readonly frame: Frame;
  readonly columns: readonly string[];
}

/** For each plain column, and each plain field of a struct: its converted value, and whether that failed. */
export function convertedValues({ fields }: Plan): Expression[] {
  return fields
    .filter(({ depth, field }) => depth === 0 && !isNested(field) && field.type !== 'any')
    .flatMap((place) => [place.collect(({ value }) => value), place.collect(({ failed }) => failed)])
    .filter(({ kind }) => kind === 'shared');
}

const cellsIn = ({ frame, columns }: Omit<KeptTable, 'name'>): number => frame.rowCount * (columns.length + 1);

/**
 * Most of a scan's time goes into converting text. The converted values therefore go into a table of their
 * own first, and an edited check is then only a comparison. The oldest such tables make room for new ones.
 */
export class Keeper {
  readonly #database: Database;
  readonly #kept = new Map<string, Map<string, string>>();
  #tables: KeptTable[] = [];
  #count = 0;

  constructor(database: Database) {
    this.#database = database;
  }

  /** The frame with what is kept of it, now or later. */
  attach(frame: Frame): Frame {
    if (frame.rowCount < leastRows) return frame;
    if (!this.#kept.has(frame.key)) this.#kept.set(frame.key, new Map());
    return { ...frame, kept: this.#kept.get(frame.key) };
  }

  /** Makes a table of those `candidates` that the conditions would have to work out, where there is room. */
  async keep(
    candidates: readonly Expression[],
    conditions: readonly Expression[],
    frame: Frame,
    signal?: AbortSignal,
  ): Promise<void> {
    const values = frame.kept ? duckdb.sharedSubexpressions(candidates, conditions, frame) : [];
    const table = { name: `kept_${++this.#count}`, frame, columns: values.map(duckdb.cachedColumnName) };
    if (values.length === 0 || cellsIn(table) > mostCells) return;
    let isKept = false;
    try {
      await this.#database.rows(`CREATE TABLE ${table.name} AS ${duckdb.cacheColumnsSql(values, frame)}`, signal);
      // The values are found again by position alone, and SQL does not promise that a scan keeps the rows' order.
      const [[moved] = []] = await this.#database.rows(
        `SELECT count(*) FROM ${table.name} WHERE rowid <> scanned`,
        signal,
      );
      const kept = this.#kept.get(frame.key);
      isKept = moved === 0 && kept !== undefined && !table.columns.some((column) => kept.has(column));
      if (isKept) for (const column of table.columns) kept?.set(column, table.name);
    } finally {
      // Where the database itself has failed, so does this, and the first error says more.
      if (!isKept) await this.#database.rows(`DROP TABLE IF EXISTS ${table.name}`).catch(() => undefined);
    }
    if (isKept) this.#tables.push(table);
    while (this.#tables.reduce((sum, one) => sum + cellsIn(one), 0) > mostCells)
      await this.#drop(this.#tables.slice(0, 1));
  }

  /** Drops what is kept of a table of the database. */
  async forget(sqlName: string): Promise<void> {
    await this.#drop(this.#tables.filter(({ frame }) => frame.sqlName === sqlName));
    for (const key of this.#kept.keys()) if (key.split(':')[0] === sqlName) this.#kept.delete(key);
  }

  async #drop(tables: readonly KeptTable[]): Promise<void> {
    this.#tables = this.#tables.filter((table) => !tables.includes(table));
    for (const { frame, columns } of tables) for (const column of columns) this.#kept.get(frame.key)?.delete(column);
    for (const { name } of tables) await this.#database.rows(`DROP TABLE ${name}`);
  }
}
