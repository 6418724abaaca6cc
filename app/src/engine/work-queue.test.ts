import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { type Priority, WorkQueue } from './work-queue.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp() {
  const queue = new WorkQueue(10);
  const log: string[] = [];
  const run = (name: string, priority: Priority, signal?: AbortSignal) =>
    queue
      .run(
        priority,
        (either) =>
          new Promise<string>((resolve, reject) => {
            log.push(`start ${name}`);
            either?.addEventListener('abort', () => reject(either.reason));
            setTimeout(() => (name === 'broken' ? reject(new Error()) : resolve(name)), 100);
          }),
        signal,
      )
      .then(
        () => log.push(`end ${name}`),
        () => log.push(`fail ${name}`),
      );
  return { log, run };
}

test('what a panel waits for goes ahead of what comes unasked, and a failure holds up nothing', async () => {
  const { log, run } = setUp();
  run('profile', 'idle');
  run('broken', 'soon');
  await vi.runAllTimersAsync();
  expect(log.filter((line) => line.startsWith('start'))).toEqual(['start broken', 'start profile']);
  expect(log).toEqual(expect.arrayContaining(['fail broken', 'end profile']));
});

test('urgent work interrupts the rest, which starts again after it', async () => {
  const { log, run } = setUp();
  run('profile', 'idle');
  await vi.advanceTimersByTimeAsync(50);
  run('verdict', 'now');
  await vi.runAllTimersAsync();
  expect(log).toEqual(['start profile', 'start verdict', 'end verdict', 'start profile', 'end profile']);
});

test('stale work is stopped, or never started', async () => {
  const { log, run } = setUp();
  const stale = new AbortController();
  run('running', 'idle', stale.signal);
  run('waiting', 'idle', stale.signal);
  await vi.advanceTimersByTimeAsync(50);
  stale.abort();
  await vi.runAllTimersAsync();
  expect(log).toEqual(['start running', 'fail running', 'fail waiting']);
});
