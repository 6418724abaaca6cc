import { loadSchema } from '@schema-studio/schema';
import { expect, it } from 'vitest';
import { completionsAt, helpAt } from './yaml-help.ts';

const head = `version: 1
params: { most: 5 }
columns:
  - { name: Unit Price, type: float64, description: "![x](y)" }
  - name: qty
    type: int64
`;
const completionContext = { schema: loadSchema(head).schema, sources: ['qty', 'a: b'], tables: ['days'] };
const at = (tail, runQuery) =>
  runQuery(head + tail.replace('‸', ''), head.length + tail.indexOf('‸'), completionContext);

it.each([
  ['    checks:\n      - check: ‸', ['in_range', 'expr'], ['str_length', 'row_count']],
  ['    checks:\n      - { check: in‸ }', ['in_range'], ['str_length']],
  ['    checks:\n      - { check: in_range, min: 1, ‸ }', ['max', 'where'], ['min', 'values']],
  ['    checks:\n      - { check: in_range, m‸', ['max'], ['values']],
  ['    checks:\n      - check: isin\n        ‸\n', ['values', 'severity'], ['check', 'max']],
  ['    ‸', ['nullable', 'checks'], ['name', 'precision']],
  ['    parse: { ‸ }', ['nulls', 'decimal_mark'], ['format']],
  ['  - name: ‸', ['a: b'], ['qty']],
  ['  - name: x\n    type: dec‸', ['decimal'], ['true']],
  ['checks:\n  - check: ‸', ['row_count'], ['isin']],
  ['checks:\n  - { check: unique, columns: [qty, ‸] }', ['Unit Price'], ['a: b']],
  ['checks:\n  - check: unique\n    columns:\n      - ‸', ['Unit Price'], ['check']],
  ['checks:\n  - { check: foreign_key, table: ‸ }', ['days'], ['qty']],
  ['checks:\n  - { check: aggregate, expr: s‸ }', ['sum', 'qty', '$most'], ['$value']],
  ['    checks:\n      - { check: expr, expr: "1 < ‸" }', ['$value', 'round'], ['sum']],
  ['    checks:\n      - { check: expr, expr: "qty = \'q‸\'" }', [], ['qty']],
  ['mapping:\n  fields:\n    - { to: qty, from: ‸ }', ['a: b'], ['Unit Price']],
  ['# ‸', [], ['name']],
])('offers in %j', (tail, offered, withheld) => {
  const labels = at(tail, completionsAt).map(({ label }) => label);
  expect(labels).toEqual(expect.arrayContaining(offered));
  expect(labels.filter((label) => withheld.includes(label))).toEqual([]);
});

it.each([
  ['    nul‸', 'nullable', '    nullable: '],
  ['  - name: a‸', 'a: b', '  - name: "a: b"'],
  ['    checks:\n      - is‸', 'isin', '    checks:\n      - { check: isin, values: [] }'],
  [
    'checks:\n  - { check: expr, expr: Un‸ > 1 }',
    '"Unit Price"',
    `checks:\n  - { check: expr, expr: '"Unit Price" > 1' }`,
  ],
  [
    'checks:\n  - { check: expr, expr: "1 < Un‸" }',
    '"Unit Price"',
    'checks:\n  - { check: expr, expr: "1 < \\"Unit Price\\"" }',
  ],
])('completes %j', (tail, label, expected) => {
  const { from, to, before, after = '' } = at(tail, completionsAt).find((one) => one.label === label);
  const text = head + tail.replace('‸', '');
  expect(text.slice(head.length, from) + before + after + text.slice(to)).toBe(expected);
});

it.each([
  ['    nul‸lable: true', 'If left out: `false`'],
  ['    checks: [{ check: ‸in_range }]', 'must lie between'],
  ['checks: [{ check: expr, expr: ro‸und(qty) > 1 }]', 'round(number'],
  ['checks: [{ check: expr, expr: round(qt‸y) > 1 }]', 'qty: int64'],
  ['checks: [{ check: expr, expr: 1 < "Un‸it Price" }]', '\\!\\[x\\](y)'],
])('explains %j', (tail, words) => expect(at(tail, helpAt)).toContain(words));
