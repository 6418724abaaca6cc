import { duckdb, makePlan, type Plan, type Source } from '@schema-studio/compile';
import { type Field, type ReadOptions, resolveColumn, type Schema } from '@schema-studio/schema';
import type { Database } from './database/database.ts';
import { type DraftOptions, draftSchema } from './draft/draft.ts';
import type { CellEdit, Correction } from './load/corrections.ts';
import { dropTable, type LoadHooks, loadTable } from './load/load-table.ts';
import type { RawTable } from './load/raw-table.ts';
import { sourceOf } from './load/source-of.ts';
import type { Sink } from './report/write-rows.ts';
import type { Draft } from './results.ts';
import { ConvertedColumnCache } from './validate/converted-column-cache.ts';
import { editCell } from './validate/edit-cell.ts';
import { type Frame, frameOf } from './validate/frame.ts';
import { type Depth, runPlan, ValidationCache } from './validate/run-plan.ts';
import { Validation } from './validate/validation.ts';
import { writeChanges } from './validate/write-changes.ts';

export interface ValidationRequest {
  readonly schema: Schema;
  readonly table: RawTable;
  /** The second files, by the names that the schema gives them. */
  readonly tables?: Readonly<Record<string, RawTable>>;
  readonly depth?: Depth;
  /** Stops at the first error. */
  readonly failFast?: boolean;
}

/** A table as the planner takes it. Its cells stay the same objects, so their conversions are lowered only once. */
interface Prepared {
  readonly source: Source;
  /** The inferred column types, and the columns whose type the last plan needed but did not have. */
  readonly known: Map<string, Field | undefined>;
  readonly requested: Set<string>;
}

/** Everything that the studio and the command do with data, over either build of DuckDB. */
export class Engine {
  readonly #database: Database;
  readonly #columnCache: ConvertedColumnCache | undefined;
  readonly #ready: Promise<unknown>;
  readonly #caches = new Map<string, ValidationCache>();
  readonly #planned = new WeakMap<RawTable, Prepared>();

  /** `once`: each file is validated only once, so converted values are not worth keeping for the next edit. */
  constructor(database: Database, { once = false } = {}) {
    this.#database = database;
    this.#columnCache = once ? undefined : new ConvertedColumnCache(database);
    this.#ready = Promise.all(duckdb.settings.map((sql) => database.rows(sql)));
  }

  async load(file: File, read: ReadOptions, hooks?: LoadHooks): Promise<RawTable> {
    await this.#ready;
    return loadTable(this.#database, file, read, hooks);
  }

  /** Frees the table and its caches. */
  async unload(table: RawTable): Promise<void> {
    const stages = this.#caches.get(table.sqlName)?.stages.clear() ?? [];
    this.#caches.delete(table.sqlName);
    for (const made of [...stages.map(({ frame }) => frame), table]) await this.#drop(made);
  }

  draft(table: RawTable, options: DraftOptions, signal?: AbortSignal): Promise<Draft> {
    return draftSchema(this.#database, table, options, signal);
  }

  /** The correction that gives a cell this text, for `withCorrections`. Undefined where the file has that text. */
  editCell(table: RawTable, row: number, column: number, text: string): Promise<CellEdit | undefined> {
    return editCell(this.#database, table, row, column, text);
  }

  writeChanges(table: RawTable, corrections: readonly Correction[], sink: Sink): ReturnType<typeof writeChanges> {
    return writeChanges(this.#database, table, corrections, sink);
  }

  async validate(request: ValidationRequest, signal?: AbortSignal): Promise<Validation> {
    const { schema, table, tables = {}, depth = 'all', failFast = false } = request;
    const database = this.#database;
    const cache = this.#caches.get(table.sqlName) ?? new ValidationCache();
    this.#caches.set(table.sqlName, cache);
    const plan = await this.#plan(request, signal);
    const other = (name: string): Frame => frameOf(tables[name] as RawTable);
    const run = await runPlan(plan, frameOf(table), {
      database,
      cache,
      columnCache: this.#columnCache,
      depth,
      failFast,
      signal,
      table: other,
    });
    cache.results.endRound();
    for (const { frame } of cache.stages.endRound()) await this.#drop(frame);
    const first = run.violations.findIndex(({ problem }) => problem.severity === 'error');
    const stopped =
      failFast && first >= 0 ? { ...run, violations: run.violations.slice(first, first + 1), isComplete: false } : run;
    return new Validation(database, schema, plan, stopped);
  }

  close(): Promise<void> {
    return this.#database.close();
  }

  async #drop(table: Pick<RawTable, 'sqlName'>): Promise<void> {
    await this.#columnCache?.evict(table.sqlName);
    await dropTable(this.#database, table);
  }

  #prepare(table: RawTable): Prepared {
    const [known, requested] = [new Map<string, Field | undefined>(), new Set<string>()];
    const source = sourceOf(table, (name) => {
      if (!known.has(name)) requested.add(name);
      return known.get(name);
    });
    this.#planned.set(table, { source, known, requested });
    return { source, known, requested };
  }

  /** If the planner needs a column's inferred type, drafts that column and plans again. */
  async #plan({ schema, table, tables = {} }: ValidationRequest, signal: AbortSignal | undefined): Promise<Plan> {
    const { source, known, requested } = this.#planned.get(table) ?? this.#prepare(table);
    requested.clear();
    const others = Object.fromEntries(Object.entries(tables).map(([name, other]) => [name, sourceOf(other)]));
    const plan = makePlan(schema, source, others);
    const only = [...requested];
    if (only.length === 0) return plan;
    const { document } = await this.draft(table, { checks: 'none', only }, signal);
    for (const name of only) {
      const column = document.columns?.find((one) => one.name === name);
      const isSpecific = column && !['string', 'any', 'list', 'map', 'struct'].includes(column.type);
      known.set(name, isSpecific ? resolveColumn(column) : undefined);
    }
    return makePlan(schema, source, others);
  }
}
