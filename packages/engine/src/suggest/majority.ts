import { familyOf } from '@schema-studio/schema';
import { bestOfEachConvention, type Guess, type GuessContext, guessesFor } from '../draft/guess/guess.ts';
import { isBooleanWord, isNullWord } from '../draft/guess/words.ts';
import { type SampleValue, totalOf } from '../draft/sample.ts';

/** The values that share the label which most of them have. */
function largestGroup(
  values: readonly SampleValue[],
  labelsOf: (value: SampleValue) => readonly string[],
): SampleValue[] {
  const groups = new Map<string, SampleValue[]>();
  for (const value of values) {
    for (const label of new Set(labelsOf(value))) {
      if (!groups.has(label)) groups.set(label, []);
      groups.get(label)?.push(value);
    }
  }
  return [...groups.values()].reduce((best, group) => (totalOf(group) > totalOf(best) ? group : best), []);
}

/** Guesses that fit most of the values: the best for each convention. */
export function majorityGuesses(sample: readonly SampleValue[], context: GuessContext): Guess[] {
  const typed = (values: readonly SampleValue[]): Guess[] => guessesFor(values, context).filter(({ among }) => !among);
  const nullWords = sample.filter(({ text }) => isNullWord(text.trim()));
  const own = new Map(sample.filter((value) => !nullWords.includes(value)).map((value) => [value, typed([value])]));
  const family = largestGroup([...own.keys()], (value) =>
    isBooleanWord(value.text.trim()) ? ['boolean'] : (own.get(value) ?? []).map(({ field }) => familyOf(field)),
  );
  const formatKeys = (value: SampleValue): string[] =>
    (own.get(value) ?? []).map(({ field }) => JSON.stringify(field.parse ?? {}));
  const ofFamily = typed([...family, ...nullWords]);
  const guesses = ofFamily.length > 0 ? ofFamily : typed([...largestGroup(family, formatKeys), ...nullWords]);
  return bestOfEachConvention(guesses);
}
