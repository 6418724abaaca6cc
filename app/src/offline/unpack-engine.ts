// Runs in DuckDB's worker, beside its script. DuckDB takes only an address for its module, which is all it fetches.
import { fetchEngine } from './fetch-engine.ts';

// Only a build packs the module: see `app/build/packed-engine.ts`.
if (import.meta.env.PROD) {
  const download = globalThis.fetch.bind(globalThis);
  globalThis.fetch = (request) => fetchEngine(new Request(request).url, download);
}
