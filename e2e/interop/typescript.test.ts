import { exportSchema } from '@schema-studio/formats';
import { printDocument, requireSchema } from '@schema-studio/schema';
import { beforeAll, describe, expect, test } from 'vitest';
import { everyType } from '../../packages/formats/src/testing/every-type.ts';
import { awkward } from './python-exports/awkward.ts';
import { compile } from './typescript/compile.ts';

const line = { type: 'struct', fields: [{ name: 'sku', type: 'string' }] };
const orders = {
  name: 'orders',
  columns: [
    { name: 'id', type: 'int64' },
    { name: 'Unit Price', type: 'decimal', precision: 10, scale: 2 },
    { name: 'status', type: 'string', checks: [{ check: 'isin', values: ['new', 'paid'] }] },
    { name: 'count', type: 'int32', nullable: true },
    { name: 'note', type: 'string', required: false },
    { name: 'lines', type: 'list', items: line },
  ],
};
const supplier = {
  columns: [
    { name: 'number', type: 'int32' },
    { name: 'state', type: 'string' },
  ],
};
const fields = [
  { to: 'id', from: 'number' },
  { to: 'status', from: 'state', transforms: [{ transform: 'lower' }] },
];
const mapped = { name: 'orders', columns: [orders.columns[0], orders.columns[2]], mapping: { fields } };

const yaml = (document) => printDocument({ version: 1, ...document });
const code = (format, document) =>
  exportSchema(format, requireSchema(yaml(document), { find: (id) => ({ id, text: yaml(supplier) }) })).text;

const modules = {
  types: code('typescript', orders),
  schema: code('zod', orders),
  untyped: code('zod', mapped),
  typed: code('zod', { ...mapped, mapping: { source: 'supplier.schema.yaml', fields } }),
};

const row = "{ id: 1n, 'Unit Price': '9.90', status: 'new', count: null, lines: [{ sku: 'a' }] } satisfies Orders";
const record = "{ number: 7, state: 'PAID' }";

/** Each use, and the error that it must give. */
const ofRows = [
  [row, undefined],
  [row.replace('null', "3, note: 'a'"), undefined],
  [row.replace('1n', '1'), /'number' is not assignable to type 'bigint'/],
  [row.replace("'9.90'", '9.9'), /'number' is not assignable to type 'string'/],
  [row.replace("'new'", "'old'"), /'"old"' is not assignable/],
  [row.replace("'new'", 'null'), /'null' is not assignable/],
  [row.replace('id: 1n, ', ''), /'id' is missing/],
  [row.replace('sku', 'code'), /'code' does not exist/],
  ['(order: Orders) => order.stats', /'stats' does not exist/],
  ['(order: Orders) => order.count + 1', /possibly 'null'/],
  ['(order: Orders) => order.note.length', /possibly 'undefined'/],
];
const ofMaps = [
  [`map(${record}).id satisfies bigint`, undefined],
  [`map(${record}).status satisfies 'new' | 'paid'`, undefined],
  [`map(${record}).state`, /'state' does not exist/],
  [`map(${record}).id satisfies string`, /'bigint' does not satisfy/],
  [`map(${record.replace('state', 'stat')})`, /'stat' does not exist/],
  ['map({ number: 7 })', /'state' is missing/],
];
const uses = [
  ...['types', 'schema'].flatMap((module) => ofRows.map(([use, error]) => ({ module, use, error }))),
  ...['untyped', 'typed'].flatMap((module) => ofMaps.map(([use, error]) => ({ module, use, error }))),
  { module: 'typed', use: "map({ number: '7', state: 'new' })", error: /'string' is not assignable to type 'number'/ },
];

const wide = ['typescript', 'zod'].flatMap((format) =>
  [...everyType, { ...awkward.document, name: 'awkward' }].map((document) => [
    `${format}_${document.name}`,
    code(format, document),
  ]),
);

const withHelpers = {
  columns: [orders.columns[0], orders.columns[5]],
  checks: [{ check: 'expr', expr: "lines[0].sku < 'z' and lines[1].sku = 'a'" }],
  mapping: {},
};
const helperTypes = [...code('zod', withHelpers).matchAll(/^(?:type|class|interface) (\w+)/gm)].map(([, name]) => name);
wide.push(...helperTypes.map((name) => [`named_${name}`, code('zod', { ...withHelpers, name })]));

let compiled: ReturnType<typeof compile>;
beforeAll(() => {
  const programs = uses.map(({ module, use }, index) => [
    `use${index}`,
    `import { ${use.startsWith('map') ? 'map' : 'type Orders'} } from './${module}';\nexport const use = ${use};`,
  ]);
  compiled = compile({ ...modules, ...Object.fromEntries([...programs, ...wide]) });
});

test('every type with every check that fits compiles, and so do awkward names and texts', () => {
  expect(helperTypes).toContain('Misfit');
  expect([...Object.keys(modules), ...wide.map(([name]) => name)].flatMap(compiled.errors)).toEqual([]);
});

describe('tsc accepts right uses, and rejects wrong ones', () => {
  test.each(uses.map(({ module, use, error }, index) => [module, use, error, index]))(
    '%s: %s',
    (_module, _use, error, index) =>
      expect(compiled.errors(`use${index}`)).toEqual(error ? [expect.stringMatching(error)] : []),
  );
});

test.for(['untyped', 'typed'])('the %s map leaves its record alone, and validates its result', (module) => {
  const { map } = compiled.load(module);
  expect(map(Object.freeze({ number: 7, state: 'PAID' }))).toEqual({ id: 7n, status: 'paid' });
  expect(() => map({ number: 7, state: 'lost' })).toThrow(
    expect.objectContaining({ issues: [expect.objectContaining({ path: ['status'] })] }),
  );
});
