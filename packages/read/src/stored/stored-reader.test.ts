import { Kind } from '@schema-studio/schema';
import * as arrow from '@uwdata/flechette';
import fc from 'fast-check';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, test } from 'vitest';
import { decompressLz4Frame } from '../arrow/lz4-frame.ts';
import { readBack } from '../testing/read-back.ts';
import { durationText, timestampText } from './temporal-text.ts';

const timestamp = new Date('2024-03-01T10:00:00.250Z');

test.each([
  [arrow.uint64(), 2n ** 64n - 1n, '18446744073709551615', 'decimal'],
  [arrow.uint8(), 255, '255', 'int16'],
  [arrow.float32(), 0.1, '0.1', 'float32'],
  [arrow.decimal(38, 2), -5n, '-0.05', 'decimal'],
  [arrow.dateDay(), new Date('2024-02-29'), '2024-02-29', 'date'],
  [arrow.timestamp(1, 'Europe/Rome'), timestamp, '2024-03-01T10:00:00.25Z', 'timestamptz'],
  [arrow.timeNanosecond(), 36_000_000_000_001n, '10:00:00.000000001', 'time'],
  [arrow.duration(1), 1500n, 'PT1.5S', 'duration'],
  [arrow.binary(), Uint8Array.of(255, 0), '/wA=', 'binary'],
  [arrow.dictionary(arrow.utf8()), '', '', 'string'],
  [arrow.list(arrow.float64()), [1.5, null, Number.NaN], '[1.5,null,"NaN"]', 'list'],
  [
    arrow.map(arrow.int32(), arrow.bool()),
    [
      [2, true],
      [1, null],
    ],
    '{"2":true,"1":null}',
    'map',
  ],
  [arrow.struct({ at: arrow.timestamp(1) }), { at: timestamp }, '{"at":"2024-03-01T10:00:00.25"}', 'struct'],
])('Arrow value %# is exact', async (type, value, text, stored) => {
  const table = arrow.tableFromColumns({ a: arrow.columnFromArray([value, null], type) });
  for (const format of ['file', 'stream'] as const) {
    const read = await readBack(arrow.tableToIPC(table, { format }) as Uint8Array);
    expect(read).toMatchObject({ rows: [[text], [null]], columns: [{ stored: { type: stored } }], notices: '' });
  }
});

test.each([
  [
    { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 16, converted_type: 'DECIMAL', precision: 38, scale: 2 },
    -(10n ** 30n) - 10n,
    '-10000000000000000000000000000.10',
  ],
  [
    { type: 'INT64', logical_type: { type: 'TIMESTAMP', unit: 'NANOS', isAdjustedToUTC: false } },
    -1n,
    '1969-12-31T23:59:59.999999999',
  ],
  [{ type: 'INT64', converted_type: 'UINT_64' }, 2n ** 64n - 1n, '18446744073709551615'],
  [{ type: 'INT32', converted_type: 'TIME_MILLIS' }, 1500, '00:00:01.5'],
  [{ type: 'BYTE_ARRAY', converted_type: 'UTF8' }, '\ufeffa', '\ufeffa'],
  [{ type: 'BYTE_ARRAY' }, Uint8Array.of(255, 0), '/wA='],
  [
    { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 16, logical_type: { type: 'UUID' } },
    new Uint8Array(16).fill(171),
    'abababab-abab-abab-abab-abababababab',
  ],
])('Parquet value %# is exact', async (element, value, text) => {
  const schema = [
    { name: 'root', num_children: 1 },
    { name: 'a.b', repetition_type: 'OPTIONAL', ...element },
  ];
  const bytes = parquetWriteBuffer({ columnData: [{ name: 'a.b', data: [value, null] }], schema });
  expect(await readBack(new Uint8Array(bytes))).toMatchObject({ names: ['a.b'], rows: [[text], [null]] });
});

test('Parquet rows keep their order over pages and row groups', async () => {
  const data = Array.from({ length: 45_000 }, (_, row) => row);
  const bytes = parquetWriteBuffer({
    columnData: [{ name: 'n', data, type: 'INT32' }],
    rowGroupSize: 20_000,
    pageSize: 3000,
  });
  expect((await readBack(new Uint8Array(bytes))).rows.join()).toBe(data.join());
});

test('an LZ4 block may refer to the one before', () => {
  const frame = Buffer.from('04224d184040c0' + '020000806162' + '050000000202001063' + '00000000', 'hex');
  expect(Buffer.from(decompressLz4Frame(frame, 9)).toString()).toBe('ababababc');
});

test('timestamps agree with Date', () => {
  const dates = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
  fc.assert(
    fc.property(dates, (date) => timestampText(BigInt(+date), 3) === date.toISOString().replace(/\.?0*Z$/, '')),
    { seed: 6, numRuns: 2000 },
  );
});

test.each([
  [0n, 0, 0, 'PT0S'],
  [-90_061_000n, 0, 0, '-PT25H1M1S'],
  [0n, 14, 3, 'P14M3D'],
  [-500n, 0, 1, 'P1DT-0.5S'],
])('%s ms, %i months and %i days are %s', (ticks, months, days, text) => {
  expect(durationText(ticks, 3, months, days)).toBe(text);
});

const optional = { repetition_type: 'OPTIONAL' };
const json = { ...optional, type: 'BYTE_ARRAY', logical_type: { type: 'JSON' } };

function parquetOf(elements, data, kvMetadata) {
  const schema = [{ name: 'root', num_children: 1 }, ...elements];
  return new Uint8Array(parquetWriteBuffer({ columnData: [{ name: 'a', data }], schema, kvMetadata }));
}

test.each([
  ['{ "n": 9007199254740993, "x": [ ] }', '{"n":9007199254740993,"x":[]}', 'o'],
  ['"a \\"b\\""', 'a "b"', 's'],
  ['1.10', '1.10', 'n'],
  ['null', null, Kind.null],
  ['{broken', '{broken', 's'],
  ['{"k":1,"k":2}', '{"k":1,"k":2}', 's'],
])("Parquet's JSON %s has its kind", async (value, text, kind) => {
  const read = await readBack(parquetOf([{ name: 'a', ...json }], [value]));
  expect(read).toMatchObject({ rows: [[text]], kinds: [kind], columns: [{ shape: { counts: { [kind]: 1 } } }] });
});

test('JSON and durations within a Parquet struct are read as such', async () => {
  const type = arrow.struct({ extra: arrow.utf8(), took: arrow.duration(1) });
  const message = arrow.tableToIPC(arrow.tableFromColumns({ a: arrow.columnFromArray([], type) }), {});
  const bytes = parquetOf(
    [
      { name: 'a', ...optional, num_children: 2 },
      { name: 'extra', ...json },
      { name: 'took', ...optional, type: 'INT64' },
    ],
    [{ extra: '[1, 2]', took: 1500n }],
    [{ key: 'ARROW:schema', value: Buffer.from(message).toString('base64') }],
  );
  expect(await readBack(bytes)).toMatchObject({
    rows: [['{"extra":[1,2],"took":"PT1.5S"}']],
    columns: [{ stored: { fields: [{ type: 'any' }, { type: 'duration' }] } }],
  });
});
