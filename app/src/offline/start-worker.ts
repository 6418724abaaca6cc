import { holdLock, reportEnd } from './worker-life.ts';

/**
 * Firefox fetches a blob worker's static imports past the service worker, so they would fail offline. With dynamic
 * ones, messages can come before the scripts listen, and are held until then.
 */
const bootstrap = (urls: readonly string[]): string => `
  const early = [];
  const hold = (event) => (event.stopImmediatePropagation(), early.push(event));
  addEventListener('message', hold);
  Promise.all(${JSON.stringify(urls)}.map((url) => import(url))).then(() => {
    removeEventListener('message', hold);
    for (const { data, ports } of early) dispatchEvent(new MessageEvent('message', { data, ports: [...ports] }));
  }, reportError);`;

/**
 * A worker that is loaded from an address takes its Content-Security-Policy from that response's headers, so on a
 * static host it has none. One that starts from a blob inherits its maker's. Start every worker with this.
 */
export function startWorker(name: string, ...scripts: string[]): Worker {
  const lock = `${name} ${crypto.getRandomValues(new Uint32Array(4)).join('-')}`;
  const source = holdLock(lock) + bootstrap(scripts.map((script) => new URL(script, import.meta.url).href));
  const worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })), {
    type: 'module',
    name,
  });
  reportEnd(worker, lock);
  return worker;
}
