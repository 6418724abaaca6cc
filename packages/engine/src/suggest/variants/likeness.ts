// When two texts are likely to be the same value.
import { editDistance } from '@schema-studio/schema';

/**
 * From the surest to the least sure. `spacing`: only case, white space or invisible characters differ. `key`: accents,
 * punctuation or the order of words do too. `slip`: one slip of the hand or ear in a word. `near`: a letter or two.
 */
export const likenesses = ['spacing', 'key', 'slip', 'near'] as const;

export type Likeness = (typeof likenesses)[number];

/** A text in the forms that are compared. */
export interface Keys {
  readonly folded: string;
  readonly words: readonly string[];
  readonly joined: string;
  readonly sorted: string;
  readonly numbers: string;
  /** A bit for each letter that it has, by the letter's code modulo 32. */
  readonly letters: number;
}

export const invisible = /[\u00ad\u200b\u2060\ufeff]/g;

const longestCompared = 100;

export function keysOf(text: string): Keys {
  const visible = text.normalize('NFC').replace(invisible, '');
  const folded = visible.toLowerCase().replace(/\s+/g, ' ').trim();
  // Only Latin, Greek and Cyrillic accents go: in other scripts, a mark makes another letter.
  const bare = folded.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  // A sign at the end of a word tells values apart: A+ and A-, C and C#.
  const words = bare.match(/[\p{L}\p{M}\p{N}]+(?:[+#-]+(?![\p{L}\p{N}]))?|[\p{Sc}\p{So}<>%]/gu) ?? [];
  const numbers = (bare.match(/(?:^-)?\d+/g) ?? []).join();
  const joined = words.join('');
  const letters = [...joined].reduce((bits, letter) => bits | (1 << letter.charCodeAt(0)), 0);
  return { folded, words, joined, sorted: words.toSorted().join(' '), numbers, letters };
}

/** Two edits cannot take more than two letters out of a text. This is far quicker to test than the distance. */
function lacksThreeLetters(text: Keys, other: Keys): boolean {
  const lacking = other.letters & ~text.letters;
  const butOne = lacking & (lacking - 1);
  return (butOne & (butOne - 1)) !== 0;
}

const consonantsOf = (word: string): string => word.replace(/[aeiouy]/g, '').replace(/(.)\1+/g, '$1');

const sortedLetters = (word: string): string => [...word].sort().join('');

/** One letter off in a long word, two neighbours swapped, or the same sound: `shiped`, `opne`, `payed`. */
function isSlip(word: string, meant: string): boolean {
  if (word[0] !== meant[0] || meant.length < 4 || Math.abs(word.length - meant.length) > 1) return false;
  const distance = editDistance(word, meant);
  if (distance === 1 && (meant.length > 4 || sortedLetters(word) === sortedLetters(meant))) return true;
  return distance <= 2 && word.length > 4 && word.at(-1) === meant.at(-1) && consonantsOf(word) === consonantsOf(meant);
}

export function likenessOf(text: Keys, meant: Keys): Likeness | undefined {
  if (text.folded === meant.folded) return 'spacing';
  if (text.numbers !== meant.numbers || text.joined === '') return undefined;
  if (text.joined === meant.joined || text.sorted === meant.sorted) return 'key';
  if (lacksThreeLetters(text, meant) || lacksThreeLetters(meant, text)) return undefined;
  const [shorter = 0, longer = 0] = [text.joined.length, meant.joined.length].sort((one, other) => one - other);
  if (shorter < 3 || longer < 4 || longer > longestCompared || longer - shorter > 2) return undefined;
  if (text.words.length === meant.words.length) {
    const pairs = text.words.map((word, index) => [word, meant.words[index] ?? ''] as const);
    const differing = pairs.filter(([word, other]) => word !== other);
    // "Grade A" is not "Grade B", nor "AB12" "AC12".
    if (differing.some((pair) => pair.every((word) => word.replace(/\d/g, '').length < 4))) return undefined;
    if (differing.length === 1 && differing.every(([word, other]) => isSlip(word, other))) return 'slip';
  }
  const allowed = shorter >= 6 || (shorter >= 4 && text.joined.startsWith(meant.joined)) ? 2 : 1;
  return editDistance(text.joined, meant.joined) <= allowed ? 'near' : undefined;
}

/** Texts that are alike nearly always share one of these, so only those that do are compared. */
function blocksOf({ folded, joined, sorted, numbers }: Keys): string[] {
  const letters = joined.length > longestCompared ? [] : [...joined];
  const shortened = letters.map((_, index) => letters.toSpliced(index, 1).join(''));
  const blocks = [folded, joined, sorted, consonantsOf(joined), joined.slice(0, 4), ...shortened];
  return [...new Set(blocks)].map((block) => `${numbers} ${block}`);
}

export interface Match {
  readonly value: string;
  readonly likeness: Likeness;
}

/** A block of many texts, such as a common prefix, says little, and would make the search quadratic. */
const maxBlockSize = 30;

/** Finds the known texts that another is like. */
export class LikenessIndex {
  readonly #blocks = new Map<string, { value: string; keys: Keys; order: number }[]>();
  #size = 0;

  add(value: string): void {
    const entry = { value, keys: keysOf(value), order: this.#size++ };
    for (const block of blocksOf(entry.keys)) {
      const entries = this.#blocks.get(block) ?? [];
      if (entries.length < maxBlockSize) entries.push(entry);
      this.#blocks.set(block, entries);
    }
  }

  /** The most alike first, and of those, the first that was added. */
  matchesOf(text: string): Match[] {
    const keys = keysOf(text);
    return [...new Set(blocksOf(keys).flatMap((block) => this.#blocks.get(block) ?? []))]
      .sort((one, other) => one.order - other.order)
      .flatMap(({ value, keys: meant }) => {
        const likeness = likenessOf(keys, meant);
        return likeness ? [{ value, likeness }] : [];
      })
      .sort((one, other) => likenesses.indexOf(one.likeness) - likenesses.indexOf(other.likeness));
  }
}
