import { applyEdits, loadSchema } from '@schema-studio/schema';
import { expect, test } from 'vitest';
import { refactoringFixes } from './refactoring-fixes.ts';

const text = `version: 1
columns:
  - { name: id, type: int64 } # the key
  - { name: qty, type: int64 }
checks:
  - { check: expr, expr: qty % 6 = 0 }
`;

test.each([
  [{ kind: 'gone' }, 'Remove it from the schema, dropping 1 rule', ['id int64']],
  [{ kind: 'renamed', renamedTo: 'count' }, 'Rename it to "count"', ['id int64', 'count int64']],
  [{ kind: 'type' }, expect.stringContaining('Make it text'), ['id int64', 'qty string']],
])('%o is accepted by an edit that leaves the schema valid', (drift, label, columns) => {
  const [offer] = refactoringFixes({ column: 'qty', fixes: [], ...drift }, { text, ...loadSchema(text) });
  const edited = applyEdits(text, offer.edits);
  const found = loadSchema(edited).schema?.columns.map(({ name, type }) => `${name} ${type}`);
  expect([offer.label, found, edited.includes('# the key')]).toEqual([label, columns, true]);
});
