import { needsNotations } from './codes/notations.ts';
import { type ColumnStats, measure, type StatsRequest } from './column-stats.ts';
import type { FieldRef } from './field-ref.ts';
import { bestOfEachConvention, fallbackGuess, type Guess, type GuessContext, guessesFor } from './guess/guess.ts';
import { type SampleValue, totalOf } from './sample.ts';
import type { Scanner } from './scanner.ts';

export type Extras = Pick<StatsRequest, 'pattern' | 'wantsLengths' | 'maxTexts'>;

export interface InferenceInput {
  readonly ref: FieldRef;
  readonly context: GuessContext;
  readonly sample: readonly SampleValue[];
  /** Set where the type is known without reading the values. */
  readonly known?: Guess;
  /** Extra statistics to collect for a text or a list. Only asked for then, since choosing them takes time. */
  readonly extrasOf?: (sample: readonly SampleValue[]) => Extras;
}

/** A guess that holds in every row. */
export interface TypeCandidate {
  readonly guess: Guess;
  readonly stats: ColumnStats;
}

/** A column that still has counterexamples after this many rounds is text. */
const maxRounds = 10;

export const repeatsOften = (sample: readonly SampleValue[]): boolean => sample.length < 0.9 * totalOf(sample);

const keyOf = ({ field, among }: Guess): string => JSON.stringify([field, among]);

class TypeSearch {
  readonly input: InferenceInput;
  readonly #values: SampleValue[];
  readonly #tried = new Map<string, ColumnStats>();
  #finalists: Guess[] = [];

  constructor(input: InferenceInput) {
    this.input = input;
    this.#values = [...input.sample];
  }

  /** Guesses again, and returns the untested guesses: the best one, and the best of each other convention. */
  requests(isLastRound: boolean): StatsRequest[] {
    const { ref, context, sample, known, extrasOf } = this.input;
    const guesses = known ? [known] : isLastRound ? [] : guessesFor(this.#values, context);
    const open = guesses.filter((guess) => !this.#tried.get(keyOf(guess))?.counterexamples.length);
    const [best = fallbackGuess(context)] = open;
    const alternatives = bestOfEachConvention(open).filter(
      (guess) => best.convention && guess.convention && guess !== best,
    );
    this.#finalists = [best, ...alternatives];
    const repeats = repeatsOften(sample);
    return this.#finalists
      .filter((guess) => !this.#tried.has(keyOf(guess)))
      .map((guess) => {
        const isPlain = guess.field.type === 'string' || guess.field.type === 'list';
        const extras = isPlain ? extrasOf?.(sample) : undefined;
        const wantsNotations = needsNotations(context.name, sample, guess);
        return isPlain
          ? { ref, guess, wantsNotations, ...extras, repeats: repeats && Boolean(extras?.pattern ?? extras?.maxTexts) }
          : { ref, guess, wantsNotations, repeats };
      });
  }

  record(guess: Guess, stats: ColumnStats): void {
    this.#tried.set(keyOf(guess), stats);
    this.#values.push(...stats.counterexamples);
  }

  get candidates(): TypeCandidate[] {
    return this.#finalists.map((guess) => ({ guess, stats: this.#tried.get(keyOf(guess)) as ColumnStats }));
  }
}

/**
 * For each input, the types that fit all rows: one, or several if the values are ambiguous. Counterexamples to a guess
 * join the sample for the next round, and only those columns are scanned again.
 */
export async function inferTypes(scanner: Scanner, inputs: readonly InferenceInput[]): Promise<TypeCandidate[][]> {
  const searches = inputs.map((input) => new TypeSearch(input));
  let open = searches;
  for (let round = 1; open.length > 0; round++) {
    const pending = open.flatMap((search) =>
      search.requests(round >= maxRounds).map((request) => ({ search, request })),
    );
    const found = await measure(
      scanner,
      pending.map(({ request }) => request),
    );
    const contradicted = new Set<TypeSearch>();
    for (const [index, { search, request }] of pending.entries()) {
      const stats = found[index] as ColumnStats;
      search.record(request.guess, stats);
      if (stats.counterexamples.length > 0) contradicted.add(search);
    }
    open = [...contradicted];
  }
  return searches.map(({ candidates }) => candidates);
}
