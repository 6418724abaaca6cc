import { describe, expect, it } from 'vitest';
import { loadSchema } from '../document/load.ts';
import { allFields } from '../document/schema.ts';
import { applyEdits } from './edit.ts';
import { changeType, removeColumn, withRemovals } from './refactor.ts';
import { renameColumn } from './rename-column.ts';

const text = `version: 1
functions:
  - { name: big, args: [qty], expr: qty > 9 }
  - { name: twice, expr: qty * 2 }
columns:
  - name: qty
    type: decimal
    precision: 5
    default: 1.5
    scale: 1
    parse: { nulls: [NA], decimal_mark: "," }
    checks:
      - { check: in_range, min: 0.5 }
      - { check: expr, expr: $value < twice() }
  - name: date
    type: string
    checks:
      - { check: str_length, max: 9, where: "(QTY) BETWEEN 1 AND 2 AND date <> 'qty'" }
  - name: buyer
    type: struct
    fields:
      - { name: qty, type: int64 }
    checks:
      - { check: expr, expr: "$value.qty > buyer['qty']" }
checks:
  - { check: unique, columns: qty }
  - { check: unique, columns: [date, buyer.qty] }
  - { check: expr, expr: "CAST(date AS date) > DATE '2020-01-01'" }
  - { check: foreign_key, columns: [date], table: days, references: [date] }
mapping:
  fields:
    - { to: date, transforms: [{ transform: trim }] }
`;
const loaded = loadSchema(text);
const field = (name) => allFields(loaded.schema.columns).find((one) => one.name === name).field;

function newLines(edits) {
  const result = applyEdits(text, edits);
  expect(loadSchema(result).diagnostics).toEqual([]);
  const old = text.split('\n');
  return result.split('\n').flatMap((line) => (old.includes(line) ? [] : [line.trim()]));
}

describe('renameColumn', () => {
  it.each([
    [
      'qty',
      'Units sold',
      [
        '- { name: twice, expr: \'"Units sold" * 2\' }',
        '- name: Units sold',
        'aliases: [qty]',
        `- { check: str_length, max: 9, where: "(\\"Units sold\\") BETWEEN 1 AND 2 AND date <> 'qty'" }`,
        '- { check: unique, columns: [Units sold] }',
      ],
    ],
    [
      'date',
      'day',
      [
        '- name: day',
        `- { check: str_length, max: 9, where: "(QTY) BETWEEN 1 AND 2 AND day <> 'qty'" }`,
        '- { check: unique, columns: [day, buyer.qty] }',
        `- { check: expr, expr: "CAST(day AS date) > DATE '2020-01-01'" }`,
        '- { check: foreign_key, columns: [day], table: days, references: [date] }',
        '- { to: day, from: date, transforms: [{ transform: trim }] }',
      ],
    ],
    [
      'buyer.qty',
      'units',
      [
        '- { name: units, type: int64, aliases: [qty] }',
        '- { check: expr, expr: "$value.units > buyer[\\"units\\"]" }',
        '- { check: unique, columns: [date, buyer.units] }',
      ],
    ],
  ])('%s to %s', (from, to, lines) =>
    expect(newLines(renameColumn(loaded, field(from), to, field(from).name))).toEqual(lines),
  );

  it('drops the alias when the name comes back', () => {
    const renamed = applyEdits(text, renameColumn(loaded, field('buyer'), 'client', 'buyer'));
    const again = loadSchema(renamed);
    expect(applyEdits(renamed, renameColumn(again, again.schema.columns[2], 'buyer', 'buyer'))).toBe(text);
  });
});

describe('changeType', () => {
  it.each([
    ['qty', 'float64', []],
    ['date', 'int64', ['date must have at most 9 characters', 'must satisfy CAST']],
    ['buyer', 'string', ['its 1 field', 'buyer must satisfy', 'date and buyer.qty must be unique']],
  ])('%s to %s', (name, type, dependents) => {
    const change = changeType(loaded, field(name), type);
    expect(change.dependents.map(({ description }) => description)).toEqual(
      dependents.map((words) => expect.stringContaining(words)),
    );
    expect(newLines(withRemovals(change)).join()).not.toContain('check:');
  });

  it('keeps the keys that the new type takes, and names a default that it does not', () => {
    const change = changeType(loaded, field('qty'), 'int64');
    expect(change.dependents.map(({ description }) => description)).toEqual(['the default 1.5']);
    expect(applyEdits(text, withRemovals(change))).toContain(
      'type: int64\n    parse: { nulls: [NA], decimal_mark: "," }',
    );
  });
});

it('removeColumn says what refers to the column', () => {
  const change = removeColumn(loaded.schema, field('date'));
  expect(change.dependents.map(({ origin }) => origin.path.join('.'))).toEqual([
    'checks.1',
    'checks.2',
    'checks.3',
    'mapping.fields.0',
  ]);
  expect(newLines(withRemovals(change))).toEqual(['fields: []']);
});
