import { duckdb, makePlan, type Plan, type Source } from '@schema-studio/compile';
import { type Field, type ReadOptions, resolveColumn, type Schema } from '@schema-studio/schema';
import type { Database } from './database/database.ts';
import { type DraftOptions, draftSchema } from './draft/draft.ts';
import { dropTable, type LoadHooks, loadTable } from './load/load-table.ts';
import type { RawTable } from './load/raw-table.ts';
import { sourceOf } from './load/source-of.ts';
import type { Draft } from './results.ts';
import { type Frame, frameOf } from './validate/frame.ts';
import { Keeper } from './validate/keeper.ts';
import { type Depth, Memory, runPlan } from './validate/run-plan.ts';
import { Validation } from './validate/validation.ts';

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
  /** The types that columns seem to have, and the columns of which the last plan asked that in vain. */
  readonly known: Map<string, Field | undefined>;
  readonly asked: Set<string>;
}

/** Everything that the studio and the command do with data, over either build of DuckDB. */
export class Engine {
  readonly #database: Database;
  readonly #keeper: Keeper | undefined;
  readonly #ready: Promise<unknown>;
  readonly #memories = new Map<string, Memory>();
  readonly #planned = new WeakMap<RawTable, Prepared>();

  /** `once`: each file is validated only once, so converted values are not worth keeping for the next edit. */
  constructor(database: Database, { once = false } = {}) {
    this.#database = database;
    this.#keeper = once ? undefined : new Keeper(database);
    this.#ready = Promise.all(duckdb.settings.map((sql) => database.rows(sql)));
  }

  async load(file: File, read: ReadOptions, hooks?: LoadHooks): Promise<RawTable> {
    await this.#ready;
    return loadTable(this.#database, file, read, hooks);
  }

  /** Frees the table, and all that is remembered of it. */
  async unload(table: RawTable): Promise<void> {
    const stages = this.#memories.get(table.sqlName)?.stages.clear() ?? [];
    this.#memories.delete(table.sqlName);
    for (const made of [...stages.map(({ frame }) => frame), table]) await this.#drop(made);
  }

  draft(table: RawTable, options: DraftOptions, signal?: AbortSignal): Promise<Draft> {
    return draftSchema(this.#database, table, options, signal);
  }

  async validate(request: ValidationRequest, signal?: AbortSignal): Promise<Validation> {
    const { schema, table, tables = {}, depth = 'all', failFast = false } = request;
    const database = this.#database;
    const memory = this.#memories.get(table.sqlName) ?? new Memory();
    this.#memories.set(table.sqlName, memory);
    const plan = await this.#plan(request, signal);
    const other = (name: string): Frame => frameOf(tables[name] as RawTable);
    const run = await runPlan(plan, frameOf(table), {
      database,
      memory,
      keeper: this.#keeper,
      depth,
      failFast,
      signal,
      table: other,
    });
    memory.results.endRound();
    for (const { frame } of memory.stages.endRound()) await this.#drop(frame);
    const first = run.verdicts.findIndex(({ problem }) => problem.severity === 'error');
    const stopped =
      failFast && first >= 0 ? { ...run, verdicts: run.verdicts.slice(first, first + 1), isComplete: false } : run;
    return new Validation(database, schema, plan, stopped);
  }

  close(): Promise<void> {
    return this.#database.close();
  }

  async #drop(table: Pick<RawTable, 'sqlName'>): Promise<void> {
    await this.#keeper?.forget(table.sqlName);
    await dropTable(this.#database, table);
  }

  #prepare(table: RawTable): Prepared {
    const [known, asked] = [new Map<string, Field | undefined>(), new Set<string>()];
    const source = sourceOf(table, (name) => {
      if (!known.has(name)) asked.add(name);
      return known.get(name);
    });
    this.#planned.set(table, { source, known, asked });
    return { source, known, asked };
  }

  /** Where the planner asks what type a column seems to have, that is found out, and the plan is made again. */
  async #plan({ schema, table, tables = {} }: ValidationRequest, signal: AbortSignal | undefined): Promise<Plan> {
    const { source, known, asked } = this.#planned.get(table) ?? this.#prepare(table);
    asked.clear();
    const others = Object.fromEntries(Object.entries(tables).map(([name, other]) => [name, sourceOf(other)]));
    const plan = makePlan(schema, source, others);
    const only = [...asked];
    if (only.length === 0) return plan;
    const { document } = await this.draft(table, { checks: 'none', only }, signal);
    for (const name of only) {
      const column = document.columns?.find((one) => one.name === name);
      const isTelling = column && !['string', 'any', 'list', 'map', 'struct'].includes(column.type);
      known.set(name, isTelling ? resolveColumn(column) : undefined);
    }
    return makePlan(schema, source, others);
  }
}
