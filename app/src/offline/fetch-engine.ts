import { engineCache } from './release.ts';

/** The stored copy is only a saving: without storage, or room in it, the engine starts all the same. */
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
    // Only once it has unpacked whole: a damaged copy would outlast the host's repair.
    .pipeThrough(new TransformStream({ flush: () => copy && keep(url, copy) }));
  return new Response(unpacked, { headers: { 'content-type': 'application/wasm' } });
}
