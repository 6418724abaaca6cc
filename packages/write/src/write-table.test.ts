import * as XLSX from '@e965/xlsx';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { outputFormats, writeTable } from './index.ts';
import { nestedSamples, plainSamples, tables } from './testing/arbitraries.ts';
import { batchesOf, column, readParquet, readSheet, write, writeCells } from './testing/write.ts';

const formats = outputFormats.map(({ id }) => id);

test.each([
  ['csv', ({ text }) => text, 'a\n'],
  ['json', ({ text }) => text, '[]\n'],
  ['jsonl', ({ text }) => text, ''],
  ['parquet', ({ bytes }) => readParquet(bytes), { rows: [], metadata: { schema: [{}, { name: 'a' }] } }],
  ['xlsx', ({ bytes }) => readSheet(bytes), { '!ref': 'A1', A1: { v: 'a' } }],
])('no rows give a valid %s file', async (format, read, content) => {
  const written = await writeCells(format, 'int8', []);
  expect({ rowCount: written.rowCount, content: await read(written) }).toMatchObject({ rowCount: 0, content });
});

test.each(['json', 'jsonl', 'parquet'])('%s refuses two columns of one name', async (format) => {
  await expect(write(format, [column('int8'), column('string')], [])).rejects.toThrow('Two columns are named "a"');
});

test('a row of the wrong length is refused', async () => {
  await expect(write('csv', [column('int8')], [['1', '2']])).rejects.toThrow('Row 1 has 2 cells for 1 column');
});

test.each(formats)('%s streams, and a failing sink stops the source', async (format) => {
  const source = { isExhausted: false, isClosed: false };
  async function* batches() {
    try {
      yield* batchesOf(Array(150_000).fill(['text']), 1000);
      source.isExhausted = true;
    } finally {
      source.isClosed = true;
    }
  }
  const sink = () => Promise.reject(new Error('disk full'));
  await expect(writeTable(format, { columns: [column('string')], batches: batches() }, sink)).rejects.toThrow(
    'disk full',
  );
  expect(source).toEqual({ isExhausted: false, isClosed: true });
});

describe('random tables are read back', () => {
  const forAll = (samples, check) => fc.assert(fc.asyncProperty(tables(samples), check), { seed: 3, numRuns: 150 });
  const records = (columns, values, pick) =>
    values.map((row) => Object.fromEntries(columns.map(({ name }, index) => [name, pick(row[index])])));

  test('from JSON and JSON Lines', () =>
    forAll(nestedSamples(2), async ({ columns, rows, values }) => {
      const expected = records(columns, values, ({ json }) => JSON.parse(json));
      expect(JSON.parse((await write('json', columns, rows)).text)).toEqual(expected);
      const lines = (await write('jsonl', columns, rows)).text.split('\n').slice(0, -1);
      expect(lines.map((line) => JSON.parse(line))).toEqual(expected);
    }));

  test('from Parquet', () =>
    forAll(nestedSamples(2), async ({ columns, rows, values }) => {
      // hyparquet gives a null list, map or struct as undefined.
      const withNulls = (value) => {
        if (Array.isArray(value)) return value.map(withNulls);
        if (value instanceof Uint8Array || typeof value !== 'object' || value === null) return value ?? null;
        return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withNulls(part)]));
      };
      const read = await readParquet((await write('parquet', columns, rows)).bytes);
      expect(withNulls(read.rows)).toEqual(records(columns, values, ({ stored }) => stored));
    }));

  test('from CSV', () =>
    forAll(nestedSamples(1), async ({ columns, rows }) => {
      const { text } = await write('csv', columns, rows, { exactText: true });
      const sheet = XLSX.read(`sep=,\n${text}`, { type: 'string', raw: true }).Sheets.Sheet1;
      for (const [r, row] of [columns.map(({ name }) => name), ...rows].entries()) {
        expect(row.map((_, c) => sheet[XLSX.utils.encode_cell({ r, c })]?.v ?? '')).toEqual(
          row.map((cell) => cell ?? ''),
        );
      }
    }));

  test('from xlsx', () =>
    forAll(plainSamples, async ({ columns, rows }) => {
      const { bytes, notices } = await write('xlsx', columns, rows);
      const sheet = readSheet(bytes);
      let fallbacks = 0;
      for (const [index, row] of rows.entries()) {
        for (const [c, text] of row.entries()) {
          const { type } = columns[c];
          const cell = sheet[XLSX.utils.encode_cell({ r: index + 1, c })];
          if (text === null) expect(cell?.v).toBeUndefined();
          else if (cell.t === 's') {
            // SheetJS folds CRLF as it reads.
            expect(cell.v).toBe(text.replaceAll('\r\n', '\n'));
            if (type !== 'string' && type !== 'binary') fallbacks++;
          } else if (type === 'boolean') expect(String(cell.v)).toBe(text);
          else if (type === 'date') expect(cell.w).toBe(text);
          else if (type === 'timestamp') expect(Math.round((cell.v - 25_569) * 864e5)).toBe(Date.parse(`${text}Z`));
          else expect(cell.v).toBe(Number(text));
        }
      }
      const asText = notices.filter((notice) => notice.includes('as text, since'));
      expect(asText.reduce((sum, notice) => sum + Number(/\d+/.exec(notice)), 0)).toBe(fallbacks);
    }));
});
