import { expect, test } from 'vitest';
import { digitsOf, numberFrom } from './scalar.ts';

test.each([
  ['1.50', '1.50'],
  ['+007', '7'],
  ['-.5', '-0.5'],
  ['-0', '0'],
  ['1.5e3', '1500'],
  ['15E-3', '0.015'],
  ['0x1F', '31'],
  ['123456789012345678901234567890', '123456789012345678901234567890'],
  ['.inf', undefined],
  ['.', undefined],
])('the digits of %s are %s', (text, digits) => {
  expect(digitsOf(numberFrom(text))).toBe(digits);
});
