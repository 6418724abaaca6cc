import { expect, test } from 'vitest';
import { importFrictionless } from './import.ts';

const read = (descriptor) => importFrictionless(JSON.stringify(descriptor, null, '\t'));
const lost = ({ losses }) => losses.map(({ check }) => check);

test.for([
  [{}, { type: 'string' }, []],
  [
    { type: 'integer', constraints: { minimum: '1' } },
    { type: 'int64', checks: [{ check: 'greater_than_or_equal_to', value: 1 }] },
    [],
  ],
  [
    { type: 'number', decimalChar: ',', groupChar: '.', constraints: { maximum: '1.000,5' } },
    {
      type: 'float64',
      parse: { decimal_mark: ',', group_mark: '.' },
      checks: [{ check: 'less_than_or_equal_to', value: 1000.5 }],
    },
    [],
  ],
  [
    { type: 'date', format: 'fmt:%d/%b/%y', constraints: { enum: ['1/Mar/24'] } },
    { type: 'date', parse: { format: '%d/%b/%y' }, checks: [{ check: 'isin', values: ['2024-03-01'] }] },
    [],
  ],
  [
    { type: 'boolean', trueValues: ['Y', 'y'], missingValues: ['', '-'] },
    { type: 'boolean', parse: { true_values: ['Y'], nulls: ['-'] } },
    [],
  ],
  [
    { categories: [{ value: 'a', label: 'A' }], unit: 'kg' },
    { type: 'string', checks: [{ check: 'isin', values: ['a'] }], metadata: { unit: 'kg' } },
    ['categories'],
  ],
  [{ type: 'number', bareNumber: false, constraints: { step: 1 } }, { type: 'float64' }, ['bareNumber', 'step']],
  [
    { constraints: { pattern: '(?!a).*', maxLength: 2 } },
    { type: 'string', checks: [{ check: 'str_length', max: 2 }] },
    ['str_fullmatch'],
  ],
  [{ type: 'date', format: '%G-%V' }, { type: 'date' }, ['parse']],
  [{ type: 'geopoint' }, { type: 'string' }, ['type']],
])('the field %j', ([field, column, losses]) => {
  const [table] = read({ fields: [{ name: 'a', ...field }] });
  expect(table.document.columns).toEqual([{ name: 'a', nullable: true, ...column }]);
  expect(lost(table)).toEqual(losses);
});

test.for([
  [
    { encoding: 'cp1252', dialect: { delimiter: ';', quoteChar: "'", doubleQuote: true } },
    { encoding: 'windows-1252', delimiter: ';', quote: "'" },
    [],
  ],
  [
    { format: 'xlsx', dialect: { headerRows: [3, 4], excel: { sheet: 2 } } },
    { format: 'xlsx', header: 2, skip_rows: 2, sheet: 2 },
    [],
  ],
  [{ dialect: { header: false, commentChar: '#' } }, { header: false }, ['commentChar']],
  [{ dialect: 'dialect.json', licenses: [] }, undefined, ['dialect', 'metadata']],
])('the resource %j', ([resource, options, losses]) => {
  const [table] = read({ name: 'r', path: 'r.csv', ...resource, schema: { fields: [{ name: 'a' }] } });
  expect([table.document.read, lost(table)]).toEqual([options, losses]);
});

test('a package has a table for each resource with a schema, and keys between them', () => {
  const fields = [{ name: 'id' }];
  const foreignKeys = [{ fields: 'id', reference: { resource: 'a', fields: 'id' } }];
  const tables = read({
    resources: [
      { name: 'a', schema: { fields, primaryKey: 'id' } },
      { name: 'readme' },
      { name: 'b', schema: { fields, foreignKeys } },
    ],
  });
  expect(tables.map(({ name }) => name)).toEqual(['a', 'b']);
  expect(tables[0].document.columns).toEqual([
    { name: 'id', type: 'string', unique: true, duplicates: 'exclude_first' },
  ]);
  expect(tables[1].document.checks).toEqual([
    { check: 'foreign_key', columns: ['id'], table: 'a', references: ['id'] },
  ]);
});

test.for([
  ['fields: []', 'Line 1, column 9: The schema has no fields.'],
  ['fields:\n- name: a\n- name: a', 'Line 3, column 9: There is already a column "a".'],
  ['fields:\n- name: ""', 'Line 2, column 9: A column needs a name.'],
  ['fields:\n- {name: a, type: intger}', 'Line 2, column 19: There is no type "intger". Did you mean "integer"?'],
  ['fields: [{name: a}]\nprimaryKey: b', 'Line 2, column 13: There is no field "b".'],
  ['fields: [a]', 'Line 1, column 10: Each item of "fields" must be an object.'],
  ['{"fields": [', 'This is not valid JSON or YAML'],
  ['fields: &a [*a]', 'Its YAML aliases cannot be followed'],
  ['[1]', 'The file must hold an object.'],
])('%j is refused', ([text, message]) => {
  expect(() => importFrictionless(text)).toThrow(message);
});
