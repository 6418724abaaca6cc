import { quoted } from './wording.ts';

/** A name without case, spaces, `_` and `-`: two names with the same loose form are taken to mean the same. */
export const looseName = (name: string): string =>
  name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\s_-]/g, '');

/** Edits needed to turn one text into the other; swapping two neighbours counts as one. */
export function editDistance(from: string, to: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      const swapped = from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      row[j] = Math.min(
        (last[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (last[j - 1] ?? 0) + (from[i - 1] === to[j - 1] ? 0 : 1),
        swapped && i > 1 && j > 1 ? (beforeLast[j - 2] ?? 0) + 1 : Number.POSITIVE_INFINITY,
      );
    }
    [beforeLast, last] = [last, row];
  }
  return last[to.length] ?? 0;
}

const longestCompared = 100;

const wordsOf = (name: string): string[] => name.split(/[^\p{L}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})/u);

/** Whether `part` starts where a word of the name does: `email` in `customer_email`, but not `age` in `message`. */
function hasPart(name: string, part: string): boolean {
  const words = wordsOf(name.slice(0, longestCompared));
  return part.length > 2 && words.some((_, index) => looseName(words.slice(index).join('')).startsWith(part));
}

/** The known name most like this one, if it is near: a typo of it, or a shorter or longer form. */
export function closestName(name: string, known: Iterable<string>): string | undefined {
  const wanted = looseName(name).slice(0, longestCompared);
  let best: string | undefined;
  let least = Math.min(Math.max(1, Math.floor(wanted.length / 3)) + 0.5, wanted.length);
  for (const candidate of known) {
    const loose = looseName(candidate).slice(0, longestCompared);
    const edits = editDistance(wanted, loose);
    // With another first letter and a further edit, it is another word: `amount` and `count`.
    const asTypo = edits > 1 && wanted[0] !== loose[0] ? Number.POSITIVE_INFINITY : edits;
    const distance = hasPart(candidate, wanted) || hasPart(name, loose) ? Math.min(asTypo, 1.25) : asTypo;
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** A sentence to put after an error, or nothing. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const found = closestName(name, known);
  return found === undefined ? '' : ` Did you mean ${quoted(found)}?`;
}

export type NameMatch =
  | { readonly by: 'name' | 'alias' | 'similar_name'; readonly name: string }
  | { readonly by: 'none'; readonly candidates: readonly string[] };

interface Wanted {
  readonly name: string;
  readonly aliases: readonly string[];
}

/**
 * Finds each wanted column among the available names: by its exact name, then by an alias, then by a similar name
 * where only one fits. A name that matches one column exactly is never a similar-name match for another.
 */
export function matchNames(wanted: readonly Wanted[], available: readonly string[], loosely: boolean): NameMatch[] {
  const present = new Set(available);
  const exact = wanted.map(({ name, aliases }) => [name, ...aliases].find((known) => present.has(known)));
  const taken = new Set(exact);
  const alike = new Map<string, string[]>();
  for (const name of available.filter((other) => !taken.has(other))) {
    alike.set(looseName(name), [...(alike.get(looseName(name)) ?? []), name]);
  }
  const candidatesOf = wanted.map(({ name, aliases }, index) =>
    exact[index] === undefined
      ? [...new Set([name, ...aliases].flatMap((one) => alike.get(looseName(one)) ?? []))]
      : [],
  );
  const allCandidates = candidatesOf.flat();
  return wanted.map(({ name }, index) => {
    const found = exact[index];
    if (found !== undefined) return { by: found === name ? 'name' : 'alias', name: found };
    const candidates = candidatesOf[index] ?? [];
    const [only] = candidates;
    const isUnambiguous =
      only !== undefined && candidates.length === 1 && allCandidates.indexOf(only) === allCandidates.lastIndexOf(only);
    return loosely && isUnambiguous ? { by: 'similar_name', name: only } : { by: 'none', candidates };
  });
}
