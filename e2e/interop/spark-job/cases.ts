// The engine's own cases, put side by side in a few wide tables, since each job takes Spark some seconds.
import fc from 'fast-check';
import { checkCases } from '../../../packages/engine/src/testing/cases/checks.ts';
import { conversionCases } from '../../../packages/engine/src/testing/cases/conversions.ts';
import { document, record, truths } from '../../../packages/engine/src/testing/cases/expressions.ts';
import { transformCases } from '../../../packages/engine/src/testing/cases/transforms.ts';
import { column, jsonLines, lines } from '../../../packages/engine/src/testing/harness.ts';
import { missingCases } from './missing-cases.ts';

const free = (name, type, rest = {}) => column(name, type, { nullable: true, ...rest });
const positive = { checks: [{ check: 'greater_than', value: 0 }] };
const pair = [free('a', 'int64'), free('b', 'int64')];
const quoted = (text) => `"${text.replaceAll('"', '""')}"`;

/** Case i fills only the column vi, in rows of its own. */
const apart = (valuesOf) =>
  valuesOf.flatMap((values, index) => values.map((value) => ({ k: 1, [`v${index}`]: value })));
const csvOf = (records, count) => {
  const names = Array.from({ length: count }, (_, index) => `v${index}`);
  return lines(
    ['k', ...names].join(),
    ...records.map((one) => ['1', ...names.map((name) => quoted(one[name] ?? ''))].join()),
  );
};
const chunks = (items, size) =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));

const ofTables = [
  ...chunks(conversionCases, 13).map((some, index) => ({
    title: `conversions ${index + 1}`,
    document: {
      read: { header: true },
      columns: some.map(([field], place) => ({ name: `v${place}`, nullable: true, ...field })),
    },
    csv: csvOf(apart(some.map(([, cells]) => Object.keys(cells))), some.length),
  })),
  {
    title: 'checks',
    document: {
      columns: checkCases.map(([type, , check], place) =>
        free(`v${place}`, type, { required: false, checks: [check] }),
      ),
    },
    jsonl: jsonLines(...apart(checkCases.map(([, values]) => values))),
  },
  ...chunks(transformCases, 16).map((some, index) => ({
    title: `transforms ${index + 1}`,
    document: {
      columns: some.map(([type], place) => free(`v${place}`, type)),
      mapping: { fields: some.map(([, transform], place) => ({ to: `v${place}`, transforms: [transform] })) },
    },
    jsonl: jsonLines(...apart(some.map(([, , pairs]) => pairs.map(([from]) => from)))),
  })),
  {
    title: 'expressions',
    document: { ...document, checks: truths.map((expr) => ({ check: 'expr', expr, ignore_nulls: false })) },
    jsonl: jsonLines(record),
  },
];

// Spark would put its own settings in the place of a dollar and braces.
const [oddName, oddValue] = [`it's \`\${x}\``, `\${a}'"""\\`];
const samples = { column: 'v', by: 'g', samples: ['x', 'y'], relationship: 'greater_than', alpha: 0.05 };

