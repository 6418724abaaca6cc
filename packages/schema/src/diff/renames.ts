import { closestName, looseName } from '../names.ts';

export interface Candidate {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** Equal for two columns that could hold the same values. */
  readonly family: string;
  /** Equal for two columns that have the same position and differ only in name. */
  readonly place: string;
}

type Matcher = (gone: Candidate, added: Candidate) => boolean;

const matchers: readonly Matcher[] = [
  (gone, added) => Boolean(added.aliases?.includes(gone.name) || gone.aliases?.includes(added.name)),
  (gone, added) => looseName(gone.name) === looseName(added.name),
  (gone, added) => gone.family === added.family && closestName(gone.name, [added.name]) !== undefined,
  (gone, added) => gone.family === added.family && gone.place === added.place,
];

/** The old name of each added column that is probably one that is gone. Where two would fit, neither is taken. */
export function probableRenames(gone: readonly Candidate[], added: readonly Candidate[]): Map<string, string> {
  const renames = new Map<string, string>();
  for (const isLike of matchers) {
    const taken = new Set(renames.values());
    const open = gone.filter(({ name }) => !taken.has(name));
    const fits = added
      .filter(({ name }) => !renames.has(name))
      .map((one) => ({ name: one.name, olds: open.filter((other) => isLike(other, one)) }));
    const matchCounts = new Map<Candidate, number>();
    for (const old of fits.flatMap(({ olds }) => olds)) matchCounts.set(old, (matchCounts.get(old) ?? 0) + 1);
    for (const { name, olds } of fits) {
      const [only] = olds;
      if (only && olds.length === 1 && matchCounts.get(only) === 1) renames.set(name, only.name);
    }
  }
  return renames;
}
