import { rmSync, writeFileSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { messageOf, UserError } from '@schema-studio/schema';
import { rowsOf } from './chunk-rows.ts';
import type { Database, SqlValue } from './database.ts';
import { settings } from './settings.ts';
import { StatementQueue } from './statement-queue.ts';

/** An in-memory database. What does not fit in `memoryLimit` (such as `1GB`) spills to a temporary folder. */
export async function openNativeDatabase(options: { readonly memoryLimit?: string } = {}): Promise<Database> {
  const folder = await mkdtemp(join(tmpdir(), 'schema-studio-'));
  const removeFolder = (): void => {
    process.off('exit', removeFolder);
    rmSync(folder, { recursive: true, force: true });
  };
  process.on('exit', removeFolder);

  const instance = await createInstance(folder, options.memoryLimit).catch((error: unknown) => {
    removeFolder();
    throw error;
  });
  const connection = await instance.connect();
  await connection.run(`SET TimeZone = 'UTC'`);
  const queue = new StatementQueue(() => connection.interrupt());
  let fileCount = 0;

  return {
    rows: <Row extends readonly SqlValue[]>(sql: string, signal?: AbortSignal): Promise<Row[]> =>
      queue.run(async () => {
        const result = await connection.run(sql);
        const rows: (readonly SqlValue[])[] = [];
        for (let index = 0; index < result.chunkCount; index++) rows.push(...rowsOf(result.getChunk(index)));
        return rows as Row[];
      }, signal),

    integers: (sql, take, signal) =>
      queue.run(async () => {
        const result = await connection.run(sql);
        for (let index = 0; index < result.chunkCount; index++) {
          signal?.throwIfAborted();
          const columns = result.getChunk(index).getColumns() as number[][];
          take(columns.map((column) => new Int32Array(column)));
        }
      }, signal),

    async withFile(bytes, use) {
      const path = join(folder, `file-${++fileCount}`);
      try {
        // In one go: an asynchronous write would wait for the parser after each of its chunks.
        writeFileSync(path, bytes);
        return await use(path);
      } finally {
        rmSync(path, { force: true });
      }
    },

    close: () =>
      queue.run(async () => {
        connection.closeSync();
        instance.closeSync();
        removeFolder();
      }),
  };
}

async function createInstance(folder: string, memoryLimit: string | undefined): Promise<DuckDBInstance> {
  try {
    return await DuckDBInstance.create(':memory:', {
      ...settings,
      temp_directory: join(folder, 'spill'),
      ...(memoryLimit === undefined ? {} : { memory_limit: memoryLimit }),
    });
  } catch (error) {
    if (memoryLimit === undefined) throw error;
    throw new UserError(`"${memoryLimit}" does not work as a memory limit. Write it like 1GB. (${messageOf(error)})`);
  }
}
