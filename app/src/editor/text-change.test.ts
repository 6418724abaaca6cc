import { expect, it } from 'vitest';
import { changesBetween } from './text-change.ts';

it.each([
  ['a: 1\n', 'a: 1\n', []],
  [
    'a: 1\nb\nc: 1\n',
    'a: 2\nb\nc: 13\n',
    [
      { from: 3, to: 4, text: '2' },
      { from: 11, to: 11, text: '3' },
    ],
  ],
  ['a\r\nc\r\n', 'a\r\nb\r\nc\r\n', [{ from: 3, to: 3, text: 'b\r\n' }]],
  ['a: 😀', 'a: 😁', [{ from: 3, to: 5, text: '😁' }]],
])('from %j to %j', (old, text, changes) => expect(changesBetween(old, text)).toEqual(changes));
