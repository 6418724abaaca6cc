import { expect, test } from 'vitest';
import { freeSchemaFile, stemOf } from './file-names.ts';

test.each([
  ['orders.csv', 'orders'],
  ['orders.2026.csv.gz', 'orders.2026'],
  ['../base/orders.schema.yaml', 'orders'],
  ['C:\\data\\orders.XLSX', 'orders'],
  ['pasted', 'pasted'],
  ['.hidden', '.hidden'],
])('the stem of %s is %s', (path, stem) => {
  expect(stemOf(path)).toBe(stem);
});

test.each([
  ['orders', [], 'orders.schema.yaml'],
  ['orders', ['orders.schema.yaml', 'orders-2.schema.yaml'], 'orders-3.schema.yaml'],
  ['in/out', [], 'in-out.schema.yaml'],
])('%s beside %j is saved as %s', (name, taken, file) => {
  expect(freeSchemaFile(name, taken)).toBe(file);
});
