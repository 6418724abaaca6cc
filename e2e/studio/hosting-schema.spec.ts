import { expect, test } from '@playwright/test';
import { parseSchemaDocument } from '@schema-studio/schema';
import { Ajv } from 'ajv';
import { parse } from 'yaml';
import { builtStudio } from './support/host.ts';

const column = (keys: string): string => `version: 1\ncolumns: [{ name: a, ${keys} }]`;
const field = (keys: string): string => `version: 1\nmapping: { fields: [{ to: a, ${keys} }] }`;

const cases = [
  [true, 'version: 1\nname: 2024\ncolumns: [{ name: true, type: string }]'],
  [true, 'version: 1\nmapping: { group_by: id, sort_by: [a, b] }'],
  [true, 'version: 1\ncolumns:\nchecks:\nread:\nparams:'],
  [true, column('type: list, items: { type: struct, fields: [{ name: b, type: date }] }')],
  [true, column('type: int64, default: null, checks: [{ check: in_range, min: 1, severity: warning }]')],
  [true, field('from: [b, c], transforms: [{ transform: trim }]')],
  [false, 'name: orders'],
  [false, 'version: 2'],
  [false, 'version: 1\ncolums: []'],
  [false, 'version: 1\nstrict: always'],
  [false, 'version: 1\nread: { skip_rows: -1 }'],
  [false, 'version: 1\nmapping: { steps: [{ step: explode }] }'],
  [false, column('nullable: true')],
  [false, column('type: integer')],
  [false, column('type: int64, unique: yes')],
  [false, column('type: int64, checks: [{ check: between }]')],
  [false, column('type: int64, checks: [{ check: in_range, minimum: 1 }]')],
  [false, column('type: int64, checks: [{ check: isin }]')],
  [false, column('type: list, items: { type: text }')],
  [false, field('transforms: [{ transform: shout }]')],
] as const;

test("the build's JSON Schema accepts the examples, and agrees with the studio on what is an error", () => {
  const files = builtStudio();
  const accepts = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(`${files.get('schema.json')}`));
  const examples = [...files].filter(([path]) => path.endsWith('.schema.yaml'));
  expect(examples.length).toBeGreaterThan(0);
  for (const [path, text] of examples) expect.soft(accepts(parse(`${text}`)) || accepts.errors, path).toBe(true);
  for (const [isRight, text] of cases) {
    const verdicts = { editor: accepts(parse(text)), studio: parseSchemaDocument(text).diagnostics.length === 0 };
    expect.soft(verdicts, text).toEqual({ editor: isRight, studio: isRight });
  }
});
