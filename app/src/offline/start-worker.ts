/**
 * A worker that is loaded from an address takes its Content-Security-Policy from that response's headers, so on a
 * static host it has none. One that starts from a blob inherits its maker's. Start every worker with this.
 */
export function startWorker(name: string, ...scripts: string[]): Worker {
  const source = scripts.map((script) => `import ${JSON.stringify(new URL(script, import.meta.url).href)};`).join('');
  return new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })), { type: 'module', name });
}
