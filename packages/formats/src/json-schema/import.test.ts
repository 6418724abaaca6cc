import { expect, test } from 'vitest';
import { importJsonSchema } from './import.ts';

const read = (schema) => importJsonSchema(JSON.stringify(schema));
const definitions = {
  'a/b c': { $anchor: 'flag', type: 'boolean' },
  node: { type: 'object', properties: { next: { $ref: '#/definitions/node' } } },
};
const anything = { type: 'any', nullable: true };

test.for([
  [
    { type: 'number', minimum: 0, exclusiveMinimum: true },
    { type: 'float64', checks: [{ check: 'greater_than', value: 0 }] },
    [],
  ],
  [{ type: 'integer', format: 'int32', nullable: true }, { type: 'int32', nullable: true }, []],
  [{ oneOf: [{ type: 'null' }, { type: 'string', format: 'date-time' }] }, { type: 'timestamptz', nullable: true }, []],
  [{ $ref: '#/definitions/a~1b%20c', description: 'x' }, { type: 'boolean', description: 'x' }, []],
  [{ $ref: '#flag' }, { type: 'boolean' }, []],
  [{ enum: [1, 2.5, null] }, { type: 'float64', nullable: true, checks: [{ check: 'isin', values: [1, 2.5] }] }, []],
  [
    { type: 'string', examples: ['a'], 'x-unit': 'm' },
    { type: 'string', metadata: { examples: ['a'], 'x-unit': 'm' } },
    [],
  ],
  [true, anything, []],
  [{ $ref: 'other.json#/a' }, anything, ['a $ref']],
  [
    { $ref: '#/definitions/node' },
    { type: 'struct', fields: [{ name: 'next', required: false, ...anything }] },
    ['a.next $ref'],
  ],
  [{ type: ['string', 'integer'], minimum: 1 }, { type: 'any' }, ['a type', 'a minimum']],
  [{ anyOf: [{ type: 'string' }, { type: 'integer' }] }, { type: 'any' }, ['a anyOf']],
  [{ type: 'array', items: [{ type: 'string' }], contains: {} }, { type: 'list' }, ['a items', 'a contains']],
  [
    { type: 'array', items: { type: 'string', pattern: '(?=a)' } },
    { type: 'list', items: { type: 'string' } },
    ['a[] str_contains'],
  ],
  [{ type: 'integer', default: 'x' }, { type: 'int64' }, ['a default', 'a default']],
  [
    { properties: { b: true }, type: 'object', additionalProperties: false },
    { type: 'struct', fields: [{ name: 'b', required: false, ...anything }] },
    ['a additionalProperties'],
  ],
])('the property %j', ([a, column, losses]) => {
  const [table] = read({ type: 'object', properties: { a }, definitions });
  expect(table.document.columns).toEqual([{ name: 'a', required: false, ...column }]);
  expect(table.losses.map(({ column, check }) => `${column} ${check}`)).toEqual(losses);
});

test('a list of rows is a table', () => {
  const items = {
    properties: { a: { type: 'string' } },
    patternProperties: { '^x_': { type: 'integer' } },
    required: ['a'],
    additionalProperties: false,
  };
  expect(read({ title: 'Rows', type: 'array', minItems: 1, items })[0]).toEqual({
    name: 'Rows',
    losses: [],
    document: {
      version: 1,
      name: 'Rows',
      strict: true,
      columns: [
        { name: 'a', type: 'string' },
        { name: 'x_.*', type: 'int64', regex: true, required: false },
      ],
      checks: [{ check: 'row_count', min: 1 }],
    },
  });
});

test('a file of definitions has a table for each object', () => {
  expect(read({ definitions }).map(({ name }) => name)).toEqual(['node']);
});

const doubling = Object.fromEntries(
  Array.from({ length: 30 }, (_, index) => [index, { allOf: Array(2).fill({ $ref: `#/$defs/${index + 1}` }) }]),
);

test.for([
  ['{"type": "object"}', 'Line 1, column 1: The schema has no properties'],
  ['{"properties": {"a": {},\n "a": {}}}', 'Line 2, column 2: This key is given twice.'],
  ['{"properties": {"": {}}}', 'Line 1, column 21: A column needs a name.'],
  ['{"properties": {"a": {"type": "text"}}}', 'Line 1, column 31: There is no type "text".'],
  ['{"properties": {"a": {"$ref": "#/b"}}}', 'Line 1, column 31: There is nothing at "#/b".'],
  [JSON.stringify({ $ref: '#/$defs/0', $defs: { ...doubling, 30: {} } }), 'over 20,000 parts'],
])('refusal %#', ([text, message]) => {
  expect(() => importJsonSchema(text)).toThrow(message);
});
