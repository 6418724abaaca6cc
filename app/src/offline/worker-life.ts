/**
 * A worker that the browser kills sends no event, but it does lose its locks. So the worker takes a lock for life and
 * announces it; its parent then queues for that lock. Without Web Locks, as on plain HTTP, the kill goes unnoticed.
 */
export const holdLock = (name: string): string => `
  navigator.locks?.request(${JSON.stringify(name)}, (lock) => {
    new BroadcastChannel(lock.name).postMessage(null);
    return new Promise(() => {});
  }).catch(() => {});`;

/** Gives the worker that runs `holdLock(name)` a `close` event when it ends, for whatever reason. */
export function reportEnd(worker: Worker, name: string): void {
  if (!navigator.locks) return;
  const channel = new BroadcastChannel(name);
  channel.onmessage = () => {
    channel.close();
    void navigator.locks.request(name, () => worker.dispatchEvent(new Event('close')));
  };
}
