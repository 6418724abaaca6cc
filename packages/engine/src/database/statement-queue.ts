import { recogniseFailure } from './database-failure.ts';

/** An interrupt that arrives just before its statement starts is lost, so it is repeated until the statement ends. */
const interruptEveryMs = 20;

/** Runs statements one at a time, in order, and interrupts the running one when its signal aborts. */
export class StatementQueue {
  private last: Promise<unknown> = Promise.resolve();
  private readonly interrupt: () => void;

  constructor(interrupt: () => void) {
    this.interrupt = interrupt;
  }

  run<Result>(statement: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      let running = false;
      let timer: ReturnType<typeof setInterval> | undefined;
      const abort = (): void => {
        reject(signal?.reason);
        if (!running) return;
        this.interrupt();
        timer = setInterval(this.interrupt, interruptEveryMs);
      };
      signal?.addEventListener('abort', abort, { once: true });
      this.last = this.last.then(async () => {
        if (signal?.aborted) return;
        running = true;
        try {
          resolve(await statement());
        } catch (error) {
          reject(recogniseFailure(error));
        } finally {
          clearInterval(timer);
          signal?.removeEventListener('abort', abort);
        }
      });
    });
  }
}
