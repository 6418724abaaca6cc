import { expect, it } from 'vitest';
import { formatValue, parseScalar, parseValue } from './values.ts';

it.each([
  ['12', 'string', '12'],
  [' 12 ', 'int64', 12],
  ['9007199254740993', 'int64', { $numeral: '9007199254740993' }],
  ['1.50', 'decimal', { $numeral: '1.50' }],
  ['1x', 'int64', '1x'],
  ['true', 'boolean', true],
  ['01067', 'any', '01067'],
  ['7', 'any', 7],
])('reads %j for %s', (text, type, value) => expect(parseScalar(text, type)).toEqual(value));

it.each([['plain'], ['12'], [12], ['[a]'], [['a', 1]], [{ a: true }], ['[*a]']])(
  'formats %j so that it reads back',
  (value) => expect(parseValue(formatValue(value))).toEqual(value),
);
