import databaseScript from '@duckdb/duckdb-wasm/dist/duckdb-browser-eh.worker.js?url';
import databaseModule from '@duckdb/duckdb-wasm/dist/duckdb-eh.wasm?url';
import { DatabaseFailure, Engine } from '@schema-studio/engine';
import { openWasmDatabase } from '@schema-studio/engine/wasm';
import { messageOf } from '@schema-studio/schema';
import { expose } from 'comlink';
import { startWorker } from '../../offline/start-worker.ts';
import unpackEngine from '../../offline/unpack-engine.ts?worker&url';
import { LoadGate } from './load-gate.ts';
import { Session } from './session.ts';

const databaseWorker = startWorker('database', unpackEngine, databaseScript);
const database = openWasmDatabase(databaseWorker, new URL(databaseModule, import.meta.url).href);

const gate = new LoadGate();
const engine = database.then(
  (opened) => {
    // The page watches only this worker, so closing it reports the crash even while no call is pending.
    databaseWorker.addEventListener('close', () => self.close());
    return new Engine(gate.around(opened));
  },
  (error: unknown) => {
    // As a failure of the database, it makes the page start another worker.
    throw Object.assign(new DatabaseFailure('stopped'), { message: `The engine could not start: ${messageOf(error)}` });
  },
);

expose(new Session(engine, gate));
