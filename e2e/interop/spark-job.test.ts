import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { allowsAbsentButNotNull, digitsOf, printDocument, requireSchema } from '@schema-studio/schema';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { column, lines, onNativeBuild, written } from '../../packages/engine/src/testing/harness.ts';
import { sparkJobFormats } from '../../packages/formats/src/spark-job/index.ts';
import { python, runPython } from './python.ts';
import { cases, growing } from './spark-job/cases.ts';

const folder = mkdtempSync(join(tmpdir(), 'spark-job-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function jobOf(name, { document, files = {} }) {
  const textOf = (one) => printDocument({ version: 1, ...one });
  const input = requireSchema(textOf(document), { find: (id) => ({ id, text: textOf(files[id]) }) });
  return saved(name, sparkJobFormats[0].export(input, {}).text);
}

async function dataOf({ csv, jsonl, parquet }, index) {
  if (!parquet) return saved(`${index}.${csv ? 'csv' : 'jsonl'}`, csv ?? jsonl);
  const [connection, path] = [await (await DuckDBInstance.create()).connect(), join(folder, `${index}.parquet`)];
  await connection.run(`COPY (${parquet}) TO '${path}'`);
  return path;
}

const stem = (name) => name.split('.')[0];
const numbers = /"(?:[^"\\]|\\.)*"|(-?\d[\d.e+-]*)/g;
const parseExactly = (json) => JSON.parse(json.replace(numbers, (all, number) => (number ? `{"n":"${number}"}` : all)));

/** One representation for both sides. Spark writes `any` as its JSON, and what passes through from JSON as its text. */
function alike(value, type, isSpark) {
  if (type.type === 'any' && typeof value === 'string' && isSpark && type.isDeclared)
    return alike(parseExactly(value), {});
  if (value === null || typeof value !== 'object') return value;
  if ('n' in value && typeof value.n === 'string') return digitsOf(value.n).replace(/\.0*$|(\.\d*?)0+$/, '$1');
  if (Array.isArray(value)) return value.map((item) => alike(item, {}, isSpark));
  return Object.entries(value).map(([key, item]) => [key, alike(item, type.columns?.get(key) ?? {}, isSpark)]);
}

const summary = ({ valid, rows, problems }) => ({
  valid,
  rows,
  problems: problems
    .map(({ column, check, severity, count, examples }) =>
      [column, check, severity, count, examples.map(({ row }) => row)].join(' '),
    )
    .sort(),
});

const causes = (rows) =>
  rows.map((errors) => errors.map(({ row, column, check }) => `${row} ${column} ${check}`).sort()).sort();

const all = [...cases, ...growing];

