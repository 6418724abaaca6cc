// Finds rare values that are mistyped forms of frequent ones.
import { editDistance } from '@schema-studio/schema';
import { minRecurring } from '../checks.ts';
import type { TextCount } from '../column-stats.ts';

/** How many times as frequent the intended value must be: for other case or spaces, and for other letters. */
const [minVariantRatio, minTypoRatio] = [3, 6];
/**
 * A value that recurs is taken to be real, unless the column's usual values are far more frequent, or it is one letter
 * away from a value that is this many times as frequent.
 */
const minRecurringRatio = 50;
/** Rare values are compared with this many of the most frequent. */
const maxFrequent = 500;
/** Typos count only if there are this many times more of them than chance explains. */
const minExcess = 5;

interface Value extends TextCount {
  /** In lower case, with single spaces. */
  readonly folded: string;
  /** One bit for each character that it has, to rule out most pairs quickly. */
  readonly mask: number;
}

function describe({ text, count }: TextCount): Value {
  const folded = text.normalize('NFC').toLowerCase().replace(/\s+/g, ' ').trim();
  let mask = 0;
  for (let index = 0; index < folded.length; index++) mask |= 1 << (folded.charCodeAt(index) % 32);
  return { text, count, folded, mask };
}

function hasMoreBitsThan(mask: number, limit: number): boolean {
  let rest = mask;
  for (let count = 0; count < limit; count++) rest &= rest - 1;
  return rest !== 0;
}

/** The whole words in which two texts differ. */
function differingWords(one: string, other: string): [string, string] {
  const [first, second] = [one, other].map((text) => text.split(/([^\p{L}\d]+)/u)) as [string[], string[]];
  while (first.length > 0 && first[0] === second[0]) for (const words of [first, second]) words.shift();
  while (first.length > 0 && first.at(-1) === second.at(-1)) for (const words of [first, second]) words.pop();
  return [first.join(''), second.join('')];
}

const sorted = (word: string): string => [...word].sort().join('');

/** The number of mistyped letters, 1 or 2, that make one value of the other; undefined if it is a different word. */
function typoDistance(value: Value, intended: Value): number | undefined {
  if (Math.abs(value.folded.length - intended.folded.length) > 2 || hasMoreBitsThan(value.mask ^ intended.mask, 4))
    return undefined;
  const [typed, meant] = differingWords(value.folded, intended.folded);
  // Numbers, Roman numerals and sizes differ by one character on purpose, and so do words in scripts without letters.
  const isSpelled = /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek} .'-]+$/u;
  if (!isSpelled.test(meant) || !isSpelled.test(typed.replace(/(?<=\p{L})[01](?=\p{L})/u, ''))) return undefined;
  if (/^[ivxls]+$/.test(typed + meant)) return undefined;
  const [distance, length] = [editDistance(typed, meant), Math.max(typed.length, meant.length)];
  if (distance === 1) {
    // Another letter in a short word makes another word, as in "cat" and "rat". One more, fewer or moved seldom does.
    const isShortTypo = length === 3 && (typed.length !== meant.length || sorted(typed) === sorted(meant));
    const isWord = /\p{Ll}/u.test(intended.text) && /[aeiouy]/.test(meant);
    return length >= 4 || (isShortTypo && isWord) ? 1 : undefined;
  }
  // Two letters at either end make another word: "unpaid", "female", "printer".
  const keepsEnds = typed[0] === meant[0] && typed.at(-1) === meant.at(-1);
  return distance === 2 && length >= 5 && keepsEnds && !/[ .'-]/.test(typed + meant) ? 2 : undefined;
}

/** Values that differ from a more frequent one only in case or spaces. `values` has the most frequent first. */
function variantsIn(values: readonly Value[]): Set<Value> {
  const usual = new Map<string, Value>();
  const variants = new Set<Value>();
  for (const value of values) {
    const key = /\d \d/.test(value.folded) ? value.folded : value.folded.replaceAll(' ', '');
    const intended = usual.get(key);
    if (!intended) usual.set(key, value);
    else if (intended.count >= minVariantRatio * value.count) variants.add(value);
  }
  return variants;
}

function misspelledIn(values: readonly Value[]): Value[] {
  const frequent = values.filter(({ count }) => count >= minTypoRatio).slice(0, maxFrequent);
  const pairs = values.map((value) => {
    const near = frequent.flatMap((intended) => {
      const distance = intended.count >= value.count ? typoDistance(value, intended) : undefined;
      return distance
        ? {
            distance,
            isRare: intended.count >= minTypoRatio * value.count,
            isVeryRare: distance === 1 && intended.count >= minRecurringRatio * value.count,
          }
        : [];
    });
    return { value, near };
  });
  const unrelated = pairs.filter(({ near }) => !near.some(({ isRare }) => isRare)).map(({ value }) => value.count);
  const medianCount = unrelated[unrelated.length >> 1] ?? 0;
  const isSuspect = ({ value: { count }, near }: (typeof pairs)[number]): boolean =>
    near.some(
      ({ isRare, isVeryRare }) =>
        isVeryRare || (isRare && (count < minRecurring || minTypoRatio * count <= medianCount)),
    );
  const real = pairs.filter((pair) => pair.value.count >= minRecurring && !isSuspect(pair));
  const rareCount = unrelated.filter((count) => count < minRecurring).length;

  // Among surnames or towns, real values are often one letter apart. The recurring values show how often.
  return [1, 2].flatMap((distance) => {
    const isAt = ({ near }: (typeof pairs)[number]): boolean => near.some((one) => one.distance === distance);
    const suspects = pairs.filter((pair) => isSuspect(pair) && isAt(pair));
    const byChance = (rareCount * real.filter(isAt).length) / Math.max(1, real.length);
    return suspects.length >= minExcess * byChance ? suspects.map(({ value }) => value) : [];
  });
}

/** The texts that look mistyped. `areCodes`: one other letter makes another code, so only case and spaces count. */
export function findTypos(texts: readonly TextCount[], areCodes: boolean): TextCount[] {
  const values = texts.map(describe).sort((one, other) => other.count - one.count);
  const variants = variantsIn(values);
  const misspelled = areCodes ? [] : misspelledIn(values.filter((value) => !variants.has(value)));
  return [...new Set([...variants, ...misspelled])].map(({ text, count }) => ({ text, count }));
}
