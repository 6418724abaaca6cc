import { UserError } from '@schema-studio/schema';
import { expect, test } from 'vitest';
import { outputFormatOf } from './index.ts';

test.each([
  ['out.csv', 'csv'],
  ['OUT.CSV', 'csv'],
  ['a.csv/b.json', 'json'],
  ['out.jsonl', 'jsonl'],
  ['out.ndjson', 'jsonl'],
  ['out.v2.parquet', 'parquet'],
  ['out.xlsx', 'xlsx'],
])('%s is %s', (path, format) => expect(outputFormatOf(path)).toBe(format));

test.each(['out', 'csv', 'out.xls', 'out.csv.gz'])('%s is refused with the known endings', (path) => {
  expect(() => outputFormatOf(path)).toThrow(UserError);
  expect(() => outputFormatOf(path)).toThrow('.csv, .json, .jsonl, .ndjson, .parquet, .xlsx');
});
