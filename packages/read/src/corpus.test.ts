import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readBack } from './testing/read-back.ts';

const folder = process.env.CORPUS_DIR;
const bytesAt = (path: string) => readFileSync(join(folder ?? '', path));
const read = (path: string) => readBack(bytesAt(path), {}, path);

const listed = folder ? bytesAt('SOURCES.md').toString().split('\n') : [];
const files = listed
  .map((line) => line.split('|').map((cell) => cell.trim()))
  .filter((cells) => /^\d+$/.test(cells[5] ?? ''))
  .map(([, path, , , , rows, columns]) => ({ path, rows: Number(rows), columns: Number(columns) }));

describe.skipIf(!folder)('the corpus', () => {
  test('lists its files', () => expect(files.length).toBeGreaterThan(80));

  test.each(files)('$path has $rows rows and $columns columns', async ({ path, rows, columns }) => {
    const table = await read(path);
    expect([table.rows.length, table.names.length]).toEqual([rows, columns]);
  });

  test.each([
    ['frictionless/tables/latin1.csv', 1, ['2', '©']],
    ['frictionless/tables/table-infer-iso-8859-7.csv', 1, ['2', '23', 'Αλεξανδρος']],
    ['real/de_einkommensteuer_2022.csv', 0, ['010010000', 'Flensburg, Stadt', '297,44']],
    ['real/de_beschaeftigte_ohne_abschluss.xlsx', 0, ['01001', 'Flensburg, Stadt', 'krsfr. Stadt', '4786']],
    ['frictionless/tables/sheets.xlsx', 0, ['1', 'london']],
    ['frictionless/tables/sheet2.xlsx', 1, ['2', '中国人']],
    ['frictionless/tables/multiline-headers.xlsx', 0, ['A', 'B', 'C', 'D']],
    ['frictionless/tables/table-infer-boolean.xlsx', 0, ['1', 'two', 'true']],
    ['frictionless/tables/preserve-formatting.xlsx', 0, [null, ...Array(5).fill('1000.5577'), '2040-05-20']],
    ['parquet/fixed_length_decimal.parquet', 0, ['1.00']],
    ['parquet/nested_maps.snappy.parquet', 0, ['{"a":{"1":true,"2":false}}', '1', '1']],
    ['parquet/list_columns.parquet', 1, ['[null,1]', null]],
    ['parquet/nulls.snappy.parquet', 0, ['{"b_c_int":null}']],
    ['parquet/int96_from_spark.parquet', 0, ['2024-01-01T20:34:56.123456']],
    ['parquet/int96_from_spark.parquet', 5, ['290000-12-30T23:00:00']],
  ])('%s has its values in row %i', async (path, row, cells) => {
    expect((await read(path)).rows[row].slice(0, cells.length)).toEqual(cells);
  });

  test('a workbook of one merged cell is a header alone', async () => {
    expect(await read('frictionless/tables/merged-cells.xlsx')).toMatchObject({ names: ['data'], rows: [] });
  });
});
