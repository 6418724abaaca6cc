import { engineCache } from './release.ts';

/** The cache is only an optimisation: the engine starts even if storage is unavailable or full. */
async function keep(url: string, copy: Response): Promise<void> {
  try {
    await caches.delete(engineCache);
    await (await caches.open(engineCache)).put(url, copy);
  } catch {}
}

/** DuckDB's module, unpacked as it comes, and with the type that streaming compilation asks for. */
export async function fetchEngine(url: string, download: typeof fetch): Promise<Response> {
  const kept = await globalThis.caches?.match(url, { ignoreVary: true }).catch(() => undefined);
  const response = kept ?? (await download(url));
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${url}.`);
  const copy = kept ? undefined : response.clone();
  const unpacked = response.body
    ?.pipeThrough(new DecompressionStream('gzip'))
    // Cached only after it has fully decompressed: a damaged copy would outlast a fix on the host.
    .pipeThrough(new TransformStream({ flush: () => copy && keep(url, copy) }));
  return new Response(unpacked, { headers: { 'content-type': 'application/wasm' } });
}
