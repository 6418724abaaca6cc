// What is timed. A run gives its `seconds` and other figures; runs of one `file` must find the same `bad` rows.
import { parse } from 'yaml';
import { peerInBrowser } from './browser.ts';
import { ordersFile, schemaPath as schema, schemaText, wideFiles } from './job/generate.ts';
import { command, inPython, nativeFloor, onSpark } from './processes.ts';
import { inStudio } from './studio.ts';

const files = {
  csv: () => ordersFile(1e6),
  parquet: () => ordersFile(1e6, 'parquet'),
  jsonl: () => ordersFile(1e6, 'jsonl'),
  failing: () => ordersFile(1e6, 'csv', 'failing'),
  huge: () => ordersFile(1e7),
  wide: () => wideFiles(parse(schemaText)),
};

/** `once`: so slow that one run must do. `all`: it makes all its runs itself, in one process. */
const run = (name, file, measure, how = {}) => ({
  name,
  rows: /csv|parquet|jsonl/.test(file) ? 'usual' : file,
  file: files[file],
  measure,
  ...how,
});

export const runs = [
  run('studio csv', 'csv', (data) => inStudio(data, { schema, use: true })),
  run('studio draft', 'csv', (data) => inStudio(data)),
  run('wasm floor', 'csv', (data) => peerInBrowser('floor', data)),
  run('papa zod', 'csv', (data) => peerInBrowser('papaAndZod', data)),
  run('pandera pandas', 'csv', (data) => inPython('pandas', data)),
  run('pandera polars', 'csv', (data) => inPython('polars', data)),
  run('frictionless', 'csv', (data) => inPython('frictionless', data), { once: true }),
  ...['parquet', 'jsonl', 'failing'].map((file) => run(`studio ${file}`, file, (data) => inStudio(data, { schema }))),
  run('studio wide', 'wide', (wide) => inStudio(wide.data, { schema: wide.schema, use: true })),
  run('studio huge', 'huge', (data) => inStudio(data, { schema }), { once: true }),
  ...['csv', 'parquet', 'jsonl'].flatMap((file) => [
    run(`command ${file}`, file, command),
    run(`native floor ${file}`, file, nativeFloor),
  ]),
  run('command huge', 'huge', (data) => command(data, '--memory-limit', '1GB'), { once: true }),
  ...['csv', 'parquet'].flatMap((file) =>
    ['ours', 'pandera', 'marshmallow'].map((system) =>
      run(`spark ${system} ${file}`, file, (data, count) => onSpark(system, data, count), {
        all: true,
        once: system === 'marshmallow',
      }),
    ),
  ),
];
