import { expect, test } from 'vitest';
import { printPath, splitPath, tryPath } from './path.ts';

test.each([
  ['Unit Price', [{ key: 'Unit Price' }]],
  ['a.b c[0][-1]', [{ key: 'a' }, { key: 'b c' }, { index: 0 }, { index: -1 }]],
  ['items[].sku', [{ key: 'items' }, { each: true }, { key: 'sku' }]],
  ['"a.""b".c', [{ key: 'a."b' }, { key: 'c' }]],
])('%s', (text, steps) => {
  expect(tryPath(text)).toEqual(steps);
  expect(printPath(steps)).toBe(text);
});

test.each(['Mass [kg]', 'No.', 'a..b', '[0]'])('%s is no path, and so a name', (text) => {
  expect(splitPath(text, () => false)).toEqual({ name: text, steps: [] });
});

test('a column of the whole name wins', () => {
  expect(splitPath('a.b', (name) => name === 'a.b')).toEqual({ name: 'a.b', steps: [] });
});
