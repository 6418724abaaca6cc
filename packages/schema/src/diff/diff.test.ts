import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadSchema, requireSchema } from '../document/load.ts';
import { diffSchemas, summariseChanges } from './diff.ts';

const textOf = (document) => JSON.stringify({ version: 1, ...document });
const load = (document, files = {}) =>
  requireSchema(textOf(document), { find: (id) => ({ id, text: textOf(files[id]) }) }).schema;
const marks = ({ breaks, judged }) => `${breaks.map((party) => party[0]).join('') || '-'}${judged ? '' : '?'}`;
const diff = (old, now) => diffSchemas(load(old), load(now));
const one = (settings, more = {}) => ({ columns: [{ name: 'a', type: 'int32', ...settings }], ...more });
const checked = (type, ...checks) => one({ type, checks });
const column = (name, type = 'string', more = {}) => ({ name, type, ...more });
const decimal = (precision, scale) => one({ type: 'decimal', precision, scale });
const range = (min, max, more) => ({ check: 'in_range', min, max, ...more });
const isin = (...values) => ({ check: 'isin', values });
const pair = [column('a', 'int32'), column('b', 'int32')];
const table = (...checks) => ({ columns: pair, checks });
const mapped = (mapping) => one({}, { mapping });
const uses = (expr, more) => one({ checks: [{ check: 'expr', expr }] }, more);
const twice = (expr) => ({ functions: [{ name: 'twice', args: ['x'], expr }] });