const scenarios = [
  {
    title: 'the header',
    document: {
      strict: true,
      ordered: true,
      add_missing_columns: true,
      columns: [
        column('id', 'int64', { aliases: ['key'] }),
        column(oddName, 'string', { checks: [{ check: 'isin', values: [oddValue] }] }),
        column('gone', 'int64', positive),
        column('added', 'date', { default: '2024-01-01' }),
        column('q\\d', 'int64', { regex: true, ...positive }),
      ],
      checks: [
        { check: 'expr', expr: 'q1 < q2' },
        { check: 'expr', expr: 'gone IS NOT NULL' },
      ],
    },
    csv: lines(
      `${oddName},key,q1,q2,other`,
      `${quoted(oddValue)},1,1,2,"two\nlines"`,
      'x,2,0,1,',
      ',,,,',
      'x,3,1',
      'x,4,2,1,a,b',
      'x,5,2,1,a',
    ),
  },
  {
    title: 'checks on the table',
    document: {
      params: { most: 9, since: '2024-01-01', rate: 0.5 },
      columns: [
        column('a', 'int64', { unique: true, duplicates: 'exclude_first' }),
        free('b', 'int64'),
        column('g', 'string'),
        column('v', 'float64'),
        column('Day', 'date'),
      ],
      checks: [
        { check: 'unique', columns: ['b', 'g'], duplicates: 'exclude_last' },
        { check: 'foreign_key', columns: ['b'], references: ['a'] },
        { check: 'foreign_key', columns: ['a'], references: ['id'], table: 'other', severity: 'warning' },
        { check: 'expr', expr: 'a * $rate <= $most AND Day >= $since' },
        { check: 'expr', expr: 'a * 2000000000000000000 > 0' },
        { check: 'row_count', max: 3 },
        { check: 'aggregate', by: ['g'], expr: 'sum(a) > 10 AND median(v) > 0 AND count(DISTINCT b) > 0' },
        { check: 'two_sample_ttest', ...samples },
        { check: 'two_sample_ttest', ...samples, equal_var: false },
        { check: 'one_sample_ttest', column: 'v', mean: 8, relationship: 'equal' },
      ],
    },
    params: { most: '2', since: '2024-01-02' },
    csv: lines(
      'a;b;g;v;day',
      '1;;x;12.1;2024-01-02',
      '2;1;x;13.4;2024-01-01',
      '2;1;x;12.8;2024-01-02',
      '3;9;y;10.2;2024-01-02',
      '4;2;y;12.9;2024-01-02',
      '5;3;y;11.0;2024-01-02',
      '6;4;y;9.1;2024-01-02',
    ),
    tables: { 'other.csv': lines('id,name', '01,x', '2,y') },
  },
  {
    title: 'nested values',
    document: {
      columns: [
        free('who', 'struct', {
          fields: [column('id', 'int64', { unique: true }), column('é', 'string', { default: 'none' })],
        }),
        column('items', 'list', {
          items: {
            type: 'struct',
            fields: [
              column('qty', 'decimal', { precision: 4, scale: 1, ...positive }),
              column('tags', 'list', { required: false, items: { type: 'date' } }),
            ],
          },
        }),
      ],
    },
    jsonl: `{"who":{"id":9007199254740993,"\\u00e9":"${'long \\"'.repeat(3000)}"},"items":[{"qty":1.5,"tags":["2024-1-9"]}]}\n{'who':1}\n\n${jsonLines({ who: 'text', items: [null, { qty: 'x', tags: ['soon'] }] }, { who: { id: 2 }, items: {} }, { who: { id: 2 }, items: [{ qty: 0 }] })}`,
  },
  {
    title: 'steps',
    comparesErrors: true,
    document: {
      columns: [
        column('id', 'int64'),
        column('sku', 'string'),
        free('age', 'int64'),
        free('name', 'string'),
        column('place', 'struct', { fields: [free('lon', 'float64')] }),
        free('lenient', 'int64'),
      ],
      mapping: {
        steps: [
          { step: 'newest', by: ['id'], order_by: ['rev'] },
          { step: 'patch', table: 'changes', on: ['id'] },
          { step: 'join', table: 'people', on: ['id = key'], as: 'who' },
          { step: 'explode', path: 'items', as: 'item' },
          { step: 'filter', expr: 'item.n > 0' },
        ],
        fields: [
          { to: 'sku', from: ['item.sku', 'gone'] },
          { to: 'name', from: 'who.name' },
          { to: 'place.lon', from: 'geo.xy[0]' },
          { to: 'lenient', from: 'item.sku', transforms: [{ transform: 'to_number' }], on_error: 'nullify' },
        ],
      },
    },
    jsonl: jsonLines(
      { id: 1, rev: 9, age: 1, items: [{ sku: 'old', n: 1 }] },
      {
        id: 1,
        rev: 10,
        age: 41,
        geo: { xy: [1.5] },
        items: [
          { sku: 'a', n: 1 },
          { sku: 'b', n: 0 },
          { sku: '7', n: 2.5 },
          { sku: 'c', n: 'x' },
        ],
      },
      { id: 2, age: 20, items: [{ sku: 'd', n: 1 }] },
      { id: 3, items: [{ sku: 'e', n: 1 }] },
      { id: 4, items: 'text' },
    ),
    tables: {
      'changes.jsonl': jsonLines({ id: 1, age: null }, { id: 2 }),
      'people.csv': lines('key,name', '1,a', '3,b', '3,c'),
    },
  },
  {
    title: 'groups',
    document: {
      columns: [
        free('g', 'string'),
        ...['first', 'last', 'min', 'max', 'sum', 'mean', 'count'].map((name) => free(name, 'decimal')),
        column('list', 'list', { items: { type: 'float64', nullable: true } }),
      ],
      mapping: {
        group_by: ['g'],
        sort_by: ['sum DESC'],
        fields: ['first', 'last', 'min', 'max', 'sum', 'mean', 'count', 'list'].map((to) => ({
          to,
          from: 'v',
          aggregate: to,
        })),
      },
    },
    csv: lines('g,v', 'a,0.1', ',9', 'a,0.2', ',10', 'a,', 'a,x'),
    isOrdered: true,
  },
  {
    title: 'groups by a mapped column, with values made null',
    document: {
      columns: [column('shop', 'string'), free('total', 'int64')],
      mapping: {
        group_by: ['shop'],
        fields: [
          { to: 'shop', from: 'town', transforms: [{ transform: 'upper' }] },
          { to: 'total', from: 'n', aggregate: 'sum', on_error: 'nullify' },
        ],
      },
    },
    csv: lines('town,n', 'ulm,1', 'Ulm,2', 'ULM,x', 'Bonn,0.5'),
  },
  {
    title: 'a source schema, and columns that pass through',
    document: {
      columns: [column('next', 'date'), column('n', 'int64'), free('length', 'float64'), free('z', 'string')],
      mapping: {
        source: 'in.yaml',
        mode: 'append',
        missing: 'nullify',
        fields: [
          { to: 'next', expr: 'day + n' },
          { to: 'length', from: 'Sepal.Length' },
          { to: 'z', from: 'gone' },
        ],
      },
    },
    files: {
      'in.yaml': {
        columns: [column('day', 'date', { parse: { format: '%d.%m.%Y' } }), column('n', 'int64', { unique: true })],
      },
    },
    csv: lines('n,note,day,Sepal.Length', '02,x,31.01.2024,1.5', '0,y,soon,1', '5,,01.01.2024,1', '5,,01.01.2024,1'),
  },
  {
    title: 'a strict schema, and what its mapping reads',
    document: {
      strict: true,
      columns: [column('b', 'string'), column('c', 'string')],
      mapping: { mode: 'append', fields: [{ to: 'c', from: 'a' }] },
    },
    csv: lines('a,b,unread', 'x,y,1'),
  },
  {
    title: 'values that are stored with their types',
    document: {
      columns: [
        column('small', 'int8'),
        free('price', 'decimal', { precision: 4, scale: 2 }),
        free('fine', 'decimal', { precision: 9, scale: 1 }),
        free('ratio', 'float64', positive),
        column('day', 'date', { unique: true }),
        free('at', 'timestamptz'),
        free('yes', 'boolean'),
      ],
    },
    parquet: `SELECT small, price::DECIMAL(9, 1) AS price, fine::DECIMAL(9, 2) AS fine, ratio::DOUBLE AS ratio, day::DATE AS day,
      "at"::TIMESTAMPTZ AS "at", yes FROM (VALUES
        (1, 1.5, 2.5, 0.1, '2024-01-01', '2024-03-10 02:30:00Z', true), (128, NULL, 2.55, 'NaN'::DOUBLE, '2024-01-02', NULL, NULL),
        (NULL, 100, 1, -1, '2024-01-02', '12024-01-01 00:00:00Z', false), (2, 99.9, 0, 1, '12024-01-01', NULL, false)
      ) AS rows (small, price, fine, ratio, day, "at", yes)`,
  },
  { title: 'no rows', document: { columns: pair, checks: [{ check: 'row_count', min: 1 }] }, csv: lines('a,b') },
];

