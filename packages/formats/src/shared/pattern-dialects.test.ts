import { compilePattern } from '@schema-studio/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { patternFrom, patternIn } from './pattern-dialects.ts';

test.for([
  ['\\d+\\.', 'ecmascript', 'whole', '^\\d+\\.$'],
  ['\\d+', 'postgres', 'start', '^[0-9]+'],
  ['^a$', 'ecmascript', 'whole', '^a$'],
  ['a\\$', 'ecmascript', 'whole', '^a\\$$'],
  ['a|b', 'postgres', 'whole', '^(a|b)$'],
  ['(?i)a1', 'python', 'anywhere', '[aA]1'],
  ['a$', 'python', 'anywhere', 'a\\Z'],
  ['\\pL', 'python', 'anywhere', undefined],
  ['a{300}', 'postgres', 'anywhere', undefined],
])('%s in %s, matched %s', ([pattern, dialect, where, expected]) => {
  expect(patternIn(dialect, pattern, where)).toBe(expected);
});

test.for([
  ['ecmascript', '\\u00e9\\ud83d\\ude00\\p{Script=Greek}', '\\x{00e9}😀\\p{Greek}'],
  ['ecmascript', '\\\\s[^]', '\\\\s[\\s\\S]'],
  ['python', '[\\w-]\\W\\Z', '[\\pL\\pN_-][^\\pL\\pN_]\\z'],
])('from %s, %s', ([dialect, pattern, expected]) => {
  expect(patternFrom(dialect, pattern)).toBe(expected);
});

test('JavaScript matches the texts that RE2 does', () => {
  const atoms =
    String.raw`a B é . \. \d \D \w \W \s \S [a-c] [^a\s] [\S] [[:upper:]] [[:^alpha:]] []a-] \x41 \pL \- { (a|b) (?i:b) (?s:.)`.split(
      ' ',
    );
  const piece = fc.oneof(
    {
      weight: 4,
      arbitrary: fc
        .tuple(fc.constantFrom(...atoms), fc.constantFrom('', '', '*', '+?', '{2}'))
        .map((parts) => parts.join('')),
    },
    fc.constantFrom('^', '$', '|', '\\b', '(?i)', '(?m)', '\\z'),
  );
  const texts = fc.array(fc.string({ unit: fc.constantFrom(...'aAbBéÉ1.- \n\r\u00a0{]'), maxLength: 3 }), {
    minLength: 20,
    maxLength: 20,
  });
  const property = fc.property(
    fc.array(piece, { minLength: 1, maxLength: 3 }),
    texts,
    fc.boolean(),
    (pieces, samples, isWhole) => {
      const spelt = patternIn('ecmascript', pieces.join(''), isWhole ? 'whole' : 'anywhere');
      fc.pre(spelt !== undefined && !pieces.some((one) => one.startsWith('{{')));
      const [ours, theirs] = [compilePattern(pieces.join('')), new RegExp(spelt, 'u')];
      expect(samples.map((text) => theirs.test(text))).toEqual(
        samples.map((text) => (isWhole ? ours.matches(text) : ours.matcher(text).find())),
      );
    },
  );
  fc.assert(property, { seed: 6, numRuns: 1000 });
});
