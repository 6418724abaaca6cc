import { compilePattern } from '@schema-studio/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { translatePattern, translateWholePattern } from './translate.ts';

test.each([
  ['a|b', 'start', 'python', '^(?:a|b)'],
  ['^a$', 'both', 'python', '^a\\Z'],
  ['a\\$', 'both', 'rust', '^a\\$$'],
  ['\\d+(x)?', 'none', 'rust', '[0-9]+(?:x)?'],
  ['[\\w-]\\S', 'none', 'python', '[0-9A-Za-z_-][^\\t\\n\\f\\r ]'],
  ['[a&&b[]', 'none', 'java', '[a\\&\\&b\\[]'],
  ['a(?i)b|c', 'none', 'python', 'a(?i:b)|(?i:c)'],
  ['(?i)a(?-i:b)', 'none', 'java', '(?iu:a(?:(?-i:b)))'],
  ['(?s).(?-s).$', 'none', 'java', '(?s:.)[^\\n]\\z'],
  ['(?m)^a$', 'none', 'python', '(?m:^)a(?m:$)'],
  ['\\Qa.b\\E{x}', 'none', 'rust', 'a\\.b\\{x\\}'],
  ['\\x{1F600}\\101\\<', 'none', 'rust', '😀A<'],
  ['\\p{Greek}\\PL', 'none', 'java', '\\p{IsGreek}\\P{L}'],
  ['\\pL', 'none', 'python', undefined],
  ['(?P<n>a)(?:b)(\\d)\\v', 'none', 'java', '(a)(?:b)(\\d)\\x0b'],
  ['\\d+\\.', 'both', 'ecmascript', '^\\d+\\.$'],
  ['^a$', 'both', 'ecmascript', '^a$'],
  ['a\\$', 'both', 'ecmascript', '^a\\$$'],
  ['\\d+', 'start', 'postgres', '^[0-9]+'],
  ['a|b', 'both', 'postgres', '^(a|b)$'],
  ['a{300}', 'none', 'postgres', undefined],
  ['(?i)a1$', 'none', 'table-schema', '[aA]1\\Z'],
  ['^*a', 'none', 'python', undefined],
])('%s, tied at %s, is for %s %s', (pattern, anchors, flavour, translated) => {
  expect(translatePattern(pattern, anchors, flavour)).toBe(translated);
});

test.each([
  ['a', 'none', '[\\s\\S]*a[\\s\\S]*'],
  ['a$', 'start', 'a'],
  ['a|b', 'start', '(a|b)[\\s\\S]*'],
])('%s, tied at %s, is for the whole text %s', (pattern, anchors, translated) => {
  expect(translateWholePattern(pattern, anchors, 'table-schema')).toBe(translated);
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
      const printed = translatePattern(pieces.join(''), isWhole ? 'both' : 'none', 'ecmascript');
      fc.pre(printed !== undefined && !pieces.some((one) => one.startsWith('{{')));
      const [ours, theirs] = [compilePattern(pieces.join('')), new RegExp(printed, 'u')];
      expect(samples.map((text) => theirs.test(text))).toEqual(
        samples.map((text) => (isWhole ? ours.matches(text) : ours.matcher(text).find())),
      );
    },
  );
  fc.assert(property, { seed: 6, numRuns: 1000 });
});
