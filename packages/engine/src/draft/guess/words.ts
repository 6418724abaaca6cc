import type { FieldDocument } from '@schema-studio/schema';

const nullWords = new Set([
  ...['na', 'n/a', 'n.a.', 'n.a', '#n/a', '#na', '#nv', '<na>', 'nan', 'nat', 'k.a.', 'k. a.', 'n/d', 'n.d.'],
  ...['null', '(null)', '<null>', '[null]', '\\n', 'none', 'nil', 'undefined', 'missing', 'unknown', '(blank)'],
  ...['not available', 'not applicable', '-', '--', '---', '–', '—', '?', '.', '..', '...', '…'],
]);

/** Whether this trimmed text is one of the usual ways to write that a value is missing. */
export const isNullWord = (text: string): boolean => nullWords.has(text.toLowerCase());

const pairs = [
  'true/false yes/no y/n t/f on/off enabled/disabled',
  'ja/nein j/n wahr/falsch ja/nee waar/onwaar ja/nej oui/non vrai/faux',
  'sí/no si/no sì/no verdadero/falso vero/falso sim/não verdadeiro/falso tak/nie да/нет',
]
  .flatMap((line) => line.split(' '))
  .map((pair) => pair.split('/') as [yes: string, no: string]);

export const isBooleanWord = (text: string): boolean => pairs.some((pair) => pair.includes(text.toLowerCase()));

/** Words that mean nothing else. `N`, `F` and `NO` are codes until their opposite is seen. */
const plainWords = ['true', 'false', 'yes'];

export function guessBoolean(texts: readonly string[]): FieldDocument | undefined {
  if (!texts.every(isBooleanWord)) return undefined;
  const seen = new Set(texts.map((text) => text.toLowerCase()));
  const used = pairs.filter(
    (pair) => pair.every((word) => seen.has(word)) || pair.some((word) => seen.has(word) && plainWords.includes(word)),
  );
  if (![...seen].every((word) => used.some((pair) => pair.includes(word)))) return undefined;
  if (used.every(([yes]) => yes === 'true')) return { type: 'boolean' };
  const wordsFor = (side: 0 | 1): string[] => [
    ...new Set(used.map((pair) => texts.find((text) => text.toLowerCase() === pair[side]) ?? pair[side])),
  ];
  return { type: 'boolean', parse: { true_values: wordsFor(0), false_values: wordsFor(1) } };
}
