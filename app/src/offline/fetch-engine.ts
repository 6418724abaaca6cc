import { engineCache } from './release.ts';

/** The stored copy is only a saving: without storage, or room in it, the engine starts all the same. */
async function fetchOnce(url: string, download: typeof fetch): Promise<Response> {
  const kept = await globalThis.caches?.match(url, { ignoreVary: true }).catch(() => undefined);
  if (kept) return kept;
  const response = await download(url);
  if (!response.ok || response.headers.get('content-type')?.includes('text/html'))
    throw new Error(`The server does not have ${url}.`);
  const copy = response.clone();
  globalThis.caches
    ?.delete(engineCache)
    .then(async () => (await caches.open(engineCache)).put(url, copy))
    .catch(() => undefined);
  return response;
}

/** DuckDB's module, unpacked as it comes, and with the type that streaming compilation asks for. */
export async function fetchEngine(url: string, download: typeof fetch): Promise<Response> {
  const { body } = await fetchOnce(url, download);
  const unpacked = body?.pipeThrough(new DecompressionStream('gzip'));
  return new Response(unpacked, { headers: { 'content-type': 'application/wasm' } });
}
