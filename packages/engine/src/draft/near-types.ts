// Finds the type that nearly all values of a column have, where no type holds them all.
import { familyOf } from '@schema-studio/schema';
import { minRecurring } from './checks.ts';
import { roleOf } from './codes/name-role.ts';
import { needsNotations } from './codes/notations.ts';
import { type ColumnStats, measure } from './column-stats.ts';
import { type Majority, majorityOf } from './guess/majority.ts';
import { endsIn, hints } from './hints.ts';
import { type InferenceInput, repeatsOften, type TypeCandidate } from './infer-types.ts';
import { findTypos } from './odd-values/typos.ts';
import type { SampleValue } from './sample.ts';
import type { Scanner } from './scanner.ts';
import { areFew, minSampleShare } from './tolerance.ts';

export interface NearTypes {
  /** One, or several if the values are ambiguous. The `failed` cells of each are the wrong ones. */
  readonly candidates: readonly TypeCandidate[];
  /** The sample without the wrong values. */
  readonly sample: readonly SampleValue[];
}

/** `C536379`, `85123A` and `12b`; but an O, an I or an l is a mistyped digit. */
const isLetteredNumber = (text: string): boolean =>
  /^(?:[A-Z]{1,3}-?\d[\d.]*|\d+[A-Z]{1,2}|\d+[a-h])$/.test(text) && !/^[\dOI.]+$/.test(text);

/** Whether the values that do not fit show that the column holds codes or categories, and so are not wrong. */
function areLegitimate({ context: { name }, sample }: InferenceInput, { guess, stats }: TypeCandidate): boolean {
  const texts = stats.counterexamples.map(({ text }) => text);
  const family = familyOf(guess.field);
  // "Maybe" is a third answer.
  if (family === 'boolean') {
    const typos = new Set(findTypos(sample, false).map(({ text }) => text));
    return sample.some(({ text, count }) => count >= minRecurring && texts.includes(text) && !typos.has(text));
  }
  if (family !== 'number') return stats.contradicting > 0;
  const role = roleOf(name);
  const isWhole = guess.field.type === 'int64';
  // Leading zeros make codes, unless a few stand among quantities or fractions.
  const isMeasured = role === 'quantity' || (role === 'unknown' && !isWhole);
  if (stats.contradicting > 0 && !(isMeasured && areFew(10 * stats.contradicting, stats.filled))) return true;
  if (role === 'quantity') return false;
  const lettered = texts.filter(isLetteredNumber).length;
  const namesCode = role === 'code' && (hints(name, 'scheme') || !endsIn(name, 'identifier'));
  return namesCode ? lettered > 0 : isWhole && lettered >= 3 && lettered >= texts.length / 2;
}

/** Each round may widen a type, as when a fraction turns up among whole numbers. */
const maxRounds = 3;

interface Search {
  readonly input: InferenceInput;
  values: readonly SampleValue[];
  majority?: Majority;
  candidates: TypeCandidate[];
}

/** Guesses again, and tells whether there is anything new to test. */
function advance(search: Search): boolean {
  const majority = majorityOf(search.values, search.input.context, search.majority ? 0 : minSampleShare);
  const isNew = JSON.stringify(majority.guesses) !== JSON.stringify(search.majority?.guesses ?? []);
  if (isNew) Object.assign(search, { majority, candidates: [] });
  return isNew;
}

function resultOf({ input, majority, candidates }: Search): NearTypes | undefined {
  const fewest = Math.min(...candidates.map(({ stats }) => stats.failed));
  const best = candidates.filter(({ stats }) => stats.failed === fewest);
  const [first] = best;
  if (!first || fewest === 0 || !areFew(fewest, fewest + first.stats.filled) || areLegitimate(input, first))
    return undefined;
  const wrong = new Set(first.stats.counterexamples.map(({ text }) => text));
  const fitting = new Set(majority?.values);
  return { candidates: best, sample: input.sample.filter((value) => fitting.has(value) && !wrong.has(value.text)) };
}

/** For each input, the types that all but a few rows fit, if there are any. */
export async function inferNearTypes(
  scanner: Scanner,
  inputs: readonly InferenceInput[],
): Promise<(NearTypes | undefined)[]> {
  const searches = inputs.map((input): Search => ({ input, values: input.sample, candidates: [] }));
  let open = searches;
  for (let round = 1; round <= maxRounds && open.length > 0; round++) {
    open = open.filter(advance);
    const pending = open.flatMap((search) => (search.majority?.guesses ?? []).map((guess) => ({ search, guess })));
    const requests = pending.map(({ search: { input, majority }, guess }) => ({
      ref: input.ref,
      guess,
      wantsNotations: needsNotations(input.context.name, majority?.values ?? [], guess),
      repeats: repeatsOften(input.sample),
    }));
    const found = await measure(scanner, requests);
    const contradicted = new Set<Search>();
    for (const [index, { search, guess }] of pending.entries()) {
      const stats = found[index] as ColumnStats;
      search.candidates.push({ guess, stats });
      const known = new Set(search.values.map(({ text }) => text));
      const unseen = stats.counterexamples.filter(({ text }) => !known.has(text));
      search.values = [...search.values, ...unseen];
      if (unseen.length > 0) contradicted.add(search);
    }
    open = [...contradicted];
  }
  return searches.map(resultOf);
}
