import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { column, decimal, list, readSheet, write, writeCells } from '../testing/write.ts';
import { xlsxEncoder } from './encoder.ts';

test.each([
  ['string', '=1+1', { t: 's', v: '=1+1' }],
  ['string', '007', { t: 's', v: '007' }],
  ['string', ' <a>&\u0000\n\r_x0041_x0042_ ', { t: 's', v: ' <a>&\u0000\n\r_x0041_x0042_ ' }],
  ['boolean', 'false', { t: 'b', v: false }],
  ['int64', '-999999999999999', { t: 'n', w: '-999999999999999' }],
  [decimal(38, 18), '1.500000000000000000', { t: 'n', v: 1.5 }],
  [decimal(5, 2), '1.50', { t: 'n', w: '1.50' }],
  ['float64', '0.3333333333333333', { t: 'n', v: 1 / 3 }],
  ['float64', '0.0', { t: 'n', v: 0 }],
  ['date', '2024-03-01', { t: 'n', v: 45352, w: '2024-03-01' }],
  ['date', '1900-01-01', { t: 'n', v: 1, w: '1900-01-01' }],
  ['date', '1900-02-28', { t: 'n', v: 59 }],
  ['date', '1900-03-01', { t: 'n', v: 61 }],
  ['time', '10:00:00.123000', { t: 'n', w: '10:00:00.123' }],
  ['timestamp', '2024-03-01T10:00:00', { t: 'n', w: '2024-03-01 10:00:00' }],
  ['timestamptz', '2024-03-01T10:00:00Z', { t: 'n', w: '2024-03-01 10:00:00 UTC' }],
  ['duration', 'P1DT2H', { t: 'n', w: '26:00:00' }],
  ['duration', 'PT90.5S', { t: 'n', w: '0:01:30.500' }],
  [list('int8'), '[1,2]', { t: 's', v: '[1,2]' }],
  ['any', '"12"', { t: 's', v: '12' }],
  ['any', '12.50', { t: 'n', v: 12.5 }],
  ['any', 'true', { t: 'b', v: true }],
])('%j %j is a typed cell', async (type, text, cell) => {
  const { bytes, notices } = await writeCells('xlsx', type, [text]);
  const { A2 } = readSheet(bytes);
  expect(A2).toMatchObject(cell);
  expect(A2.f).toBeUndefined();
  expect(notices).toEqual([]);
});

test.each([
  ['int64', '1234567890123456', '15 digits'],
  [decimal(20, 16), '0.1234567890123456', '15 digits'],
  ['any', '0.12345678901234567890', '15 digits'],
  ['any', '1e-999', 'close to zero'],
  ['float64', 'NaN', 'NaN'],
  ['float64', '5e-324', 'close to zero'],
  ['date', '1899-12-31', 'before 1900'],
  ['timestamp', '10000-01-01T00:00:00', 'after 9999'],
  ['timestamptz', '2024-03-01T10:00:00.000001Z', 'millisecond'],
  ['float32', '16777218.0', 'too many digits'],
  ['time', '24:00:00', '24:00'],
  ['duration', '-PT3S', 'negative'],
])('%j %j is text with a notice', async (type, text, reason) => {
  const { bytes, notices } = await writeCells('xlsx', type, [text, null, text]);
  expect(readSheet(bytes).A2).toMatchObject({ t: 's', v: text });
  expect(notices).toEqual([
    expect.stringMatching(`^Wrote 2 values in "a" as text.*${reason}`),
    expect.stringContaining('1 row with only nulls'),
  ]);
});

test('the header is bold and frozen, and widths follow the content', async () => {
  const columns = ['a', 'b', 'c'].map((name) => column('string', name));
  const { bytes } = await write('xlsx', columns, [['x', 'x'.repeat(20), 'x'.repeat(500)]]);
  const parts = unzipSync(bytes);
  expect(strFromU8(parts['xl/worksheets/sheet1.xml'])).toMatch(/ySplit="1"[^>]*state="frozen".*<c r="A1" s="1"/);
  expect(strFromU8(parts['xl/styles.xml'])).toMatch(/<\/font><font><b\/>.*<cellXfs[^>]*><xf [^>]*><xf [^>]*fontId="1"/);
  expect(readSheet(bytes)['!cols'].map(({ width }) => width)).toEqual([9, 23, 60]);
});

test('rows after the measured ones follow in order', async () => {
  const cells = Array.from({ length: 3000 }, (_, index) => `${index} `.padEnd(1000, 'é'));
  const sheet = readSheet((await writeCells('xlsx', 'string', cells)).bytes);
  expect(cells.map((_, index) => sheet[`A${index + 2}`].v)).toEqual(cells);
});

test("Excel's limits are reached but not passed", async () => {
  const columns = (length) => Array.from({ length }, (_, index) => column('int8', `c${index}`));
  expect(readSheet((await write('xlsx', columns(16_384), [])).bytes).XFD1.v).toBe('c16383');
  await expect(write('xlsx', columns(16_385), [])).rejects.toThrow('16,384 columns');

  expect(readSheet((await writeCells('xlsx', 'string', ['x'.repeat(32_767)])).bytes).A2.v).toHaveLength(32_767);
  await expect(writeCells('xlsx', 'string', ['x'.repeat(32_768)])).rejects.toThrow(/row 1, column "a".*32,767/);
  await expect(write('xlsx', [column('int8', 'x'.repeat(32_768))], [])).rejects.toThrow('name of column 1');

  const encoder = xlsxEncoder(columns(1), () => {});
  for (let count = 0; count < 1_048_575; count++) encoder.add([null]);
  expect(() => encoder.add([null])).toThrow('1,048,575 rows');
});
