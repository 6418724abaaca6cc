import { expect, test } from 'vitest';
import { loadSchema } from '../document/load.ts';
import { formatsConflict, isAmbiguousFormat, withFormat } from './format-list.ts';

test.each([
  ['%d/%m/%Y', '%m/%d/%Y', true],
  ['%y-%m-%d', '%d-%m-%y', true],
  ['%Y%m%d', '%m%d%Y', true],
  ['%d %b %y', '%y %B %d', true],
  ['iso', '%Y-%d-%m', true],
  ['iso', '%M:%S', true],
  ['iso', '%q', true],
  ['iso', '%d.%m.%Y', false],
  ['iso', '%d-%m-%Y', false],
  ['iso', '%Y-%m-%d %H:%M', false],
  ['%d.%m.%Y', '%m/%d/%Y', false],
  ['%d.%m.%Y', '%d.%m.%y', false],
  ['%d %b %Y', '%-d %B %Y', false],
])('%s and %s conflict: %s', (one, other, expected) => {
  expect([formatsConflict(one, other), formatsConflict(other, one)]).toEqual([expected, expected]);
});

test('an added format comes after all that the column reads', () => {
  expect(withFormat(undefined, '%d.%m.%Y')).toEqual(['iso', '%d.%m.%Y']);
  expect(withFormat({ format: '%d.%m.%Y' }, 'iso')).toEqual(['%d.%m.%Y', 'iso']);
  expect(withFormat({ format: '%d.%m.%Y' }, '%d.%m.%Y')).toBe('%d.%m.%Y');
  expect(isAmbiguousFormat({ format: ['iso', '%d/%m/%Y'] }, '%m/%d/%Y')).toBe(true);
});

test.each([
  ['[]', '"format" cannot be empty.'],
  ['{ a: 1 }', '"format" must be text or a list of texts.'],
  ['[iso, "%q"]', '%q is not a directive'],
])('refuses the format %s', (format, message) => {
  const text = `version: 1\nname: t\ncolumns:\n  - { name: a, type: date, parse: { format: ${format} } }\n`;
  expect(loadSchema(text).diagnostics[0]?.message).toContain(message);
});
