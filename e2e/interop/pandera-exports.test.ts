import { beforeAll, describe, expect, test } from 'vitest';
import { everyType } from '../../packages/formats/src/testing/every-type.ts';
import { ourVerdict } from './engine.ts';
import { runPython } from './python.ts';
import { awkward } from './python-exports/awkward.ts';
import { cases, rows } from './python-exports/cases.ts';
import { engineVerdict, exportFor, supportedBy } from './python-exports/compare.ts';
import { headers } from './python-exports/headers.ts';
import { fields } from './python-exports/table.ts';

const script = (name) => new URL(`python-exports/${name}.py`, import.meta.url);

test('each rule on rows fails some rows and passes others', async () => {
  const idle = [];
  for (const one of cases.filter(
    ({ title }) => !/row_count|aggregate|ttest|warning|100,7|"unique":true}/.test(title),
  )) {
    const { length } = (await engineVerdict(one)).rows;
    if (length === 0 || length === rows.length) idle.push(one.title);
  }
  expect(idle).toEqual([]);
});

describe('on pandas and Polars', () => {
  const targets = ['yaml', 'pandas', 'polars'].map((target) => ({ target, ...supportedBy(target) }));
  const { columns, metadata } = awkward.document;
  const results = new Map();
  let ruff = 'not run';

  beforeAll(() => {
    const batch = targets.flatMap(({ target, supported }) => [
      ...supported.map(({ title, text, document }) => ({ title, target, text, columns: document.columns, rows })),
      ...everyType.map((document) => ({ title: `type ${document.name}`, target, ...exportFor(target, document) })),
      ...headers.map(({ title, document, row }) => ({
        title,
        target,
        ...exportFor(target, document),
        columns: Object.keys(row).map((name) => ({ name, type: 'int64' })),
        rows: [row],
      })),
      {
        title: 'awkward',
        target,
        ...exportFor(target, awkward.document),
        columns,
        rows: awkward.rows,
        describes: true,
      },
    ]);
    const answer = runPython(script('frames'), batch);
    for (const [index, { target, title }] of batch.entries()) results.set(target + title, answer.results[index]);
    ruff = answer.ruff;
  });

  test('the models are clean under Ruff', () => expect(ruff).toBe(''));

  describe.each(targets)('$target', ({ target, supported, expectLosses }) => {
    test('reports what it cannot export', expectLosses);
    for (const one of supported) {
      test(one.title, async () => {
        // pandera's lazy report on Polars breaks on a duration, and on a verdict on the whole beside failing rows.
        const eager = (target === 'polars' && /"lasts"|"values":\[0,1,2\]/.test(one.title)) || undefined;
        expect(results.get(target + one.title)).toEqual({ ...(await engineVerdict(one)), eager });
      });
    }

    test.each(everyType)('loads $name with every check that fits', ({ name }) =>
      expect(results.get(`${target}type ${name}`)).toEqual({ loads: true }),
    );

    test.each(headers)('$title', async ({ title, document, row, valid }) => {
      expect((await ourVerdict(document, JSON.stringify(row), 'data.jsonl')).outcome.valid).toBe(valid);
      const raises = target === 'polars' && title === 'a missing column';
      expect(results.get(target + title)).toMatchObject(
        raises ? { broke: expect.stringMatching(/^ColumnNotFoundError/) } : { valid },
      );
    });

    test('awkward names and texts stay text', () => {
      expect(results.get(`${target}awkward`)).toEqual({
        valid: false,
        rows: columns.map((_, index) => index + 2),
        warns: false,
        texts: columns.map(({ name }) => [name, awkward.prose]),
        metadata,
      });
    });
  });
});

describe('on Spark', () => {
  const { supported, expectLosses } = supportedBy('pyspark');
  let answer = {};

  beforeAll(() => {
    answer = runPython(script('spark'), {
      columns: Object.entries(fields).map(([name, field]) => ({ name, ...field })),
      rows,
      cases: supported.map(({ text, document }) => ({ text, columns: document.columns })),
      loads: everyType.map((document) => exportFor('pyspark', document).text),
      awkward: exportFor('pyspark', awkward.document).text,
    });
  });

  test('the models are clean under Ruff', () => expect(answer.ruff).toBe(''));
  test('reports what it cannot export', expectLosses);
  test('loads every type with every check that fits', () => expect(answer.loaded).toEqual(everyType.map(() => true)));
  test('awkward names stay text', () => expect(answer.names).toEqual(awkward.document.columns.map(({ name }) => name)));

  for (const [index, one] of supported.entries()) {
    test(one.title, async () => {
      const ours = await engineVerdict(one);
      // Keys are counted there, not filtered for, so only the verdict can be compared.
      const isCounted = /"unique"|foreign_key/.test(one.title);
      expect(answer.results[index]).toEqual({ ...ours, rows: isCounted ? [] : ours.rows });
    });
  }
});
