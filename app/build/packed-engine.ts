import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Plugin } from 'vite';

const request = /\.wasm\?url$/;

/**
 * Ships a WebAssembly module gzipped, for `unpack-engine.ts` to unpack. DuckDB's is then under the file size that
 * hosts allow, and a host that compresses nothing sends a quarter of the bytes.
 */
export function packedEngine(): Plugin {
  return {
    name: 'packed-engine',
    apply: 'build',
    enforce: 'pre',
    load: {
      filter: { id: request },
      async handler(id) {
        const source = await promisify(gzip)(await readFile(id.replace(request, '.wasm')));
        // Not ".gz", which some hosts take as a reason to unpack it, or to refuse it.
        const file = this.emitFile({ type: 'asset', name: basename(id).replace(request, '.bin'), source });
        return `export default import.meta.ROLLUP_FILE_URL_${file};`;
      },
    },
  };
}
