import { schemaOf } from '@schema-studio/schema';
import { expect, test, vi } from 'vitest';
import { column, jsonLines, lines, onBothBuilds } from '../testing/harness.ts';
import { cachingScanner } from './caching-scanner.ts';
import { locate } from './locate.ts';
import { profileAt, profileOf } from './profile.ts';
import { sampleBins } from './sample-bins.ts';

const csv = (values) => lines('k,v', ...values.map((value) => `x,${value}`));
const total = (bins) => bins.reduce((sum, { count }) => sum + count, 0);
const range = (count) => Array.from({ length: count }, (_, index) => index);

onBothBuilds(({ engine, load, validate }) => {
  const profile = async (type, values, rest = {}) =>
    profileOf(await validate({ columns: [column('v', type, rest)] }, csv(values)), 'v');

  test('counts converted values, and leaves malformed rows out', async () => {
    expect(await profile('int64', ['1', '3', '3.0', '', 'two', '4', '9,9'])).toEqual({
      ...{ count: 6, empty: 1, unconverted: 1, distinct: 3, estimated: false, min: '1', max: '4', median: '3' },
      binsOf: 'values',
      bins: [
        { from: '1', to: '2', count: 1 },
        { from: '2', to: '3', count: 0 },
        { from: '3', to: '4', count: 2 },
        { from: '4', to: '4', count: 1 },
      ],
      frequent: [
        { value: '3', count: 2 },
        { value: '1', count: 1 },
        { value: '4', count: 1 },
      ],
    });
  });

  test.each([
    ['int64', ['1', '2', '3', '4'], '2.5', ['1', '2', '4']],
    ['int64', ['-13', '997'], '492', ['-50', '0', '1000']],
    [
      'int64',
      ['9007199254740993', '9007199254740995'],
      '9007199254740994',
      ['9007199254740993', '9007199254740994', '9007199254740995'],
    ],
    [
      'int64',
      ['-9223372036854775808', '9223372036854775807'],
      '-0.5',
      ['-10000000000000000000', '-9000000000000000000', '10000000000000000000'],
    ],
    ['float64', ['0.1', '0.2', '0.7'], '0.2', ['0.1', '0.12', '0.7']],
    ['float64', ['7.5'], '7.5', ['7.5', '7.5', '7.5']],
    ['float64', ['-1.7e308', '1.7e308'], '0', ['-1.7976931348623157e+308', '-1.6e+308', '1.7976931348623157e+308']],
    ['decimal', ['0.05', '99.99'], '50.02', ['0', '5', '100']],
    ['date', ['2023-01-15', '2024-11-02'], '2023-01-15', ['2023-01-01', '2023-02-01', '2024-12-01']],
    ['date', ['2024-01-03', '2024-05-01'], '2024-01-03', ['2024-01-01', '2024-01-08', '2024-05-06']],
    ['date', ['0001-01-01', '9999-12-31'], '0001-01-01', ['0001-01-01', '0500-01-01', '9999-12-31']],
    [
      'timestamptz',
      ['2024-01-01T10:07:00Z', '2024-01-02T09:00:00+02:00'],
      '2024-01-01T10:07:00Z',
      ['2024-01-01T10:00:00', '2024-01-01T11:00:00', '2024-01-02T07:00:00'],
    ],
    ['time', ['00:10', '23:59'], '00:10:00', ['00:00:00', '01:00:00', '23:59:00']],
    ['duration', ['PT1M', 'PT50M'], 'PT1M', ['00:00:00', '00:02:00', '00:50:00']],
  ])('%s from %j has the median %s, and round edges', async (type, values, median, edges) => {
    const found = await profile(type, values, type === 'decimal' ? { precision: 4, scale: 2 } : {});
    expect([found.bins[0].from, found.bins[0].to, found.bins.at(-1).to]).toEqual(edges);
    expect([found.median, total(found.bins)]).toEqual([median, values.length]);
  });

  test('NaN and the infinities are values, in no bin', async () => {
    const found = await profile('float64', ['NaN', 'NaN', '-inf', '1', '2', '3', 'Infinity']);
    expect(found).toMatchObject({ min: '-Infinity', max: 'Infinity', median: '2.0', distinct: 6, empty: 0 });
    expect([found.frequent[0], total(found.bins)]).toEqual([{ value: 'NaN', count: 2 }, 3]);
  });

  test.each([
    ['string', ['ab', 'ab', 'abcd'], { binsOf: 'lengths', min: 'ab', max: 'abcd', distinct: 2 }],
    [
      'boolean',
      ['true', '1', 'false'],
      {
        bins: [],
        frequent: [
          { value: 'true', count: 2 },
          { value: 'false', count: 1 },
        ],
      },
    ],
    ['date', ['', ''], { count: 2, empty: 2, distinct: 0, bins: [], frequent: [] }],
    ['int64', [], { count: 0, empty: 0, distinct: 0, bins: [] }],
  ])('%s of %j', async (type, values, expected) => expect(await profile(type, values)).toMatchObject(expected));

  const nested = jsonLines(
    { who: { age: 3 }, items: [{ tags: ['a', 'b'] }, { tags: null }] },
    { who: null, items: [{ tags: ['a', null] }] },
    { who: { age: 'x' }, items: [] },
  );
  const tags = column('tags', 'list', { items: { type: 'string' } });
  const declared = [
    column('who', 'struct', { fields: [column('age', 'int64')] }),
    column('items', 'list', { items: { type: 'struct', fields: [tags] } }),
  ];
  test.each([
    ['who.age', declared, { count: 3, empty: 1, unconverted: 1, max: '3' }],
    ['items', declared, { count: 3, binsOf: 'lengths', bins: [{ count: 1 }, { count: 1 }, { from: '2', count: 1 }] }],
    ['items[].tags', declared, { count: 3, empty: 1 }],
    ['items[].tags[]', declared, { count: 4, empty: 1, frequent: [{ value: 'a', count: 2 }, { value: 'b' }] }],
    ['items[].tags[]', [], { count: 4, empty: 1, distinct: 2 }],
    ['who.age', [], { count: 3, empty: 1, unconverted: 0, distinct: 2 }],
    ['who', [], { count: 3, empty: 1, distinct: 2 }],
  ])('the nested field %s, case %#', async (name, columns, expected) => {
    expect(await profileOf(await validate({ columns }, nested), name)).toMatchObject(expected);
  });

  test('a field that the file lacks is named', async () => {
    await expect(profileOf(await validate({}, csv([1])), 'w')).rejects.toThrow('no column "w"');
  });

  test('an edit of a check runs no query, and one of the type does', async () => {
    const table = await load(csv([1, 2, 3]));
    const queriesFor = async (declared) => {
      const validation = await (await engine()).validate({
        schema: schemaOf({ version: 1, columns: [declared] }),
        table,
      });
      const spy = vi.spyOn(validation.database, 'rows');
      await profileOf(validation, 'v');
      const count = spy.mock.calls.length;
      spy.mockRestore();
      return count;
    };
    expect(await queriesFor(column('v', 'int64'))).toBeGreaterThan(0);
    expect(await queriesFor(column('v', 'int64', { checks: [{ check: 'less_than', value: 3 }] }))).toBe(0);
    expect(await queriesFor(column('v', 'float64'))).toBeGreaterThan(0);
  });

  test('past its limit, it estimates and says so', async () => {
    const validation = await validate(
      { columns: [column('v', 'int64')] },
      csv(range(20_000).map((at) => (at % 10 ? at : 10_000))),
    );
    const scanner = cachingScanner(validation.database, validation.frame, undefined);
    const found = await profileAt(scanner, locate(validation, 'v'), 5_000);
    expect(found).toMatchObject({ estimated: true, count: 20_000, min: '1', max: '19999' });
    expect(found.frequent[0]).toEqual({ value: '10000', count: 2_000 });
    expect(found.distinct / 18_001).toBeCloseTo(1, 1);
    expect(Number(found.median) / 10_000).toBeCloseTo(1, 1);
  });

  test('the samples of a t-test share their bins', async () => {
    const check = { check: 'two_sample_ttest', column: 'v', by: 'k', samples: ['a', 'b'], relationship: 'equal' };
    const data = lines('k,v', 'a,1', 'a,2', 'b,20', 'b,23', 'b,25', 'c,900');
    const validation = await validate(
      { columns: [column('k', 'string'), column('v', 'int64')], checks: [check] },
      data,
    );
    const found = await sampleBins(validation, { path: ['checks', 0] });
    expect(found.map(({ bins }) => [bins[0].from, bins.at(-1).to, total(bins)])).toEqual([
      ['1', '25', 2],
      ['1', '25', 3],
    ]);
  });
});
