import { createRequire } from 'node:module';
import { Worker as Thread } from 'node:worker_threads';
import type { Database } from '../database.ts';
import { openNativeDatabase } from '../native.ts';
import { openWasmDatabase } from '../wasm.ts';

const { resolve } = createRequire(import.meta.url);

export const wasmPath = resolve('@duckdb/duckdb-wasm/dist/duckdb-eh.wasm');

/** DuckDB's own worker script on a Node thread, wrapped as a web worker. */
export function startWasmWorker(): Worker {
  const script = `
    const { parentPort, workerData } = require('node:worker_threads');
    // The script prints every error that it also sends.
    console.log = () => {};
    globalThis.postMessage = (data, transfer) => parentPort.postMessage(data, transfer);
    require(workerData);
    parentPort.on('message', (data) => globalThis.onmessage({ data }));`;
  const workerData = resolve('@duckdb/duckdb-wasm/dist/duckdb-node-eh.worker.cjs');
  const thread = new Thread(script, { eval: true, workerData, execArgv: [] });
  const worker = new EventTarget();
  thread.on('message', (data) => worker.dispatchEvent(new MessageEvent('message', { data })));
  thread.on('error', (error) => worker.dispatchEvent(Object.assign(new Event('error'), { message: error.message })));
  thread.on('exit', () => worker.dispatchEvent(new Event('close')));
  return Object.assign(worker, {
    postMessage: (data: unknown, transfer: ArrayBuffer[]) => thread.postMessage(data, transfer),
    terminate: () => void thread.terminate(),
  }) as unknown as Worker;
}

export const builds: { name: string; open(): Promise<Database> }[] = [
  { name: 'native', open: () => openNativeDatabase() },
  { name: 'wasm', open: () => openWasmDatabase(startWasmWorker(), wasmPath) },
];
