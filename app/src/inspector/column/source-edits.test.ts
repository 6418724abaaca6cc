import { applyEdits, requireSchema } from '@schema-studio/schema';
import { expect, it } from 'vitest';
import { aliasEdits, sourceEdits } from './source-edits.ts';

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

it('gives a missing column an alias, so that files with its own name still pass', () => {
  const editsFor = (text, source) => {
    const { schema } = requireSchema(text);
    return aliasEdits(schema, schema.columns[0], source);
  };
  expect(applyEdits(head, editsFor(head, 'x'))).toContain('{ name: a, type: string, aliases: [x] }');
  expect([editsFor(head + mapped, 'z'), editsFor(`${head}  - { name: b, type: string }\n`, 'b')]).toEqual([
    undefined,
    undefined,
  ]);
});
