import { expect, test } from 'vitest';
import { cleanFileNote, cleanFileOf, suffixOf } from './clean-file.ts';

test.each([
  ['orders.csv.gz', 'csv', ';', { name: 'orders-clean.csv', format: 'csv', delimiter: ';' }],
  ['orders.txt', 'csv', '\t', { name: 'orders-clean.tsv', format: 'csv', delimiter: '\t' }],
  ['orders.txt', 'csv', ':', { name: 'orders-clean.csv', format: 'csv' }],
  ['orders-clean.xlsx', 'xlsx', undefined, { name: 'orders-clean.xlsx', format: 'xlsx' }],
  ['orders.ndjson', 'jsonl', undefined, { name: 'orders-clean.jsonl', format: 'jsonl' }],
])('the clean file of %s, read as %s with %j', (fileName, format, delimiter, expected) => {
  const table = { fileName, reading: { format, settings: { delimiter } } };
  expect(cleanFileOf(table, { isInPlace: true })).toEqual({ ...expected, isClean: true });
});

test("a mapping's new table does not take the source's delimiter", () => {
  const table = { fileName: 'supplier.tsv', reading: { format: 'csv', settings: { delimiter: '\t' } } };
  expect(cleanFileOf(table, { isInPlace: false })).toEqual({
    name: 'supplier-clean.csv',
    format: 'csv',
    isClean: true,
  });
});

test('the note counts the rows left out and the errors of the whole table, but no warnings', () => {
  const note = (rejected, ...problems) => cleanFileNote({ rows: { rejected }, problems });
  expect(note(0, { severity: 'warning', unit: 'table' })).toBe('');
  expect(note(1200, { severity: 'error', unit: 'rows' })).toBe('Leaves out 1,200 rejected rows.');
  expect(note(0, { severity: 'error', unit: 'table' })).toBe('The table as a whole still has 1 error.');
});

test.each([
  [{ rows: 'all', search: '', values: [] }, 'all'],
  [{ rows: 'all', column: 'a' }, 'failing'],
  [{ rows: 'all', search: 'a' }, 'filtered'],
  [{ rows: 'valid', values: [{ column: 'a' }] }, 'valid-filtered'],
])('the rows of %j are named %s', (filter, suffix) => expect(suffixOf(filter)).toBe(suffix));
