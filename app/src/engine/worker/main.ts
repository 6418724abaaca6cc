import databaseScript from '@duckdb/duckdb-wasm/dist/duckdb-browser-eh.worker.js?url';
import databaseModule from '@duckdb/duckdb-wasm/dist/duckdb-eh.wasm?url';
import { Engine } from '@schema-studio/engine';
import { openWasmDatabase } from '@schema-studio/engine/wasm';
import { expose } from 'comlink';
import { Session } from './session.ts';

const database = openWasmDatabase(new Worker(databaseScript), new URL(databaseModule, location.href).href);

expose(new Session(database.then((opened) => new Engine(opened))));
