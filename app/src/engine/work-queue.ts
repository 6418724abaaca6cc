/**
 * `now`: the verdict, the visible rows, and whatever the user waits for. `soon`: what the active panel shows. `idle`:
 * background work.
 */
export type Priority = 'now' | 'soon' | 'idle';

interface Job {
  readonly priority: Priority;
  start(signal: AbortSignal): Promise<void>;
}

/**
 * Urgent work starts at once and interrupts other work, which restarts later. Other work runs one job at a time, since
 * the database would otherwise run it in arrival order, ignoring priority.
 */
export class WorkQueue {
  private readonly waiting = new Set<Job>();
  private readonly pauseMs: number;
  private urgent = 0;
  private running: AbortController | undefined;
  private pause: ReturnType<typeof setTimeout> | undefined;

  /** Urgent work comes in bursts, such as a verdict and then its page, so other work waits for a pause. */
  constructor(pauseMs: number) {
    this.pauseMs = pauseMs;
  }

  run<Result>(
    priority: Priority,
    work: (signal?: AbortSignal) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    if (priority === 'now') return this.runNow(() => work(signal));
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const leave = (): void => {
        this.waiting.delete(job);
        signal?.removeEventListener('abort', abort);
      };
      const abort = (): void => {
        leave();
        reject(signal?.reason);
      };
      const job: Job = {
        priority,
        async start(interrupt) {
          try {
            resolve(await work(signal ? AbortSignal.any([signal, interrupt]) : interrupt));
          } catch (error) {
            if (interrupt.aborted) return;
            reject(error);
          }
          leave();
        },
      };
      signal?.addEventListener('abort', abort);
      this.waiting.add(job);
      queueMicrotask(() => this.advance());
    });
  }

  private async runNow<Result>(work: () => Promise<Result>): Promise<Result> {
    this.urgent++;
    this.running?.abort();
    try {
      return await work();
    } finally {
      this.urgent--;
      clearTimeout(this.pause);
      this.pause = setTimeout(() => {
        this.pause = undefined;
        this.advance();
      }, this.pauseMs);
    }
  }

  private advance(): void {
    if (this.urgent > 0 || this.running || this.pause) return;
    const jobs = [...this.waiting];
    const job = jobs.find(({ priority }) => priority === 'soon') ?? jobs[0];
    if (!job) return;
    this.running = new AbortController();
    void job.start(this.running.signal).then(() => {
      this.running = undefined;
      this.advance();
    });
  }
}
