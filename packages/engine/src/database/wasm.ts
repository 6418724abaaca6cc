import { AsyncDuckDB, VoidLogger } from '@duckdb/duckdb-wasm';
import { type RecordBatch, rowsOf, vectorsOf } from './arrow-rows.ts';
import type { Database, SqlValue } from './database.ts';
import { DatabaseFailure, recogniseFailure } from './database-failure.ts';
import { instantiate } from './instantiate.ts';
import { settings } from './settings.ts';
import { StatementQueue } from './statement-queue.ts';

/** `worker` runs DuckDB's `eh` worker script, and `wasmUrl` is the absolute address of its module. */
export async function openWasmDatabase(worker: Worker, wasmUrl: string): Promise<Database> {
  const whileAlive = watchWorker(worker);
  const duckdb = new AsyncDuckDB(new VoidLogger(), worker);
  const connection = await whileAlive(async () => {
    await instantiate(duckdb, wasmUrl);
    // A statement can be cancelled only between two polls.
    await duckdb.open({ query: { queryPollingInterval: 25 } });
    const opened = await duckdb.connect();
    // Without ICU this build knows no time zone but UTC, so there is none to set.
    for (const [name, value] of Object.entries(settings)) await opened.query(`SET ${name} = '${value}'`);
    return opened;
  }).catch((error: unknown) => {
    worker.terminate();
    throw error;
  });
  // A cancel fails only where the worker has, and the running statement reports that.
  const queue = new StatementQueue(() => void connection.cancelSent().catch(() => false));
  let fileCount = 0;

  const run = (sql: string, take: (batch: RecordBatch) => void, signal?: AbortSignal): Promise<void> => {
    const statement = async (): Promise<void> => {
      for await (const batch of await connection.send(sql)) {
        signal?.throwIfAborted();
        if (batch.numRows > 0) take(batch);
      }
    };
    return queue.run(() => whileAlive(statement), signal);
  };

  return {
    async rows<Row extends readonly SqlValue[]>(sql: string, signal?: AbortSignal): Promise<Row[]> {
      const rows: (readonly SqlValue[])[] = [];
      await run(sql, (batch) => rows.push(...rowsOf(batch)), signal);
      return rows as Row[];
    },

    integers: (sql, take, signal) => run(sql, (batch) => take(vectorsOf(batch).map((each) => each.toArray())), signal),

    async withFile(bytes, use) {
      const path = `file-${++fileCount}`;
      await whileAlive(() => duckdb.registerFileBuffer(path, bytes));
      try {
        return await use(path);
      } finally {
        // In the queue, because a cancelled statement may hold the file briefly afterwards.
        await queue.run(() => whileAlive(() => duckdb.dropFile(path)));
      }
    },

    async close() {
      whileAlive.end(new Error('The database is closed.'));
      await duckdb.terminate();
    },
  };
}

interface Watch {
  <Result>(call: () => Promise<Result>): Promise<Result>;
  end(error: Error): void;
}

/** AsyncDuckDB forgets its pending calls when the worker fails, and they would wait for ever. */
function watchWorker(worker: Worker): Watch {
  const pending = new Set<(error: unknown) => void>();
  let failure: Error | undefined;
  const end = (error: Error): void => {
    failure ??= error;
    for (const reject of pending) reject(failure);
  };
  for (const type of ['error', 'messageerror', 'close']) {
    worker.addEventListener(type, (event) => end(new DatabaseFailure('stopped', event)));
  }
  const whileAlive = <Result>(call: () => Promise<Result>): Promise<Result> =>
    new Promise((resolve, reject) => {
      if (failure) throw failure;
      pending.add(reject);
      call()
        .then(resolve, (error: unknown) => reject(recogniseFailure(error)))
        .finally(() => pending.delete(reject));
    });
  return Object.assign(whileAlive, { end });
}
