// Guesses the types that most values of a sample allow.
import { familyOf } from '@schema-studio/schema';
import { type SampleValue, totalOf } from '../sample.ts';
import { batchesOf } from '../scanner.ts';
import { bestOfEachConvention, type Guess, type GuessContext, guessesFor } from './guess.ts';
import { isBooleanWord, isNullWord } from './words.ts';

export interface Majority {
  /** The best for each convention. */
  readonly guesses: readonly Guess[];
  /** The values that the guesses were made from. */
  readonly values: readonly SampleValue[];
}

const none: Majority = { guesses: [], values: [] };

const isBlank = ({ text }: SampleValue): boolean => text.trim() === '' || isNullWord(text.trim());

/** Groups of values that are written alike, the largest first; none if they hold less than `minShare` of the values. */
function groupByNotation(values: readonly SampleValue[], context: GuessContext, minShare: number): SampleValue[][] {
  const groups = new Map<string, SampleValue[]>();
  let allowance = totalOf(values) * (1 - minShare);
  const notationsOf = (alike: readonly SampleValue[]): unknown[] => {
    const [{ kind, text }] = alike as [SampleValue];
    const word = text.trim().toLowerCase();
    if (isBooleanWord(word)) return [word];
    return guessesFor(alike, context).map(({ field }) => [kind, familyOf(field), field.parse]);
  };
  const add = (alike: readonly SampleValue[]): void => {
    const middle = alike.length >> 1;
    const probes = [...new Set([0, middle, alike.length - 1])].map((at) => alike.slice(at, at + 1));
    if (probes.every((probe) => notationsOf(probe).length === 0)) {
      allowance -= totalOf(alike);
      return;
    }
    const notations = notationsOf(alike);
    const key = JSON.stringify(notations);
    if (notations.length > 0) groups.set(key, [...(groups.get(key) ?? []), ...alike]);
    else for (const half of [alike.slice(0, middle), alike.slice(middle)]) if (allowance >= 0) add(half);
  };
  // Values that differ only in their digits nearly always have one type, so they are tried together.
  for (const alike of batchesOf(values, ({ kind, text }) => kind + text.replace(/\d/g, '0'))) {
    add(alike);
    if (allowance < 0) return [];
  }
  return [...groups.values()].sort((one, other) => totalOf(other) - totalOf(one));
}

/**
 * Starts from the most frequent notation, and adds each other one that a type can hold as well. Gives up early once
 * less than `minShare` of the values can have a type.
 */
export function majorityOf(sample: readonly SampleValue[], context: GuessContext, minShare = 0): Majority {
  const filled = sample.filter((value) => !isBlank(value));
  let [values, guesses]: [SampleValue[], Guess[]] = [sample.filter(isBlank), []];
  for (const group of groupByNotation(filled, context, minShare)) {
    const wider = guessesFor([...values, ...group], context);
    if (wider.length > 0) [values, guesses] = [[...values, ...group], wider];
  }
  if (totalOf(values.filter((value) => !isBlank(value))) < minShare * totalOf(filled)) return none;
  const typed = guesses.filter(({ among }) => !among);
  return {
    guesses: bestOfEachConvention(typed),
    values,
  };
}
