import { closestName, looseName } from '../names.ts';

export interface Candidate {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** Alike for two columns that could hold the same values. */
  readonly family: string;
  /** Alike for two columns that stand in the same place and show nothing but their names to tell them apart. */
  readonly place: string;
}

type Likeness = (gone: Candidate, added: Candidate) => boolean;

const likenesses: readonly Likeness[] = [
  (gone, added) => Boolean(added.aliases?.includes(gone.name) || gone.aliases?.includes(added.name)),
  (gone, added) => looseName(gone.name) === looseName(added.name),
  (gone, added) => gone.family === added.family && closestName(gone.name, [added.name]) !== undefined,
  (gone, added) => gone.family === added.family && gone.place === added.place,
];

/** The old name of each added column that is probably one that is gone. Where two would fit, neither is taken. */
export function probableRenames(gone: readonly Candidate[], added: readonly Candidate[]): Map<string, string> {
  const renames = new Map<string, string>();
  for (const isLike of likenesses) {
    const taken = new Set(renames.values());
    const open = gone.filter(({ name }) => !taken.has(name));
    const fits = added
      .filter(({ name }) => !renames.has(name))
      .map((one) => ({ name: one.name, olds: open.filter((other) => isLike(other, one)) }));
    const claims = new Map<Candidate, number>();
    for (const old of fits.flatMap(({ olds }) => olds)) claims.set(old, (claims.get(old) ?? 0) + 1);
    for (const { name, olds } of fits) {
      const [only] = olds;
      if (only && olds.length === 1 && claims.get(only) === 1) renames.set(name, only.name);
    }
  }
  return renames;
}
