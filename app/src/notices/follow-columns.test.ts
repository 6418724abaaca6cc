import type { SchemaDocument } from '@schema-studio/schema';
import { expect, test } from 'vitest';
import { followColumns } from './follow-columns.ts';

const withColumns = (...names: string[]): SchemaDocument => ({
  version: 1,
  columns: names.map((name) => ({ name, type: 'string' })),
});
const setType = (index: number) => [{ set: ['columns', index, 'type'], value: 'date' }];

test.each([
  [['id', 'day'], setType(1)],
  [['day', 'id'], setType(0)],
  [['id', 'date'], undefined],
])('a choice about the column day, where the columns are now %j', (names, edits) => {
  expect(followColumns(setType(1), withColumns('id', 'day'), withColumns(...names))).toEqual(edits);
});
