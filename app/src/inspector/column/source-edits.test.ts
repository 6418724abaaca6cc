import { applyEdits, requireSchema } from '@schema-studio/schema';
import { expect, it } from 'vitest';
import { sourceEdits } from './source-edits.ts';

const head = 'version: 1\ncolumns:\n  - { name: a, type: string }\n';
const mapped = 'mapping:\n  mode: append\n  fields:\n    - { to: a, from: x }\n';

it.each([
  ['', 'x', mapped],
  [mapped, 'z', mapped.replace('x }', 'z }')],
  [mapped, undefined, ''],
  ['strict: true\n', 'x', `strict: true\n${mapped}`],
  [`strict: true\n${mapped}`, undefined, 'strict: true\n'],
  [
    'mapping: { fields: [{ to: a, from: x, on_error: nullify }] }\n',
    undefined,
    'mapping: { fields: [{ to: a, on_error: nullify }] }\n',
  ],
])('from %j with the source %s', (before, source, after) =>
  expect(applyEdits(head + before, sourceEdits(requireSchema(head + before).schema, 'a', source))).toBe(head + after),
);
