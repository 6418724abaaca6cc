import { applyEdits, requireSchema } from '@schema-studio/schema';
import { expect, it } from 'vitest';
import { acceptEdits, linkEdits } from './field-edits.ts';
import { targetLines } from './target-lines.ts';

const columns = 'version: 1\ncolumns:\n  - { name: a, type: string }\n';
const fields = (...lines) => `mapping:\n  fields:\n${lines.map((line) => `    - ${line}\n`).join('')}`;
const base = columns + fields('{ to: a, from: x, on_error: nullify }');
const derived = 'version: 1\nextends: base\n';

function after(text, editsFor) {
  const { schema, merged } = requireSchema(text, { find: (id) => ({ id, text: base }) });
  const [target] = targetLines(schema);
  return applyEdits(text, editsFor(text === derived ? { version: 1 } : merged, target));
}

it.each([
  ['', false, fields('{ to: a, from: z }')],
  [fields('{ to: a, from: x } # kept'), false, fields('{ to: a, from: z } # kept')],
  [fields('{ to: a, from: x }'), true, fields('{ to: a, from: [x, z] }')],
  [fields('{ to: a, from: z }'), true, fields('{ to: a, from: z }')],
  [fields('{ to: a, expr: x, on_error: nullify }'), true, fields('{ to: a, from: z, on_error: nullify }')],
])('linking z in %j, as a fallback: %s', (before, isFallback, wanted) =>
  expect(after(columns + before, (document, target) => linkEdits(document, target, 'z', isFallback))).toBe(
    columns + wanted,
  ),
);

it("copies a base's field to change it", () =>
  expect(after(derived, (document, target) => linkEdits(document, target, 'z'))).toBe(
    derived + fields('{ to: a, from: z, on_error: nullify }'),
  ));

it('keeps fallbacks and comments in taking a suggestion', () =>
  expect(
    after(columns + fields('{ to: a, from: [p, q] } # kept'), (document, target) =>
      acceptEdits(document, [[target, { from: 'z', transforms: [] }]]),
    ),
  ).toBe(columns + fields('{ to: a, from: [p, q, z] } # kept')));
