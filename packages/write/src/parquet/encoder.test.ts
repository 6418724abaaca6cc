import { expect, test } from 'vitest';
import { decimal, list, map, readParquet, struct, writeCells } from '../testing/write.ts';

const micros = (type, isAdjustedToUTC) => ({ type, isAdjustedToUTC, unit: 'MICROS' });

test.each([
  ['string', '', '', { type: 'STRING' }],
  ['boolean', 'false', false, undefined],
  ['int64', '9223372036854775807', 2n ** 63n - 1n, undefined],
  ['float32', '0.1', Math.fround(0.1), undefined],
  ['float64', 'NaN', Number.NaN, undefined],
  [decimal(9, 2), '-0.5', -50, { type: 'DECIMAL', precision: 9, scale: 2 }],
  [decimal(18, 1), '99999999999999999.9', 10n ** 18n - 1n, { type: 'DECIMAL', precision: 18, scale: 1 }],
  ['date', '0001-01-01', -719162, { type: 'DATE' }],
  ['time', '00:00:01.5', 1_500_000n, micros('TIME', false)],
  ['timestamp', '9999-12-31T23:59:59.999999', 253402300799999999n, micros('TIMESTAMP', false)],
  ['timestamptz', '1969-12-31T23:59:59.999999Z', -1n, micros('TIMESTAMP', true)],
  ['binary', 'AP8=', new Uint8Array([0, 255]), undefined],
  ['any', '{"n":9007199254740993}', '{"n":9007199254740993}', { type: 'JSON' }],
  [list('int64'), '[9007199254740993,null]', [9007199254740993n, null], { type: 'LIST' }],
  [list('any'), '["a",1.10]', ['"a"', '1.10'], { type: 'LIST' }],
  [list('string'), '["null","],:"]', ['null', '],:'], { type: 'LIST' }],
  [map('int32', 'date'), '{"7":"1970-01-02"}', { 7: 1 }, { type: 'MAP' }],
])('%j %j is kept', async (type, cell, value, logicalType) => {
  const { bytes, notices } = await writeCells('parquet', type, [cell, null]);
  const { rows, metadata } = await readParquet(bytes);
  expect(rows.map(({ a }) => a ?? null)).toEqual([value, null]);
  expect(metadata.schema[1].logical_type).toEqual(logicalType);
  expect(notices).toEqual([]);
});

test('an absent key is null with a notice', async () => {
  const { bytes, notices } = await writeCells('parquet', struct({ x: 'int8', valueOf: 'string' }), [
    '{"x":1}',
    undefined,
  ]);
  expect((await readParquet(bytes)).rows.map(({ a }) => a ?? null)).toEqual([{ x: 1, valueOf: null }, null]);
  expect(notices).toEqual([expect.stringContaining('2 absent keys in "a.valueOf" and "a" as null')]);
});

test.each([
  ['duration', '-PT0.000001S', /"a" as ISO 8601 text/],
  [struct({}), '{}', /"a" as JSON/],
])('%j, which Parquet lacks, is text with a notice', async (type, cell, notice) => {
  const { bytes, notices } = await writeCells('parquet', type, [cell]);
  expect((await readParquet(bytes)).rows).toEqual([{ a: cell }]);
  expect(notices).toEqual([expect.stringMatching(notice)]);
});

test.each([
  [list(struct({ x: 'int8' })), '[{"x":1,"y":2}]', 'row 2, column "a[]": its type has no field "y"'],
  [struct({ x: 'int8' }), '{"x":1,"x":2}', 'occurs twice'],
  [struct({}), '{"x":1}', 'no field "x"'],
  ['int8', '128', 'int8'],
  ['float32', '1e+300', 'float32'],
  [decimal(4, 2), '1.239', 'decimal(4, 2)'],
  [decimal(4, 2), '100.00', 'decimal(4, 2)'],
  ['date', '2023-02-29', 'date'],
  [list('int8'), '{}', 'list'],
  [list('string'), '["\\ud800"]', 'string'],
])('%j %j is refused', async (type, cell, message) => {
  await expect(writeCells('parquet', type, [null, cell])).rejects.toMatchObject({
    name: 'UserError',
    message: expect.stringContaining(message),
  });
});

test.each([
  ['int8', -128, 'INT_8'],
  ['int16', 32767, 'INT_16'],
])('%s is marked by its converted type alone', async (type, value, convertedType) => {
  const { rows, metadata } = await readParquet((await writeCells('parquet', type, [String(value)])).bytes);
  expect(rows).toEqual([{ a: value }]);
  expect(metadata.schema[1]).toMatchObject({ converted_type: convertedType, logical_type: undefined });
});

test('the two zeros stay apart in a dictionary', async () => {
  const cells = Array.from({ length: 200 }, (_, index) => (index % 2 ? '-0.0' : '0.0'));
  const { rows } = await readParquet((await writeCells('parquet', 'float64', cells)).bytes);
  expect(rows.map(({ a }) => a)).toEqual(cells.map(Number));
});

test('a long table is split into row groups', async () => {
  const cells = Array.from({ length: 100_002 }, (_, index) => String(index));
  const { rows, metadata } = await readParquet((await writeCells('parquet', 'int32', cells)).bytes);
  expect(metadata.row_groups.map(({ num_rows }) => num_rows)).toEqual([100_000n, 2n]);
  expect(rows.map(({ a }) => a).join()).toBe(cells.join());
});
