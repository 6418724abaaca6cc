import { exportSchema } from '@schema-studio/formats';
import { describe, expect, test } from 'vitest';
import { agreesWithEngine, loaded } from './typescript/against-engine.ts';
import { compile } from './typescript/compile.ts';

const optional = (name, type, rest = {}) => ({ name, type, required: false, ...rest });
const id = { name: 'id', type: 'int32' };
const positive = { check: 'greater_than', value: 0 };

const struct = {
  type: 'struct',
  fields: [
    id,
    optional('n', 'int64', { checks: [positive] }),
    optional('note', 'string', { nullable: true }),
    optional('rank', 'int32', { nullable: true, checks: [{ ...positive, ignore_nulls: false }] }),
    optional('unit', 'string', { default: 'kg' }),
    optional('inner', 'struct', { fields: [optional('price', 'decimal', { precision: 4, scale: 2 })] }),
    optional('tags', 'list', { items: { type: 'string' } }),
  ],
};

const values = [
  { id: 1 },
  { id: 2, n: 5, note: 'a', rank: 1, unit: 'g', inner: { price: 1.5 }, tags: ['x'] },
  { id: 3, inner: {} },
  { id: 4, n: undefined, note: null },
  { id: 5, n: null },
  { id: 6, n: 0 },
  { id: 7, rank: null },
  { id: 8, inner: { price: null } },
  { n: 1 },
];

const places = {
  'a column': [struct, (value) => value],
  'a list': [{ type: 'list', items: struct }, (value) => [{ id: 9 }, value]],
  'a map': [{ type: 'map', keys: { type: 'string' }, values: struct }, (value) => ({ k: value })],
  'a list in a struct': [
    { type: 'struct', fields: [optional('all', 'list', { items: struct })] },
    (value) => ({ all: [value] }),
  ],
};

const ways = {
  'the schema': {},
  'the mapper': { mapping: {} },
  'a field of the mapper': { mapping: { fields: [{ to: 'v', from: 'v' }] } },
};

describe('optional fields of a struct', () =>
  agreesWithEngine([
    ...Object.entries(places).flatMap(([place, [type, wrap]]) =>
      Object.entries(ways).map(([way, rest]) => ({
        title: `in ${place}, through ${way}`,
        document: { columns: [{ name: 'v', ...type }], ...rest },
        rows: values.map((value) => ({ v: wrap(value) })),
        validCount: 4,
      })),
    ),
    {
      title: 'with an alias',
      document: {
        columns: [{ name: 'v', type: 'struct', fields: [id, optional('n', 'int32', { aliases: ['count'] })] }],
        mapping: {},
      },
      rows: [{ v: { id: 1 } }, { v: { id: 2, n: 1 } }, { v: { id: 3, n: null } }],
      validCount: 2,
    },
    {
      title: 'through a source schema',
      document: {
        columns: [{ name: 'v', type: 'struct', fields: [id, optional('n', 'int32')] }],
        mapping: { source: 'optionalField' },
      },
      rows: [{ v: { id: 1 } }, { v: { id: 2, n: 1 } }, { v: { id: 3, n: null } }],
      validCount: 2,
    },
    {
      title: 'that fields of the mapping fill',
      document: {
        columns: [{ name: 'v', type: 'struct', fields: [id, optional('n', 'int32'), optional('m', 'int32')] }],
        mapping: {
          fields: [
            { to: 'v.id', from: 'id' },
            { to: 'v.n', from: 'n' },
          ],
        },
      },
      rows: [{ id: 1 }, { id: 2, n: 1 }, { id: 3, n: null }],
      validCount: 2,
    },
  ]));

test("a record without a required column or source fails with each, and with the other columns' problems", () => {
  const document = {
    columns: [id, { name: 'a', type: 'string' }, { name: 'b', type: 'any' }, { name: 'c', type: 'int32' }],
    mapping: {
      fields: [
        { to: 'a', from: 'source' },
        { to: 'c', expr: 'other + 1' },
      ],
    },
  };
  const { safeMap } = compile({ row: exportSchema('zod', loaded(document)).text }).load('row');
  const paths = safeMap({ id: 'x' }).error.issues.map(({ path }) => path.join());
  expect(paths.sort()).toEqual(['a', 'b', 'c', 'id']);
});