onNativeBuild(({ validate }) => {
  let results: unknown[] = [];
  const paths = [];
  beforeAll(async () => {
    for (const [index, one] of all.entries()) paths.push(await dataOf(one, index));
    const requests = all.map((one, index) => ({
      job: jobOf(`job_${index}.py`, one),
      data: paths[index],
      tables: Object.fromEntries(
        Object.entries(one.tables ?? {}).map(([name, text]) => [stem(name), saved(name, text)]),
      ),
      params: one.params ?? {},
      ansi: String(index % 2 === 0),
      depth: one.depth ?? 'all',
      rejected: one.comparesErrors ?? false,
    }));
    results = runPython(new URL('spark-job/run_jobs.py', import.meta.url), requests);
  });

  test.each(all.map((one, index) => [one.title, one, index]))(
    "%s: the engine's counts and valid rows",
    async (_, one, index) => {
      const tables = Object.fromEntries(Object.entries(one.tables ?? {}).map(([name, text]) => [stem(name), text]));
      const validation = await validate(one.document, one.csv ?? one.jsonl ?? readFileSync(paths[index]), {
        ...one,
        tables,
      });
      const [ours, theirs] = [await validation.report(), results[index]];
      expect(theirs.error).toBeUndefined();
      expect(summary(theirs.report)).toEqual(summary(ours));

      const columns = new Map(
        validation.outcome.columns.map(({ name, type, origin }) => [
          name,
          { ...type, isDeclared: origin !== undefined },
        ]),
      );
      // The engine leaves out a key that may be absent but not null. A row in Spark has every column.
      const keptAbsent = validation.schema.columns.filter(allowsAbsentButNotNull).map(({ name }) => name);
      const isShared = ([name, value]) => value !== null || !keptAbsent.includes(name);
      const rowsOf = (rows, isSpark) => {
        const lines = rows.map((row) => JSON.stringify(alike(row, { columns }, isSpark).filter(isShared)));
        return one.isOrdered ? lines : lines.sort();
      };
      const valid = (await written(validation, { rows: 'valid' })).split('\n').filter(Boolean).map(parseExactly);
      expect(rowsOf(theirs.valid, true)).toEqual(rowsOf(valid, false));

      if (one.comparesErrors) {
        const rejected = (await written(validation, { rows: 'rejected' })).split('\n').filter(Boolean);
        expect(causes(theirs.rejected)).toEqual(causes(rejected.map((line) => JSON.parse(line)._errors)));
      }
      if (one.depth === 'data') expect(theirs.report.notices).toEqual(expect.arrayContaining(ours.notices));
      for (const [place, { t, p, df }] of (ours.hypotheses ?? []).entries()) {
        expect(theirs.report.hypotheses[place]).toMatchObject({
          t: expect.closeTo(t, 9),
          p: expect.closeTo(p, 9),
          df: expect.closeTo(df, 9),
        });
      }
    },
  );

  test('the number of Spark jobs does not grow with the number of row checks', () => {
    const [few, many] = results.slice(-2).map(({ jobs }) => jobs);
    expect([few > 0, many]).toEqual([true, few]);
  });

  test('jobs are clean under Ruff, and use no Python function on rows', () => {
    const jobs = all.map((_, index) => join(folder, `job_${index}.py`));
    expect(
      spawnSync(join(dirname(python), 'ruff'), ['check', '--isolated', '--target-version=py310', ...jobs], {
        encoding: 'utf8',
      }),
    ).toMatchObject({ status: 0 });
    expect(readFileSync(jobs[0], 'utf8')).not.toMatch(/udf|\.rdd|toPandas|\.master\(/i);
  });
});

describe('as a script', () => {
  const document = {
    columns: [
      column('id', 'int64', { unique: true }),
      column('at', 'timestamptz'),
      column('tags', 'list', { items: { type: 'int32' } }),
    ],
  };
  const run = (command, args) => {
    const env = {
      ...process.env,
      PYSPARK_PYTHON: python,
      SPARK_LOCAL_IP: '127.0.0.1',
      JAVA_TOOL_OPTIONS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC',
      SPARK_CONF_DIR: dirname(saved('spark-defaults.conf', 'spark.ui.enabled false\nspark.sql.shuffle.partitions 3\n')),
      PATH: `${dirname(python)}:${process.env.PATH}`,
    };
    return spawnSync(command, args, { cwd: folder, encoding: 'utf8', env });
  };
  const report = () => JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'));

  test('on two executors, and then on the Parquet that it wrote', () => {
    const job = jobOf('job.py', { document });
    saved(
      'big.csv',
      lines(
        'id,at,tags',
        ...Array.from(
          { length: 3000 },
          (_, row) => `${row === 2900 ? 7 : row},2024-03-01T10:00:00+02:00,${row === 1500 ? 'x' : '[1]'}`,
        ),
      ),
    );
    const settings = ['spark.sql.files.maxPartitionBytes=20k', 'spark.driver.host=127.0.0.1'];
    const cluster = ['--master', 'local-cluster[2,1,1024]', ...settings.flatMap((setting) => ['--conf', setting])];
    const first = run(join(dirname(python), 'spark-submit'), [
      ...cluster,
      job,
      'big.csv',
      '--report',
      'report.json',
      '--valid',
      'valid',
      '--rejected',
      'rejected',
    ]);
    expect(first.status, first.stderr.slice(-3000)).toBe(1);
    expect(summary(report()).problems).toEqual(['id unique error 2 8,2901', 'tags type error 1 1501']);

    expect(run(python, [job, 'valid', '--report', 'report.json']).status).toBe(0);
    expect(report().rows).toEqual({ read: 2997, total: 2997, valid: 2997, rejected: 0 });
  });
});
