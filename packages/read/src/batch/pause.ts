/**
 * Yields to the event loop during long work, to receive a cancellation or the database's response to the last batch.
 * A timer would do, but browsers slow timers down in background tabs.
 */
export async function pause(signal?: AbortSignal): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  port1.close();
  signal?.throwIfAborted();
}
