import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readBack } from '../testing/read-back.ts';

function workbook(sheets: Record<string, unknown[][]>, { merges = [] as string[], date1904 = false } = {}): Uint8Array {
  const book = { ...utils.book_new(), Workbook: { WBProps: { date1904 } } };
  for (const [name, rows] of Object.entries(sheets)) {
    utils.book_append_sheet(book, { ...utils.aoa_to_sheet(rows), '!merges': merges.map(utils.decode_range) }, name);
  }
  return new Uint8Array(write(book, { type: 'array' }));
}

function edited(bytes: Uint8Array, from: string, to: string): Uint8Array {
  const parts = unzipSync(bytes);
  const path = 'xl/worksheets/sheet1.xml';
  return zipSync({ ...parts, [path]: strToU8(strFromU8(parts[path]).replace(from, to)) });
}

const formatted = (v: number, z: string) => ({ t: 'n', v, z });

test.each([
  [0.1 + 0.2, '0.3', 'n'],
  [1 / 3, '0.3333333333333333', 'n'],
  [1234567890123456, '1234567890123456', 'n'],
  [formatted(0.125, '0%'), '0.125', 'n'],
  [formatted(3, '0 "days"'), '3', 'n'],
  [formatted(42, '00000'), '00042', 's'],
  [formatted(45352, 'd/m/yy'), '2024-03-01', 't'],
  [formatted(45352, 'yyyy-mm-dd hh:mm'), '2024-03-01', 't'],
  [formatted(45352 + 10 / 24, 'd/m/yy'), '2024-03-01T10:00:00', 't'],
  [formatted(5, 'd/m/yy'), '1900-01-05', 't'],
  [formatted(10 / 24, 'h:mm'), '10:00:00', 't'],
  [formatted(1.25, '[h]:mm'), 'PT30H', 't'],
  [{ t: 'n', v: 2, f: '1+1' }, '2', 'n'],
  [{ t: 'e', v: 7 }, '#DIV/0!', 's'],
  [true, 'true', 'b'],
  [' 007 ', ' 007 ', 's'],
  [null, null, '0'],
])('%j is read as %j', async (cell, text, kind) => {
  const table = await readBack(
    workbook({
      Data: [
        ['id', 'x'],
        [1, cell],
      ],
    }),
  );
  expect(table).toMatchObject({ rows: [['1', text]], kinds: [`n${kind}`] });
  expect(table.columns[1].shape).toEqual({ counts: { [kind]: 1 } });
});

test('dates count from 1904 where the workbook says so', async () => {
  const bytes = workbook({ Data: [['day'], [formatted(43890, 'd/m/yy')]] }, { date1904: true });
  expect((await readBack(bytes)).rows).toEqual([['2024-03-01']]);
});

test('a number longer than a double keeps its digits', async () => {
  const bytes = edited(workbook({ Data: [['id'], [77]] }), '<v>77<', '<v>9007199254740993<');
  expect(await readBack(bytes)).toMatchObject({ rows: [['9007199254740993']], kinds: ['n'] });
});

test('a title, margins and merged header cells', async () => {
  const rows = [
    [null, 'Sales'],
    [],
    [null, 'Town', 'Q1', null, 'Q2'],
    [null, null, 'net', 'tax', 'net', 'tax'],
    [null, 'Rome', 1, 2, 3, 4],
  ];
  const table = await readBack(workbook({ Data: rows }, { merges: ['B1:F1', 'B3:B4', 'C3:D3', 'E3:F3'] }));
  expect(table).toMatchObject({
    names: ['Town', 'Q1 net', 'Q1 tax', 'Q2 net', 'Q2 tax'],
    lines: [5],
    reading: { skipped: ['Sales'] },
  });
});

const sheets = workbook({
  Empty: [],
  Cover: [['Read me']],
  2024: [
    ['a', 'b'],
    [1, 2],
  ],
  More: [['c'], [3]],
});

test.each([
  [undefined, ['a', 'b']],
  ['more', ['c']],
  [4, ['c']],
  [2024, ['a', 'b']],
])('the sheet %j has %j', async (sheet, names) => expect((await readBack(sheets, { sheet })).names).toEqual(names));

test.each([
  ['Gone', 'no sheet "Gone". It has'],
  ['Empty', 'The sheet "Empty" is empty'],
])('the sheet %j is refused', (sheet, message) => expect(readBack(sheets, { sheet })).rejects.toThrow(message));

test('a changed byte is noticed', async () => {
  const bytes = Buffer.from(workbook({ Data: [['id'], [77]] }));
  bytes.write('8', bytes.indexOf('<v>77') + 3);
  await expect(readBack(bytes)).rejects.toThrow('damaged');
});

test('a workbook that would unpack beyond the limit is refused unread', async () => {
  const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': strToU8('<workbook/>') }));
  bytes.writeUInt32LE(2 ** 30, bytes.indexOf('PK\x01\x02') + 24);
  await expect(readBack(bytes)).rejects.toThrow('more than 400 MB, the limit for xlsx');
});
