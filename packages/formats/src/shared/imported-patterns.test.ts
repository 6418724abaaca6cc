import { expect, test } from 'vitest';
import { asWholePattern, importedPattern, patternFrom } from './imported-patterns.ts';

test.for([
  ['ecmascript', '\\u00e9\\ud83d\\ude00\\p{Script=Greek}', '\\x{00e9}😀\\p{Greek}'],
  ['ecmascript', '\\\\s[^]', '\\\\s[\\s\\S]'],
  ['python', '[\\w-]\\W\\Z', '[\\pL\\pN_-][^\\pL\\pN_]\\z'],
])('from %s, %s', ([dialect, pattern, expected]) => {
  expect(patternFrom(dialect, pattern)).toBe(expected);
});

test.each([
  ['a{,2}\\Z', 'a{0,2}\\z', undefined],
  ['\\u00e9\\\\d', '\\x{00e9}\\\\d', undefined],
  ['\\d', '\\d', 'only ASCII'],
  ['(?=a)', undefined, 'no lookaround'],
])('Python’s %s is read as %s', (source, pattern, loss) => {
  expect(importedPattern(source)).toEqual({
    pattern,
    loss: loss && { code: pattern === undefined ? 'dropped' : 'changed', message: expect.stringContaining(loss) },
  });
});

test.each([
  ['^(a|b)$', '(a|b)'],
  ['a\\z', 'a'],
  ['a|b$', undefined],
  ['a\\$', undefined],
  ['(?m)a$', undefined],
])('%s is for the whole text as %s', (pattern, whole) => expect(asWholePattern(pattern)).toBe(whole));