const texts = {
  int32: ['0', '7', '-3', '3.0', '1e2', ' 5 ', '1.5', '2147483648', 'x', ''],
  float64: ['0', '2.5', '-1e3', '12345678.9', 'NaN', 'inf', '1_0', ''],
  decimal: ['1.25', '7', '-0.5', '1.239', '1e1', '99999', ''],
  string: ['a', 'ab', 'A b', 'é😀', "o'k", '7', ' ', 'a\nb', ''],
  date: ['2024-01-31', '2024-2-1', '2023-02-29', '1500-03-01', '2024-03-10T00:00', ''],
  timestamptz: ['2024-03-10 02:30:00', '2024-01-31T23:30:00-02:00', '2024-02-01', 'now', ''],
};
const bounds = {
  int32: [0, 7],
  float64: [0, 2.5],
  decimal: [1.25, 7],
  string: ['a', 'b'],
  date: ['2024-01-31', '2024-02-01'],
  timestamptz: ['2024-02-01', '2024-03-10T02:30'],
};

const randomColumn = fc.constantFrom(...Object.keys(texts)).chain((type) => {
  const [min, max] = bounds[type];
  const own = [
    { check: 'in_range', min, max },
    { check: 'greater_than', value: min },
    { check: 'not_equal_to', value: max },
    { check: 'isin', values: [min, max] },
    { check: 'expr', expr: "length($value || '') < 6" },
  ];
  const ofText = [
    { check: 'str_fullmatch', pattern: '\\w.?' },
    { check: 'str_contains', pattern: '(?i)B$|\\pS' },
    { check: 'str_length', max: 2 },
  ];
  const check = fc
    .tuple(
      fc.constantFrom(...own, ...(type === 'string' ? ofText : [])),
      fc.constantFrom({}, {}, { severity: 'warning' }, { ignore_nulls: false }, { where: 'k % 2 = 0' }),
    )
    .map(([one, settings]) => ({ ...one, ...settings }));
  const cells = fc.array(
    fc.oneof({ arbitrary: fc.constantFrom(min, max).map(String), weight: 6 }, fc.constantFrom(...texts[type])),
    { minLength: 40, maxLength: 40 },
  );
  return fc.record({
    type: fc.constant(type),
    nullable: fc.boolean(),
    checks: fc.array(check, { maxLength: 2 }),
    cells,
  });
});

const random = fc
  .sample(fc.noBias(fc.array(randomColumn, { minLength: 4, maxLength: 4 })), { seed: 7, numRuns: 5 })
  .map((columns, index) => ({
    title: `random schema ${index + 1}`,
    document: {
      columns: [
        column('k', 'int64'),
        ...columns.map(({ cells, ...rest }, place) => ({
          name: `v${place}`,
          ...rest,
          ...(rest.type === 'decimal' && { precision: 5, scale: 2 }),
        })),
      ],
    },
    csv: lines(
      'k,v0,v1,v2,v3',
      ...columns[0].cells.map((_, row) => [row, ...columns.map(({ cells }) => quoted(cells[row]))].join()),
    ),
  }));

export const cases = [...ofTables, ...scenarios, ...missingCases, ...random];

/** The same table under few row checks and under many. */
export const growing = [1, 12].map((count) => ({
  title: `${count} row checks`,
  document: {
    columns: [
      column('a', 'int64', { checks: Array.from({ length: count }, (_, value) => ({ check: 'greater_than', value })) }),
    ],
  },
  csv: lines('a,b', '0,1', '20,1'),
}));
