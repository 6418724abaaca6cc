import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatNamed, importSchema } from '@schema-studio/formats';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { sparkColumns } from '../../packages/formats/src/spark/testing/columns.ts';
import { exported } from './engine.ts';
import { runPython } from './python.ts';
import { runs } from './seeded.ts';

const ids = ['spark-ddl', 'spark-sql', 'spark-json', 'pyspark'];
const imported = (id, text) => importSchema(text, formatNamed(id))[0].document;

const samples = [
  [{ type: 'string' }, 'é\n😀'],
  [{ type: 'boolean' }, true],
  [{ type: 'int8' }, -128],
  [{ type: 'int16' }, 32767],
  [{ type: 'int32' }, 2 ** 31 - 1],
  [{ type: 'int64' }, 2 ** 53 - 1],
  [{ type: 'float32' }, 0.5],
  [{ type: 'float64' }, 0.1],
  [{ type: 'decimal', precision: 20, scale: 5 }, 1234567.00001],
  [{ type: 'date' }, '2024-02-29'],
  [{ type: 'time' }, '10:30:00'],
  [{ type: 'timestamp' }, '2024-03-01T10:00:00.250'],
  [{ type: 'timestamptz' }, '2024-03-01T10:00:00.250Z'],
  [{ type: 'binary' }, 'AQI='],
  [{ type: 'any' }, 'x'],
  [{ type: 'list', items: { type: 'int32', nullable: true } }, [1, null]],
  [{ type: 'map', values: { type: 'date', nullable: true } }, { a: '2024-01-01' }],
  [{ type: 'struct', fields: [{ name: 'e-mail', type: 'string' }] }, { 'e-mail': 'a@example.org' }],
];
const row = Object.fromEntries(samples.map(([{ type }, value]) => [type, value]));
// biome-ignore lint/suspicious/noTemplateCurlyInString: Spark would fill this in.
const description = 'It\'s ${env:HOME}; \\n -- /* """\n\u2028';
const everyType = {
  name: 'every_type',
  description,
  metadata: { team: "it's" },
  columns: samples.map(([field]) => ({ name: field.type, ...field, description })),
};
const words =
  'select table constraint primary unique check foreign not null comment default struct interval 1e3 2d _'.split(' ');
const documents = [
  everyType,
  { name: 'select', columns: words.map((name) => ({ name, type: 'int32' })) },
  ...fc.sample(sparkColumns(true), { seed: 6, numRuns: runs(15) }).map((columns) => ({ name: 'a b', columns })),
];
const metadata = { count: 3, share: 0.5, tags: ['a'], none: null, more: { ok: [true] } };
const richer = { columns: [{ name: 'a', type: 'list', items: { type: 'int8' }, title: 'A', metadata }] };

const strings = [
  'struct<a:int,`b c`:array<map<string,decimal>>>',
  'a: long, b: dec(5), c: real, d: timestamp, e: byte, f: numeric(4, 4)',
  String.raw`a INT NOT NULL COMMENT 'x\%\_\q\101\u00e9\U0001F600\t''"', /* why */ 1a STRING COMMENT "a\"b"`,
];

const folder = mkdtempSync(join(tmpdir(), 'spark-schemas-'));
afterAll(() => rmSync(folder, { recursive: true }));

const spark = {};
beforeAll(() => {
  const cases = [...documents, richer].map((document) => ({
    ...Object.fromEntries(ids.map((id) => [id, exported(id, document).text])),
    ...(document === everyType && { table: document.name, lines: JSON.stringify(row) }),
  }));
  Object.assign(spark, runPython(new URL('spark_schemas.py', import.meta.url), { folder, cases, strings }));
});

test('each notation is the same StructType', () => {
  for (const [index, document] of documents.entries()) {
    const meant = JSON.parse(exported('spark-json', document).text);
    expect(spark.results[index].structs).toEqual(Object.fromEntries(ids.map((id) => [id, meant])));
  }
});

test('JSON and Python also hold metadata, and items that are never null', () => {
  const { structs } = spark.results.at(-1);
  for (const id of ['spark-json', 'pyspark'])
    expect(structs[id].fields).toMatchObject([
      { type: { containsNull: false }, metadata: { title: 'A', ...metadata } },
    ]);
});

test('each reads data, and the table stores it', () => {
  const [{ rows, comment }] = spark.results;
  expect(rows.map((lines) => lines.map((line) => JSON.parse(line)))).toEqual(Array(5).fill([row]));
  expect(comment).toBe(description);
});

test('what Spark itself prints is imported', () => {
  const bare = (document) => JSON.stringify(document, (key, value) => (key === 'description' ? undefined : value));
  const meant = ({ structs }) => bare(imported('spark-json', JSON.stringify(structs.pyspark)));
  for (const result of spark.results.slice(0, -1)) expect(bare(imported('spark-ddl', result.ddl))).toBe(meant(result));
  // PySpark's repr does not escape names, so only plain ones are Python.
  for (const result of spark.results.slice(0, 2)) expect(bare(imported('pyspark', result.repr))).toBe(meant(result));
});

test('a schema string means what it means to Spark', () => {
  const ours = strings.map((text) => JSON.parse(exported('spark-json', imported('spark-ddl', text)).text));
  expect(ours).toEqual(spark.parsed);
});

test('the Python is clean under Ruff', () => expect(spark.ruff).toBe(''));