// Whom the change breaks, and then whom its reverse does: p producers, c consumers, - nobody, ? not judged.
test.each([
  ['a wider integer', one({}), one({ type: 'int64' }), 'c', 'p'],
  ['a float that holds the integer', one({}), one({ type: 'float64' }), 'c', 'pc'],
  ['a float that does not', one({ type: 'int64' }), one({ type: 'float64' }), 'pc', 'pc'],
  ['more digits', decimal(10, 2), decimal(12, 3), 'c', 'p'],
  ['digits moved past the point', decimal(10, 2), decimal(10, 3), 'pc', 'pc'],
  ['text', one({}), one({ type: 'string' }), 'c', 'pc'],
  ['text under a bound', checked('int32', range(1, 50)), checked('string', range(1, 50)), 'pc?', 'pc'],
  ['a timestamp', one({ type: 'date' }), one({ type: 'timestamp' }), 'c', 'pc'],
  ['a stored type', one({ coerce: false }), one({ type: 'int64', coerce: false }), 'pc', 'p'],
  ['nullable', one({}), one({ nullable: true }), 'c', 'p'],
  ['nullable beside a default', one({ default: 0 }), one({ default: 0, nullable: true }), '-', '-'],
  ['a default', one({}), one({ default: 0 }), '-', 'p'],
  ['another default', one({ default: 1 }), one({ default: 0 }), 'c', 'c'],
  ['optional', one({}), one({ required: false }), 'c', 'p'],
  ['unique', one({}), one({ unique: true }), 'p', 'c'],
  ['an alias', one({}), one({ aliases: ['b'] }), '-', 'p'],
  ['a description', one({}), one({ description: 'x' }), '-', '-'],
  ['a word for null', one({}), one({ parse: { nulls: ['n/a'] } }), '-', 'p'],
  ['a number for null', one({}), one({ parse: { nulls: ['-999'] } }), 'pc', 'pc'],
  [
    'a further date format',
    one({ type: 'date' }),
    one({ type: 'date', parse: { format: ['iso', '%d/%m/%Y'] } }),
    '-',
    'p',
  ],
  [
    'a conflicting date format first',
    one({ type: 'date', parse: { format: '%m/%d/%Y' } }),
    one({ type: 'date', parse: { format: ['%d/%m/%Y', '%m/%d/%Y'] } }),
    'pc?',
    'pc?',
  ],
  ['a date format', one({ type: 'date' }), one({ type: 'date', parse: { format: '%d/%m/%Y' } }), 'pc?', 'pc?'],
  ['a check', one({}), checked('int32', range(1, 5)), 'p', 'c'],
  ['a warning', one({}), checked('int32', range(1, 5, { severity: 'warning' })), '-', '-'],
  ['a tighter range', checked('int32', range(1, 9)), checked('int32', range(1, 5)), 'p', 'c'],
  ['a shifted range', checked('int32', range(1, 9)), checked('int32', range(2, 10)), 'pc', 'pc'],
  ['the same bound', checked('int32', range(1)), checked('int32', { check: 'greater_than', value: 0 }), '-', '-'],
  [
    'an open bound',
    checked('float64', range(0)),
    checked('float64', range(0, undefined, { include_min: false })),
    'p',
    'c',
  ],
  ['a bound below zero', checked('float64', range(-0.5)), checked('float64', range(-0.25)), 'p', 'c'],
  ['a later date', checked('date', range('2024-9-1')), checked('date', range('2024-10-01')), 'p', 'c'],
  ['a longer duration', checked('duration', range('PT9M')), checked('duration', range('PT1H')), 'p', 'c'],
  ['a condition', checked('int32', range(1)), checked('int32', range(1, undefined, { where: 'a < 9' })), 'c', 'p'],
  ['a category', checked('string', isin('x')), checked('string', isin('x', 'y')), 'c', 'p'],
  ['a check that follows', checked('int32', isin(1, 2)), checked('int32', isin(1, 2), range(0, 5)), '-', '-'],
  ['an expression', uses('$value > 1'), uses('$value > 2'), 'pc?', 'pc?'],
  ['its spacing', uses('$value > 1'), uses('$value>1'), '-', '-'],
  [
    'a longer key',
    table({ check: 'unique', columns: ['a'] }),
    table({ check: 'unique', columns: ['a', 'b'] }),
    'c',
    'p',
  ],
  ['more rows', table({ check: 'row_count', min: 1 }), table({ check: 'row_count', min: 5 }), 'p', 'c'],
  ['a required column', one({}), { columns: pair }, 'p', 'c'],
  ['an optional one', one({}), { columns: [pair[0], column('b', 'date', { required: false })] }, '-', 'c'],
  ['one under strict', one({}, { strict: true }), { columns: pair, strict: true }, 'p', 'pc'],
  ['another order', { columns: pair }, { columns: pair.toReversed() }, '-', '-'],
  ['under ordered', { columns: pair, ordered: true }, { columns: pair.toReversed(), ordered: true }, 'pc', 'pc'],
  ['strict', {}, { strict: true }, 'p', 'c'],
  ['filter', { strict: true }, { strict: 'filter' }, '-', 'p'],
  ['read', {}, { read: { delimiter: ';' } }, 'pc?', 'pc?'],
  [
    'a parameter in use',
    uses('$value < $top', { params: { top: 1 } }),
    uses('$value < $top', { params: { top: 2 } }),
    'pc?',
    'pc?',
  ],
  ['one that is not', { params: { top: 1 } }, { params: { top: 2 } }, '-', '-'],
  ['a function in use', uses('twice (a) > 1', twice('x * 2')), uses('twice (a) > 1', twice('x * 3')), 'pc?', 'pc?'],
  ['a mapping', one({}), mapped({ fields: [{ to: 'a', from: 'b' }] }), 'pc?', 'pc?'],
  ['a field', mapped({ fields: [{ to: 'a', from: 'c' }] }), mapped({ fields: [{ to: 'a', from: 'b' }] }), 'pc?', 'pc?'],
  ['missing sources', mapped({ missing: 'error' }), mapped({ missing: 'skip' }), 'c', 'p'],
])('%s', (_, old, now, forwards, backwards) => {
  expect([diff(old, now).map(marks), diff(now, old).map(marks)]).toEqual([[forwards], [backwards]]);
});

test('changes are told by the names that problems use, renames included', () => {
  const items = (...fields) => column('items', 'list', { items: { type: 'struct', fields } });
  const old = [column('e_mail'), column('zip'), column('city'), items(column('qty', 'int64'), column('sku'))];
  const now = [
    column('mail'),
    column('code', 'string', { aliases: ['zip'] }),
    column('at', 'date'),
    items(column('qty', 'int8')),
  ];
  const changes = diff({ columns: old }, { columns: now });
  expect(changes.map((change) => `${marks(change)} ${change.column} ${change.message}`)).toEqual([
    'pc mail is probably renamed from "e_mail"',
    'c code is renamed from "zip"',
    '- code aliases is set to ["zip"]',
    'p at is a new required column of type date',
    'p items[].qty narrows from int64 to int8',
    'c items[].sku is removed',
    'c city is removed',
  ]);
  expect(summariseChanges(changes)).toBe('7 changes: 3 break producers, 4 break consumers');
});

