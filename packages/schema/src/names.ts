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

/** The known name most like this one. Unless `always`, only one that is close enough to be a typo. */
export function closestName(name: string, known: Iterable<string>, always = false): string | undefined {
  const wanted = looseName(name).slice(0, longestCompared);
  let best: string | undefined;
  let least = always ? Number.POSITIVE_INFINITY : Math.max(1, Math.floor(wanted.length / 3)) + 0.5;
  for (const candidate of known) {
    const loose = looseName(candidate).slice(0, longestCompared);
    const within = Math.min(wanted.length, loose.length) > 2 && (loose.includes(wanted) || wanted.includes(loose));
    const distance = Math.min(editDistance(wanted, loose), within ? 1.25 : Number.POSITIVE_INFINITY);
    if (distance < least && (always || distance < wanted.length)) [best, least] = [candidate, distance];
  }
  return best;
}

/** A sentence to put after an error, or nothing. */
export function didYouMean(name: string, known: Iterable<string>, always = false): string {
  const found = closestName(name, known, always);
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
