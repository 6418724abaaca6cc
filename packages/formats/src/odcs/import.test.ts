import { expect, test } from 'vitest';
import { importContract } from './import.ts';

const head = 'apiVersion: v3.1.0\nkind: DataContract\n';
const read = (...schema) => importContract(`${head}schema: ${JSON.stringify(schema)}`);

test.for([
  [{ logicalType: 'number', physicalType: 'NUMERIC(10, 2)' }, { type: 'decimal', precision: 10, scale: 2 }, []],
  [
    { physicalType: 'varchar(3)' },
    { type: 'string', checks: [{ check: 'str_length', max: 3 }], metadata: { physicalType: 'varchar(3)' } },
    [],
  ],
  [
    { logicalType: 'integer', logicalTypeOptions: { format: 'u8' } },
    { type: 'int16', checks: [{ check: 'in_range', min: 0, max: 255 }] },
    [],
  ],
  [
    { logicalType: 'date', logicalTypeOptions: { format: "dd.MM.yyyy'T'HH:mm" } },
    { type: 'timestamp', parse: { format: '%d.%m.%YT%H:%M' } },
    [],
  ],
  [
    { logicalType: 'string', enum: [{ value: 'a' }], tags: ['pii'] },
    { type: 'string', checks: [{ check: 'isin', values: ['a'] }], metadata: { tags: ['pii'] } },
    [],
  ],
  [{ logicalType: 'string', quality: [{ rule: 'duplicateCount', mustBe: 0 }] }, { type: 'string', unique: true }, []],
  [
    {
      logicalType: 'string',
      quality: [{ metric: 'missingValues', arguments: { missingValues: ['n/a'] }, mustBe: 0, severity: 'warning' }],
    },
    { type: 'string', checks: [{ check: 'notin', values: ['n/a'], severity: 'warning' }] },
    [],
  ],
  [
    { logicalType: 'string', quality: [{ metric: 'nullValues', mustBeLessThan: 1, unit: 'percent' }] },
    { type: 'string' },
    ['quality'],
  ],
  [
    { logicalType: 'string', quality: [{ type: 'sql', query: 'SELECT 1', mustBe: 0 }] },
    { type: 'string' },
    ['quality'],
  ],
  [
    {
      logicalType: 'string',
      quality: [{ type: 'custom', engine: 'schema-studio', implementation: { check: 'guess' } }],
    },
    { type: 'string' },
    ['guess'],
  ],
  [
    { logicalType: 'timestamp', logicalTypeOptions: { defaultTimezone: 'Asia/Tokyo' } },
    { type: 'timestamp' },
    ['defaultTimezone'],
  ],
  [{ logicalType: 'object', logicalTypeOptions: { maxProperties: 5 } }, { type: 'map' }, ['maxProperties']],
])('the property %j', ([property, column, losses]) => {
  const [table] = read({ name: 't', properties: [{ name: 'a', ...property }] });
  expect(table.document.columns).toEqual([{ name: 'a', nullable: true, ...column }]);
  expect(table.losses.map(({ check }) => check)).toEqual(losses);
});

test('keys and counts become checks of the table', () => {
  const part = (name, primaryKeyPosition) => ({
    name,
    id: `${name}_id`,
    logicalType: 'integer',
    primaryKey: true,
    primaryKeyPosition,
  });
  const [one, other] = read(
    {
      name: 'one',
      id: 'one_id',
      properties: [part('a', 2), part('b', 1)],
      quality: [{ metric: 'rowCount', mustBeGreaterThan: 9 }],
    },
    { name: 'other', properties: [{ ...part('c', 1), relationships: [{ to: 'schema/one_id/properties/a_id' }] }] },
  );
  expect(one.document.checks).toEqual([
    { check: 'unique', columns: ['b', 'a'] },
    { check: 'row_count', min: 10 },
  ]);
  expect(other.document.checks).toEqual([{ check: 'foreign_key', columns: ['c'], table: 'one', references: ['a'] }]);
  expect(other.document.columns).toEqual([{ name: 'c', type: 'int64', unique: true, metadata: { id: 'c_id' } }]);
});

test.for([
  ['apiVersion: v2.2.2', 'Line 1, column 13: Only version 3'],
  [`${head}schema: []`, 'Line 3, column 9: The contract has no schema with properties.'],
  [`${head}schema:\n- properties:\n  - name: a\n  - name: a`, 'Line 6, column 11: There is already a column "a".'],
  [`${head}schema:\n- properties:\n  - {name: a, logicalType: text}`, 'Line 5, column 28: There is no type "text".'],
])('%j is refused', ([text, message]) => {
  expect(() => importContract(text)).toThrow(message);
});
