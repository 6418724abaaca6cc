import type { Cluster, Replacement } from '@schema-studio/engine';

/** What the user has chosen for one cluster. */
export interface Choice {
  readonly target: string;
  readonly ticked: readonly string[];
}

/** Variants that differ in a letter may be other values, so they start unticked. */
export const defaultChoice = (cluster: Cluster): Choice => ({
  target: cluster[0]?.value ?? '',
  ticked: cluster.filter(({ likeness }) => likeness !== 'slip' && likeness !== 'near').map(({ value }) => value),
});

/** A cluster whose target is blank is left alone: merging never empties a value. */
export const replacementsOf = (choices: readonly Choice[]): Replacement[] =>
  choices.flatMap(({ target, ticked }) =>
    target.trim() === '' ? [] : ticked.filter((from) => from !== target).map((from) => ({ from, to: target })),
  );
