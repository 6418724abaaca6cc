import type { CellEdit, Correction, Draft, DraftOptions } from '@schema-studio/engine';
import type { ReadOptions } from '@schema-studio/schema';
import { proxy } from 'comlink';
import { call } from './connection.ts';
import type { ChangesFile, TableInfo, ValidationInfo, ValidationRequest } from './types.ts';
import { type Priority, WorkQueue } from './work-queue.ts';
import type { Queries } from './worker/session.ts';

export type QueryName = keyof Queries;
export type QueryArguments<Name extends QueryName> =
  Parameters<Queries[Name]> extends [unknown, ...infer Rest] ? Readonly<Rest> : never;
export type QueryResult<Name extends QueryName> = Awaited<ReturnType<Queries[Name]>>;

const queue = new WorkQueue(40);

const callNow: typeof call = (send, signal) => queue.run('now', () => call(send, signal), signal);

interface LoadOptions {
  readonly signal: AbortSignal;
  onProgress(progress: number): void;
  /** Called only for a large file, whose first rows are shown while the rest loads. */
  onFirstRows?(table: TableInfo): void;
}

export async function loadTable(
  file: File,
  read: ReadOptions,
  { signal, onProgress, onFirstRows }: LoadOptions,
): Promise<TableInfo> {
  let isOver = false;
  // Progress uses its own message channel, so a report can arrive after the result.
  const report = (progress: number, firstRows?: TableInfo): void => {
    if (isOver) return;
    onProgress(progress);
    if (firstRows) onFirstRows?.(firstRows);
  };
  try {
    return await callNow(async (session, number) => {
      const table = await session.load(number, file, read, onFirstRows !== undefined, proxy(report));
      if (signal.aborted) unloadTable(table);
      return table;
    }, signal);
  } finally {
    isOver = true;
  }
}

export function unloadTable({ id }: TableInfo): void {
  // This fails only if the engine has crashed, which frees the table too.
  call((session) => session.unload(id)).catch(() => undefined);
}

export const draftTable = (table: TableInfo, options: DraftOptions, signal: AbortSignal): Promise<Draft> =>
  callNow((session, number) => session.draft(number, table.id, options), signal);

export const validateTable = (request: ValidationRequest, signal: AbortSignal): Promise<ValidationInfo> =>
  callNow((session, number) => session.validate(number, request), signal);

export const editTableCell = (
  table: TableInfo,
  row: number,
  column: number,
  text: string,
): Promise<CellEdit | undefined> => callNow((session, number) => session.editCell(number, table.id, row, column, text));

export const changesFile = (
  table: TableInfo,
  corrections: readonly Correction[],
  signal: AbortSignal,
): Promise<ChangesFile> => callNow((session, number) => session.changesFile(number, table.id, corrections), signal);

interface QueryOptions {
  readonly priority?: Priority;
  readonly signal?: AbortSignal;
  onProgress?(progress: number): void;
}

/** Runs one of the worker's queries on a validation. In a component, use `useEngineQuery`. */
export function runQuery<Name extends QueryName>(
  validation: number,
  name: Name,
  parameters: QueryArguments<Name>,
  { priority = 'now', signal, onProgress }: QueryOptions = {},
): Promise<QueryResult<Name>> {
  const work = (either?: AbortSignal): Promise<unknown> =>
    call(
      (session, number) => session.query(number, validation, name, parameters, onProgress && proxy(onProgress)),
      either,
    );
  return queue.run(priority, work, signal) as Promise<QueryResult<Name>>;
}

export const isAbort = (error: unknown): boolean => error instanceof Error && error.name === 'AbortError';
