import { familyOf } from '@schema-studio/schema';
import { type Guess, guessesFor, type Setting } from '../draft/guess/guess.ts';
import { isBooleanWord, isNullWord } from '../draft/guess/words.ts';
import { type Seen, totalOf } from '../draft/sample.ts';

/** The values that share the label which most of them have. */
function largestGroup(values: readonly Seen[], labelsOf: (value: Seen) => readonly string[]): Seen[] {
  const groups = new Map<string, Seen[]>();
  for (const value of values) {
    for (const label of new Set(labelsOf(value))) {
      if (!groups.has(label)) groups.set(label, []);
      groups.get(label)?.push(value);
    }
  }
  return [...groups.values()].reduce((best, group) => (totalOf(group) > totalOf(best) ? group : best), []);
}

/** What most of the values seem to be: the best guess of each habit. */
export function majorityGuesses(sample: readonly Seen[], setting: Setting): Guess[] {
  const typed = (values: readonly Seen[]): Guess[] => guessesFor(values, setting).filter(({ among }) => !among);
  const gaps = sample.filter(({ text }) => isNullWord(text.trim()));
  const own = new Map(sample.filter((value) => !gaps.includes(value)).map((value) => [value, typed([value])]));
  const family = largestGroup([...own.keys()], (value) =>
    isBooleanWord(value.text.trim()) ? ['boolean'] : (own.get(value) ?? []).map(({ field }) => familyOf(field)),
  );
  const spelling = (value: Seen): string[] =>
    (own.get(value) ?? []).map(({ field }) => JSON.stringify(field.parse ?? {}));
  const ofFamily = typed([...family, ...gaps]);
  const guesses = ofFamily.length > 0 ? ofFamily : typed([...largestGroup(family, spelling), ...gaps]);
  return guesses.filter((guess) => guesses.find(({ habit }) => habit === guess.habit) === guess);
}
