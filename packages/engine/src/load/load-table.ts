import { type Batch, type LineMark, type MalformedRow, openTable, type TableReader } from '@schema-studio/read';
import type { ReadOptions } from '@schema-studio/schema';
import type { Database } from '../database/database.ts';
import { attachSql, catalog, compressionSchedule, compressSql } from './compression.ts';
import { cellNames, createTableSql, insertBatchSql } from './load-sql.ts';
import type { RawTable } from './raw-table.ts';

export interface LoadHooks {
  readonly signal?: AbortSignal;
  /** Replaces `openTable`. */
  readonly open?: typeof openTable;
  /** Called after each batch, with a table that can be queried. It goes on growing: its first `rowCount` rows stay. */
  onProgress?(table: RawTable, progress: number): void;
}

let tableCount = 0;

/** Reads a file into a new table. A load that fails or is cancelled leaves none. */
export async function loadTable(
  database: Database,
  file: File,
  options: ReadOptions,
  hooks: LoadHooks = {},
): Promise<RawTable> {
  const reader = await (hooks.open ?? openTable)(file, options, hooks.signal);
  await database.rows(attachSql);
  const sqlName = `${catalog}.raw_${++tableCount}`;
  try {
    return await fill(database, reader, sqlName, file.name, hooks);
  } catch (error) {
    // If the database itself has failed, this fails too; the first error is the one to report.
    await dropTable(database, { sqlName }).catch(() => undefined);
    throw error;
  }
}

export async function dropTable(database: Database, table: Pick<RawTable, 'sqlName'>): Promise<void> {
  await database.rows(`DROP TABLE IF EXISTS ${table.sqlName}`);
}

async function fill(
  database: Database,
  reader: TableReader,
  sqlName: string,
  fileName: string,
  { signal, onProgress }: LoadHooks,
): Promise<RawTable> {
  const { hasKinds } = reader;
  const isCompressionDue = compressionSchedule();
  let table: RawTable | undefined;

  const append = async (batch: Batch): Promise<void> => {
    const width = batch.columns.length;
    if (!table) await database.rows(createTableSql(sqlName, width, hasKinds), signal);
    for (const name of cellNames(table?.columns.length ?? width, width)) {
      await database.rows(`ALTER TABLE ${sqlName} ADD COLUMN ${name} VARCHAR`, signal);
    }
    const size = batch.csv.length;
    if (batch.rowCount > 0) {
      const [[inserted] = []] = await database.withFile(batch.csv, (path) =>
        database.rows<[number]>(insertBatchSql(sqlName, path, size, width, hasKinds), signal),
      );
      if (inserted !== batch.rowCount) throw new Error(`The engine took ${inserted} of ${batch.rowCount} rows.`);
    }
    if (isCompressionDue(size, batch.progress)) await database.rows(compressSql);
    table = {
      sqlName,
      fileName,
      hasKinds,
      columns: batch.columns,
      rowCount: (table?.rowCount ?? 0) + batch.rowCount,
      malformed: extended<MalformedRow>(table?.malformed, batch.malformed),
      lines: extended<LineMark>(table?.lines, batch.lines),
      reading: reader.reading(),
    };
    onProgress?.(table, batch.progress);
  };

  let appending: Promise<void> = Promise.resolve();
  try {
    for await (const batch of reader.batches()) {
      await appending;
      signal?.throwIfAborted();
      appending = append(batch);
      // The next batch is parsed meanwhile; a failure is thrown where this one is awaited.
      appending.catch(() => undefined);
    }
  } finally {
    await appending;
  }
  signal?.throwIfAborted();
  if (!table) throw new Error('The reader gave no batch.');
  return { ...table, reading: reader.reading() };
}

function extended<Item>(list: readonly Item[] = [], more: readonly Item[]): readonly Item[] {
  return more.length === 0 ? list : list.concat(more);
}