test('bases and source schemas are compared, wherever a column is written', () => {
  const [child, viaSource] = [{ extends: 'base' }, mapped({ source: 'base' })];
  const [before, after] = [{ base: one({}) }, { base: one({ unique: true }) }];
  expect(diffSchemas(load(child, before), load(one({ nullable: false })))).toEqual([]);
  expect(diffSchemas(load(child, before), load(child, after))).toMatchObject([
    { key: 'unique', breaks: ['producers'] },
  ]);
  expect(diffSchemas(load(viaSource, after), load(viaSource, before))).toMatchObject([{ inSource: true, breaks: [] }]);
});

/** For each key of the document, values that differ from each other and from its default. */
const choices = {
  top: {
    ...{ name: ['n', 'm'], title: ['t'], description: ['d'], metadata: [{ k: 1 }, { k: '1' }, { origin: null }] },
    ...{
      strict: [true, 'filter'],
      ordered: [true],
      add_missing_columns: [true],
      read: [{ sheet: 'x' }, { header: false }],
    },
    params: [{ p: 1 }, { p: [1] }],
    functions: [
      twice('x').functions,
      twice('x + 1').functions,
      [{ name: 'twice', args: ['x'], expr: 'x', description: 'd' }],
    ],
    checks: [
      [{ check: 'row_count', min: 0 }],
      [{ check: 'row_count', min: 0, name: 'n' }],
      [{ check: 'unique', columns: ['a'] }],
    ],
    mapping: [
      ...[{ mode: 'append' }, { missing: 'skip' }, { ambiguous: 'skip' }, { sort_by: ['a'] }, { group_by: ['a'] }],
      ...[{ steps: [{ step: 'filter', expr: 'TRUE' }] }, { fields: [{ to: 'a', value: 1 }] }, { source: 'source' }],
    ],
  },
  column: {
    ...{
      type: ['int64', 'decimal'],
      nullable: [true],
      required: [false],
      unique: [true],
      coerce: [false],
      regex: [true],
    },
    ...{
      default: [1, 2],
      aliases: [
        ['x', 'y'],
        ['y', 'x'],
      ],
      title: ['t'],
      description: ['d'],
      metadata: [{ k: [] }],
    },
    parse: [{ nulls: ['-'] }, { group_mark: ' ' }, { decimal_mark: ',' }],
    checks: [
      [isin(1, 2)],
      [isin(2, 1)],
      [isin(1), range(0)],
      [range(0), isin(1)],
      [isin(1), isin(1)],
      [isin(1)],
      [{ ...isin(1), message: 'm' }],
    ],
  },
  inner: {
    type: ['int8', 'list', 'map'],
    nullable: [true],
    title: ['t'],
    unique: [true],
    duplicates: ['exclude_last'],
  },
};

test('any two documents that differ give a change, and none differs from itself', () => {
  const keys = Object.entries(choices).flatMap(([level, values]) =>
    Object.entries(values).flatMap(([key, options]) => options.map((value) => ({ level, key, value }))),
  );
  const documentOf = (picked) => {
    const at = (wanted) =>
      Object.fromEntries(picked.filter(({ level }) => level === wanted).map(({ key, value }) => [key, value]));
    const struct = { type: 'struct', fields: [column('f', 'string', at('inner'))] };
    return { ...at('top'), columns: [column('a', 'int32', at('column')), column('b', 'list', { items: struct })] };
  };
  const schemaOf = (picked) =>
    loadSchema(textOf(documentOf(picked)), { find: (id) => ({ id, text: textOf(one({})) }) }).schema;
  const singles = [[], ...keys.map((key) => [key])].map((picked) => schemaOf(picked)).filter(Boolean);
  expect(singles.length).toBeGreaterThan(keys.length - 5);
  const isWrong = (old, now) => diffSchemas(old, now).length > 0 === (old === now);
  expect(singles.filter((old, at) => singles.slice(at).some((now) => isWrong(old, now)))).toEqual([]);

  const property = fc.property(
    fc.shuffledSubarray(keys, { maxLength: 6 }),
    fc.constantFrom(...keys),
    (picked, extra) => {
      const [old, now] = [schemaOf(picked), schemaOf([...picked, extra])];
      fc.pre(old !== undefined && now !== undefined);
      const isAlike = picked.findLast(({ level, key }) => level === extra.level && key === extra.key) === extra;
      expect(diffSchemas(old, now).length > 0).toBe(!isAlike);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 30 });
});
