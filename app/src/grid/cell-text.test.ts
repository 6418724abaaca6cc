import { expect, test } from 'vitest';
import { compactJson, indentJson, oneLine } from './cell-text.ts';

test.each([
  ['a b', 'a b'],
  ['  a ', '␣␣a␣'],
  ['a\r\nb\tc', 'a↵b⇥c'],
])('%j is shown as %s', (text, shown) => {
  expect(oneLine(text)).toBe(shown);
});

test.each([
  ['{"sku":"A,1","unit price":2}', '{sku: "A,1", "unit price": 2}'],
  ['["a\\":b",9007199254740993]', '["a\\":b", 9007199254740993]'],
])('%s is shown as %s', (json, shown) => {
  expect(compactJson(json)).toBe(shown);
});

test('indented JSON keeps its digits and its strings', () => {
  expect(indentJson('{"id":9007199254740993,"tags":["a, {b}"],"none":[]}')).toBe(
    '{\n  "id": 9007199254740993,\n  "tags": [\n    "a, {b}"\n  ],\n  "none": []\n}',
  );
});
