import { type Remote, wrap } from 'comlink';
import { startWorker } from '../offline/start-worker.ts';
import engineScript from './worker/main.ts?worker&url';
import type { Session } from './worker/session.ts';

interface Connection {
  readonly worker: Worker;
  readonly session: Remote<Session>;
  /** The reject function of each pending call. */
  readonly pending: Set<(reason: unknown) => void>;
}

let connection: Connection | undefined;
let callCount = 0;
const failureListeners = new Set<(message: string) => void>();

/** Starts the worker, and so DuckDB, unless they run already. */
export function connect(): Connection {
  if (connection) return connection;
  const worker = startWorker('engine', engineScript);
  const opened: Connection = { worker, session: wrap<Session>(worker), pending: new Set() };
  for (const type of ['error', 'close']) {
    worker.addEventListener(type, (event) => {
      event.preventDefault();
      fail(opened, 'The engine stopped unexpectedly.');
    });
  }
  connection = opened;
  return opened;
}

/** All tables are lost by the time `listener` is called. The next call starts a new engine. */
export function onEngineFailure(listener: (message: string) => void): void {
  failureListeners.add(listener);
}

function fail(failed: Connection, message: string): void {
  if (connection !== failed) return;
  connection = undefined;
  failed.worker.terminate();
  for (const listener of failureListeners) listener(message);
  for (const end of failed.pending) end(new DOMException(message, 'AbortError'));
}

/** Calls the worker. An aborted signal rejects at once, and stops the work there. */
export function call<Result>(
  send: (session: Remote<Session>, call: number) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const [used, number] = [connect(), ++callCount];
    const abort = (): void => {
      void used.session.abort(number);
      reject(signal?.reason);
    };
    signal?.addEventListener('abort', abort, { once: true });
    used.pending.add(reject);
    send(used.session, number)
      .then(resolve, (error: unknown) => {
        // An error loses its class on the way from the worker, but keeps its name.
        if (error instanceof Error && error.name === 'DatabaseFailure') fail(used, error.message);
        reject(error);
      })
      .finally(() => {
        used.pending.delete(reject);
        signal?.removeEventListener('abort', abort);
      });
  });
}
