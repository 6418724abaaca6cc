import { type Field, scalarText, type Transform } from '@schema-studio/schema';
import { invisible, LikenessIndex } from '../variants/likeness.ts';
import { type Proposer, replacing } from './proposer.ts';
import type { Candidate, Replacement } from './repair.ts';

/** The values of the field's closed set, if it has one. */
export const allowedTexts = ({ checks }: Field): string[] =>
  checks.flatMap((check) =>
    (check.check === 'isin' || check.check === 'unique_values_eq') && check.where === undefined
      ? check.values.map(scalarText)
      : [],
  );

export const invisibleCharacters: Proposer = ({ values }) =>
  values.some(({ value }) => value.search(invisible) >= 0)
    ? [
        {
          label: 'Remove the invisible characters',
          transforms: [{ transform: 'replace', pattern: '[\\x{AD}\\x{200B}\\x{2060}\\x{FEFF}]' }],
        },
      ]
    : [];

const trim: Transform = { transform: 'trim' };

export const spaces: Proposer = ({ values }) => {
  const some = (pattern: RegExp): boolean => values.some(({ value }) => pattern.test(value));
  const trimmed = some(/^\s|\s$/) ? [trim] : [];
  const single: Transform = { transform: 'replace', pattern: ' {2,}', with: ' ' };
  return [
    ...(trimmed.length > 0 ? [{ label: 'Trim the spaces', transforms: trimmed }] : []),
    ...(some(/\S {2,}\S/) ? [{ label: 'Remove the extra spaces', transforms: [...trimmed, single] }] : []),
  ];
};

/** Only where the column's other values are all in that case. */
export const letterCase: Proposer = async ({ field, values, passingValues }) => {
  const allowed = allowedTexts(field);
  const others = allowed.length > 0 ? allowed : (await passingValues()).map(({ value }) => value);
  const cases = [
    ['lower', (text: string) => text.toLowerCase()],
    ['upper', (text: string) => text.toUpperCase()],
  ] as const;
  return cases.flatMap(([transform, change]): Candidate[] => {
    const changed = values.filter(({ value }) => change(value) !== value);
    if (changed.length === 0 || others.some((other) => change(other) !== other)) return [];
    const isPadded = changed.some(({ value }) => value !== value.trim());
    const label = `${isPadded ? 'Trim, and change' : 'Change'} to ${transform} case`;
    return [{ label, transforms: [...(isPadded ? [trim] : []), { transform }] }];
  });
};

/** A spelling that is not much rarer than the one that it is like may be a value in its own right. */
const minFrequencyRatio = 3;

/** In an open set, a slip may be a rare but real value, such as Bolton beside Boston. */
export const variants: Proposer = async ({ field, values, passingValues }) => {
  const allowed = allowedTexts(field);
  const counts = new Map((await passingValues()).map(({ value, count }) => [value, count]));
  const failing = new Set(values.map(({ value }) => value));
  const isRarer = (count: number, than: string): boolean => count * minFrequencyRatio <= (counts.get(than) ?? 0);
  const index = new LikenessIndex();
  for (const value of allowed.length > 0 ? allowed : counts.keys()) if (!failing.has(value)) index.add(value);
  const [sure, guessed]: [Replacement[], Replacement[]] = [[], []];
  const rivals: Replacement[] = [];
  for (const { value: from, count } of values) {
    const [best, ...others] = index.matchesOf(from);
    if (!best) continue;
    // In an open set, a much rarer value is likely to be another variant, and is no rival.
    const next = others.find(({ value }) => allowed.length > 0 || !isRarer(counts.get(value) ?? 0, best.value));
    const isRare = isRarer(count, best.value);
    const isSame = best.likeness === 'spacing' && next?.likeness !== 'spacing';
    const isOnlyFit = !next && allowed.length > 0 && (best.likeness === 'key' || (best.likeness === 'slip' && isRare));
    if (isSame || isOnlyFit) sure.push({ from, to: best.value });
    else if (next?.likeness !== best.likeness) guessed.push({ from, to: best.value });
    else rivals.push({ from, to: best.value }, { from, to: next.value });
  }
  return [
    ...replacing(sure, 'misspelt value'),
    ...replacing(guessed, 'likely misspelling', 'A similar value may be a different one.'),
    ...rivals.slice(0, 4).flatMap((pair) => replacing([pair], 'value', 'It is as much like another value.')),
  ];
};

/** Spreadsheets drop the zeros at the start of a code. */
export const leadingZeros: Proposer = async ({ values, passingValues }) => {
  const short = values.filter(({ value }) => /^\d+$/.test(value));
  if (short.length === 0) return [];
  const passing = (await passingValues()).map(({ value }) => value);
  const length = passing[0]?.length ?? 0;
  if (!passing.every((value) => value.length === length && /^\d+$/.test(value))) return [];
  const pairs = short.map(({ value }) => ({ from: value, to: value.padStart(length, '0') }));
  return replacing(
    pairs.filter(({ from, to }) => from !== to),
    'short code',
    'It assumes that zeros were lost at the start.',
  );
};
