import { applyEdits, argumentsOf, columnChecks, loadSchema, withRemovals } from '@schema-studio/schema';
import { expect, test } from 'vitest';
import { addCheckToAll, changeTypes } from './several-edits.ts';

const text = `version: 1
columns:
  - { name: a, type: string, checks: [{ check: str_length, min: 1 }, { check: isin, values: ["1"] }] }
  - { name: b, type: string, checks: [{ check: str_length, max: 9 }] }
  - { name: c, type: int64 }
checks:
  - { check: expr, expr: a < b }
  - { check: expr, expr: "lower(a) = lower(b)" }
`;
const valid = { text, ...loadSchema(text) };
const [a, b, c] = valid.schema.columns;
const after = (edits) => loadSchema(applyEdits(text, edits));

test('a new type removes what no longer fits, once, and keeps a rule between two of the columns', () => {
  const change = changeTypes(valid, [a, b], 'date', (edits) => after(edits).diagnostics.length === 0);
  const { schema } = after(withRemovals(change));
  expect(schema.columns.map(({ type, checks }) => [type, checks])).toEqual([
    ['date', []],
    ['date', []],
    ['int64', []],
  ]);
  expect(schema.checks.map(({ expr }) => expr)).toEqual(['a < b']);
});

test("a check's values are read in each column's type, and a column that has it is left alone", () => {
  const edits = addCheckToAll(valid, [a, b, c], { check: 'isin', values: ['1'] }, argumentsOf(columnChecks.isin.args));
  expect(edits).toHaveLength(2);
  expect(applyEdits(text, edits)).toMatch(/name: b.*values: \[ ?"1" ?\][\s\S]*name: c[\s\S]*values: \[ ?1 ?\]/s);
});
