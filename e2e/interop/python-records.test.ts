import { beforeAll, describe, expect, test } from 'vitest';
import { everyType } from '../../packages/formats/src/testing/every-type.ts';
import { ourRejected } from './engine.ts';
import { runPython } from './python.ts';
import { awkward } from './python-exports/awkward.ts';
import { rows } from './python-exports/cases.ts';
import { engineVerdict, exportFor, supportedBy } from './python-exports/compare.ts';

const one = (title, field, values) => ({
  title,
  document: { columns: [{ name: 'a', ...field }] },
  rows: values.map((a) => (a === undefined ? { other: 1 } : { a })),
});
const line = {
  type: 'struct',
  fields: [{ name: 'Item No', type: 'int16', aliases: ['no'], checks: [{ check: 'less_than', value: 1e6 }] }],
};

/** Records that do not have the declared shape, which a data frame could not hold. */
const shapes = [
  one('the width of an integer', { type: 'int8' }, [127, 128, -128, -129, 1.5, 3, '4', 'x']),
  one('the digits of a decimal', { type: 'decimal', precision: 4, scale: 2 }, [
    '99.99',
    '100',
    '1.239',
    '1.230',
    '0',
    'NaN',
    1.5,
  ]),
  one('NaN fails a bound', { type: 'float64', checks: [{ check: 'greater_than', value: 0 }] }, [
    'NaN',
    'Infinity',
    1,
    0,
  ]),
  one('NaN fails a refusal', { type: 'float64', checks: [{ check: 'notin', values: [0] }] }, ['NaN', 1, 0]),
  one('dates', { type: 'date' }, ['2024-02-29', '2023-02-29', 'soon']),
  {
    title: 'other keys of a struct, where the schema is strict',
    document: { strict: true, columns: [{ name: 'a', ...line }] },
    rows: [{ 'Item No': 1 }, { 'Item No': 1, other: 2 }, {}].map((a) => ({ a })),
  },
  one('bytes', { type: 'binary' }, ['YQ==', '!!']),
  one('anything but null', { type: 'any' }, [1, 'a', [], null, undefined]),
  one('an absent key of a nullable column', { type: 'int32', nullable: true }, [1, undefined, null, 'x']),
  one('an absent key of a column that is not nullable', { type: 'int32' }, [1, undefined, null]),
  one('a column that may be absent', { type: 'int32', required: false }, [1, undefined, null]),
  one('a default', { type: 'list', items: { type: 'int8' }, default: [1] }, [[2], undefined, null, [300]]),
  one('structs in a list', { type: 'list', items: line }, [
    [],
    [{ 'Item No': 1 }],
    [{ 'Item No': 40000 }],
    [null],
    [{}],
    [7],
  ]),
  one('an alias', { type: 'list', items: line }, [[{ no: 1 }], [{ no: 'x' }]]),
  one('the keys of a map', { type: 'map', keys: { type: 'int8' }, values: { type: 'boolean' } }, [
    { 1: true },
    { x: true },
    { 1: null },
    [],
  ]),
  one(
    'two bounds at one end',
    { type: 'int64', checks: [5, 2].map((value) => ({ check: 'greater_than', value })) },
    [1, 3, 6],
  ),
  one(
    'a set and a pattern',
    {
      type: 'string',
      checks: [
        { check: 'str_matches', pattern: 'a' },
        { check: 'isin', values: ['ab', 'b'] },
      ],
    },
    ['ab', 'b', 'ac'],
  ),
  { title: 'awkward names and texts', ...awkward },
];

const dotted = { columns: [{ name: 'a', type: 'date', parse: { format: '%d.%m.%Y' } }] };

const targets = ['pydantic', 'marshmallow'].map((target) => ({ target, ...supportedBy(target) }));
const results = new Map();
let ruff = 'not run';

beforeAll(() => {
  const batch = targets.flatMap(({ target, supported }) => [
    ...supported.map(({ title, text }) => ({ title, target, text, rows })),
    ...shapes.map(({ title, document, rows }) => ({ title, target, text: exportFor(target, document).text, rows })),
    ...everyType.map((document) => ({
      title: `type ${document.name}`,
      target,
      text: exportFor(target, document).text,
      rows: [],
    })),
    { title: 'format', target, text: exportFor(target, dotted).text, rows: [{ a: '31.01.2024' }, { a: '2024-01-31' }] },
    {
      title: 'strict',
      target,
      text: exportFor(target, { strict: true, columns: [{ name: 'a', type: 'int8' }] }).text,
      rows: [{ a: 1 }, { a: 1, b: 2 }],
    },
  ]);
  const answer = runPython(new URL('python-exports/records.py', import.meta.url), batch);
  for (const [index, { target, title }] of batch.entries()) results.set(target + title, answer.results[index]);
  ruff = answer.ruff;
});

test('the modules are clean under Ruff', () => expect(ruff).toBe(''));

test('marshmallow reads a date in its format', () => expect(results.get('marshmallowformat').rows).toEqual([2]));

describe.each(targets)('$target', ({ target, supported, expectLosses }) => {
  test('reports what it cannot export', expectLosses);
  test.each(everyType)('loads $name with every check that fits', ({ name }) =>
    expect(results.get(`${target}type ${name}`)).toMatchObject({ valid: true }),
  );
  test('refuses other keys where the schema is strict', () => expect(results.get(`${target}strict`).rows).toEqual([2]));
  for (const one of supported)
    test(one.title, async () => expect(results.get(target + one.title)).toEqual(await engineVerdict(one)));

  for (const { title, document, rows } of shapes) {
    test(title, async () => {
      expect(results.get(target + title)).toEqual({
        valid: false,
        rows: await ourRejected({ document, rows }),
        warns: false,
      });
    });
  }
});
