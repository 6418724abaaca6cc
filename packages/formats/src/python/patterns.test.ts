import { expect, test } from 'vitest';
import { asWholePattern, importedPattern } from './imported-pattern.ts';
import { respellPattern } from './patterns.ts';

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
])('%s, tied at %s, is for %s %s', (pattern, anchors, flavour, respelt) => {
  expect(respellPattern(pattern, anchors, flavour)).toBe(respelt);
});

test.each([
  ['a{,2}\\Z', 'a{0,2}\\z', undefined],
  ['\\u00e9\\\\d', '\\x{00e9}\\\\d', undefined],
  ['\\d', '\\d', 'only ASCII'],
  ['(?=a)', undefined, 'no lookaround'],
])('Python’s %s is read as %s', (source, pattern, loss) => {
  expect(importedPattern(source)).toEqual({ pattern, loss: loss && expect.stringContaining(loss) });
});

test.each([
  ['^(a|b)$', '(a|b)'],
  ['a\\z', 'a'],
  ['a|b$', undefined],
  ['a\\$', undefined],
  ['(?m)a$', undefined],
])('%s is for the whole text as %s', (pattern, whole) => expect(asWholePattern(pattern)).toBe(whole));
