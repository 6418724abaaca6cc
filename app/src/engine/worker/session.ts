import {
  type CellEdit,
  type Correction,
  type Draft,
  type DraftOptions,
  type Engine,
  type RawTable,
  withCorrections,
} from '@schema-studio/engine';
import type { ReadOptions } from '@schema-studio/schema';
import type { ChangesFile, TableInfo, ValidationInfo, ValidationRequest } from '../types.ts';
import type { LoadGate } from './load-gate.ts';
import { openInBrowser } from './open-in-browser.ts';
import * as queries from './queries/index.ts';
import type { QueryContext } from './query-context.ts';
import { warmUp } from './warm-up.ts';

/** A build adds this: see `app/build/lazy-chunks.ts`. */
declare function loadLazyChunks(): Promise<unknown>;

const queryFunctions = { ...queries };

export type Queries = typeof queryFunctions;

/** The page may still query a validation while newer results are on their way to it. */
const validationsKept = 3;

/** A smaller file finishes loading before its first rows would be of use. */
const firstRowsFromBytes = 8 * 2 ** 20;

const stale = (): DOMException => new DOMException('The work is no longer needed.', 'AbortError');

function describe(id: number, { fileName, columns, rowCount, reading }: RawTable, partial: boolean): TableInfo {
  return { id, fileName, columns, rowCount, reading, partial };
}

/**
 * The engine as the page sees it. A signal cannot cross to a worker, so each call has a number by which it can be
 * aborted. A table or a validation stays here, known by the number of the call that made it.
 */
export class Session {
  private readonly engine: Promise<Engine>;
  private readonly gate: LoadGate;
  private readonly idle = new AbortController();
  private readonly calls = new Map<number, AbortController>();
  private readonly tables = new Map<number, RawTable>();
  /** The corrections that each table was last validated with, as JSON. `tables` has it with them applied. */
  private readonly corrections = new Map<number, string>();
  private readonly validations = new Map<number, Pick<QueryContext, 'validation' | 'table'>>();

  constructor(engine: Promise<Engine>, gate: LoadGate) {
    this.engine = engine;
    this.gate = gate;
    // The first call aborts the warm-up, and reports any engine failure itself.
    engine.then((started) => warmUp(started, this.idle.signal)).catch(() => undefined);
  }

  /** Resolves once DuckDB has started or failed to. The first call that needs it reports a failure. */
  async started(): Promise<void> {
    await this.engine.catch(() => undefined);
  }

  /** Loads every reader and writer now. */
  async preload(): Promise<void> {
    await loadLazyChunks();
  }

  abort(call: number): void {
    this.calls.get(call)?.abort();
  }

  /** With `showsEarly`, `report` gets a large file's first rows once, as a table that can be drafted and validated. */
  load(
    call: number,
    file: File,
    read: ReadOptions,
    showsEarly: boolean,
    report: (progress: number, firstRows?: TableInfo) => void,
  ): Promise<TableInfo> {
    const hasFirstRows = showsEarly && file.size >= firstRowsFromBytes;
    const open: typeof openInBrowser = async (...source) => {
      const reader = await openInBrowser(...source);
      return hasFirstRows ? this.gate.pausing(reader) : reader;
    };
    const onProgress = (partial: RawTable, progress: number): void => {
      const isFirst = !this.tables.has(call) && partial.rowCount > 0;
      if (isFirst) this.tables.set(call, partial);
      const isShown = isFirst && hasFirstRows && progress < 1;
      if (isShown) this.gate.firstRowsLoaded();
      report(progress, isShown ? describe(call, partial, true) : undefined);
    };
    return this.run(call, async (engine, signal) => {
      try {
        const table = await engine.load(file, read, { signal, onProgress, open });
        this.tables.set(call, table);
        return describe(call, table, false);
      } catch (error) {
        // The load's error is more useful than any error from cleaning up.
        await this.unload(call).catch(() => undefined);
        throw error;
      }
    });
  }

  async unload(id: number): Promise<void> {
    const table = this.tables.get(id);
    if (!table) return;
    this.tables.delete(id);
    this.corrections.delete(id);
    for (const [key, kept] of this.validations) if (kept.table.sqlName === table.sqlName) this.validations.delete(key);
    await (await this.engine).unload(table);
  }

  draft(call: number, table: number, options: DraftOptions): Promise<Draft> {
    return this.run(call, (engine, signal) => engine.draft(this.table(table), options, signal));
  }

  validate(call: number, request: ValidationRequest): Promise<ValidationInfo> {
    return this.run(call, async (engine, signal) => {
      const table = this.correctedTable(request.table, request.corrections);
      const tables = Object.fromEntries(Object.entries(request.tables).map(([name, id]) => [name, this.table(id)]));
      const validating = engine.validate({ schema: request.schema, table, tables }, signal);
      this.gate.firstRowsRequested();
      const validation = await validating;
      signal.throwIfAborted();
      this.validations.set(call, { validation, table });
      return { id: call, outcome: validation.outcome };
    });
  }

  editCell(call: number, table: number, row: number, column: number, text: string): Promise<CellEdit | undefined> {
    return this.run(call, (engine) => engine.editCell(this.table(table), row, column, text));
  }

  changesFile(call: number, table: number, corrections: readonly Correction[]): Promise<ChangesFile> {
    return this.run(call, async (engine) => {
      const parts: Blob[] = [];
      const sink = (bytes: Uint8Array): void => void parts.push(new Blob([bytes as Uint8Array<ArrayBuffer>]));
      const { notices } = await engine.writeChanges(this.table(table), corrections, sink);
      return { content: new Blob(parts), notices };
    });
  }

  query(
    call: number,
    validation: number,
    name: keyof Queries,
    parameters: readonly unknown[],
    onProgress?: QueryContext['onProgress'],
  ): Promise<unknown> {
    return this.run(call, async (_, signal) => {
      const kept = this.validations.get(validation);
      if (!kept) throw stale();
      // Only a query proves that a validation has reached the page, so older ones are evicted here.
      const upToThis = [...this.validations.keys()].filter((id) => id <= validation);
      for (const id of upToThis.slice(0, -validationsKept)) this.validations.delete(id);
      const queryFunction = queryFunctions[name] as (
        context: QueryContext,
        ...parameters: readonly unknown[]
      ) => unknown;
      const result = await queryFunction({ ...kept, signal, onProgress }, ...parameters);
      if (name === 'page') this.gate.open();
      return result;
    });
  }

  /** It stays the same object while the corrections do, since plans and drafts are cached by that. */
  private correctedTable(id: number, corrections: readonly Correction[]): RawTable {
    const key = JSON.stringify(corrections);
    if (key !== (this.corrections.get(id) ?? '[]')) {
      this.tables.set(id, withCorrections(this.table(id), corrections));
      this.corrections.set(id, key);
    }
    return this.table(id);
  }

  private table(id: number): RawTable {
    const table = this.tables.get(id);
    if (!table) throw stale();
    return table;
  }

  private async run<Result>(
    call: number,
    work: (engine: Engine, signal: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    this.idle.abort();
    const controller = new AbortController();
    this.calls.set(call, controller);
    try {
      const engine = await this.engine;
      controller.signal.throwIfAborted();
      return await work(engine, controller.signal);
    } finally {
      this.calls.delete(call);
    }
  }
}
