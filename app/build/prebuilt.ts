import { fileURLToPath } from 'node:url';

interface Prebuilt {
  readonly note: string;
  /** For a package that ships no licence: a package with the same terms and holder. */
  readonly termsOf?: string;
}

/** What packages hold that their own files do not say. Check DuckDB's `third_party` folder when its version changes. */
export const prebuilt: Readonly<Record<string, Prebuilt>> = {
  '@duckdb/duckdb-wasm': {
    termsOf: fileURLToPath(new URL('../../packages/engine/node_modules/@duckdb/node-api', import.meta.url)),
    note: `Holds DuckDB 1.4.3, by the Stichting DuckDB Foundation, with these compiled in. Their full terms are at
https://github.com/duckdb/duckdb/tree/v1.4.3/third_party and https://github.com/duckdb/duckdb-wasm.

  Apache Arrow     Apache-2.0    The Apache Software Foundation
  concurrentqueue  BSD-2-Clause  Cameron Desrochers
  cpp-httplib      MIT           yhirose
  Emscripten       MIT           The Emscripten authors
  fast_float       MIT           Daniel Lemire, João Paulo Magalhaes
  FastPFor         Apache-2.0    Daniel Lemire
  fmt              MIT           Victor Zverovich
  FSST             MIT           CWI, TU Munich, FSU Jena
  HyperLogLog      BSD-3-Clause  Salvatore Sanfilippo; MIT, Art.sy, Inc.
  jaro_winkler     MIT           Max Bachmann
  js-sha256        MIT           Chen, Yi-Cyuan
  libpg_query      PostgreSQL    PostgreSQL Global Development Group, Regents of the University of California
  Mbed TLS         Apache-2.0    The Mbed TLS Contributors
  miniz            MIT           RAD Game Tools and Valve Software, Rich Geldreich and Tenacious Software LLC
  PCG              MIT           Melissa O'Neill and PCG Project contributors
  pdqsort          Zlib          Orson Peters
  RapidJSON        MIT           THL A29 Limited and Milo Yip
  RE2              BSD-3-Clause  The RE2 Authors
  ska_sort         BSL-1.0       Malte Skarupke
  SkipList         MIT           Paul Ross
  t-digest         Apache-2.0    Derrick R. Burns
  utf8proc         MIT           Steven G. Johnson and others, Public Software Group e. V.; data by Unicode, Inc.
  vergesort        MIT           Morwenn
  yyjson           MIT           YaoYuan
  Zstandard        BSD-3-Clause  Facebook, Inc.`,
  },
};
