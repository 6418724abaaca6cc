import { printDocument, requireSchema } from '@schema-studio/schema';
import { expect, test } from 'vitest';
import { exportSchema } from '../convert.ts';

function exported(mapping) {
  const columns = [{ name: 'total', type: 'int32' }];
  const document = { version: 1, columns, mapping: mapping && { fields: [{ to: 'total', from: 'a' }], ...mapping } };
  const { text, losses } = exportSchema('zod', requireSchema(printDocument(document)));
  return { hasMap: text.includes('export function map('), losses: losses.map(({ message }) => message) };
}

test('only a document with a mapping has a map', () => {
  expect(exported(undefined)).toEqual({ hasMap: false, losses: [] });
  expect(exported({})).toEqual({ hasMap: true, losses: [] });
});

test.each([
  [{ steps: [{ step: 'explode', path: 'lines', as: 'line' }] }, true, 'Not exported: the step explode'],
  [{ steps: [{ step: 'filter', expr: 'a > 0' }] }, true, 'Not exported: the step filter'],
  [{ steps: [{ step: 'newest', by: ['id'], order_by: ['at'] }] }, true, 'Not exported: the step newest'],
  [{ steps: [{ step: 'join', table: 'more', on: ['id'], as: 'more' }] }, true, 'Not exported: the step join'],
  [{ steps: [{ step: 'patch', table: 'more', on: ['id'] }] }, true, 'Not exported: the step patch'],
  [{ sort_by: ['a'] }, true, 'Not exported: the sorting (sort_by)'],
  [{ group_by: ['id'] }, false, 'the function map, since a row is made from a group of records'],
])('%j needs the whole table, and is reported', (mapping, hasMap, loss) => {
  expect(exported(mapping)).toEqual({ hasMap, losses: [expect.stringContaining(loss)] });
});
