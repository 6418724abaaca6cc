import { needsNotations } from './codes/notations.ts';
import { type Guess, guessesFor, lastResort, type Setting } from './guess/guess.ts';
import { type Facts, measure, type Probe } from './measure.ts';
import { type Seen, totalOf } from './sample.ts';
import type { Scanner } from './scanner.ts';
import type { Spot } from './spot.ts';

export interface Subject {
  readonly spot: Spot;
  readonly setting: Setting;
  readonly sample: readonly Seen[];
  /** Set where the type is known without a look at the values. */
  readonly known?: Guess;
  /** What to learn of it besides its type. */
  readonly asks?: Pick<Probe, 'pattern' | 'wantsLengths' | 'mostTexts'>;
}

/** A guess that holds in every row. */
export interface Reading {
  readonly guess: Guess;
  readonly facts: Facts;
}

/** A column whose odd values keep coming is text. */
const mostRounds = 10;

const keyOf = ({ field, among }: Guess): string => JSON.stringify([field, among]);

class Inquiry {
  readonly subject: Subject;
  readonly #values: Seen[];
  readonly #tried = new Map<string, Facts>();
  #contenders: Guess[] = [];

  constructor(subject: Subject) {
    this.subject = subject;
    this.#values = [...subject.sample];
  }

  /** Guesses anew, and gives what must still be tried: the best guess, and the best of each rival habit. */
  probes(isLastRound: boolean): Probe[] {
    const { spot, setting, sample, known, asks } = this.subject;
    const guesses = known ? [known] : isLastRound ? [] : guessesFor(this.#values, setting);
    const open = guesses.filter((guess) => !this.#tried.get(keyOf(guess))?.odd.length);
    const [best = lastResort(setting)] = open;
    const rivals = open.filter(
      (guess) =>
        best.habit && guess.habit && guess !== best && open.find(({ habit }) => habit === guess.habit) === guess,
    );
    this.#contenders = [best, ...rivals];
    const repeats = sample.length < 0.9 * totalOf(sample);
    return this.#contenders
      .filter((guess) => !this.#tried.has(keyOf(guess)))
      .map((guess) => {
        const isPlain = guess.field.type === 'string' || guess.field.type === 'list';
        const wantsNotations = needsNotations(setting.name, sample, guess);
        return isPlain
          ? { spot, guess, wantsNotations, ...asks, repeats: repeats && Boolean(asks?.pattern ?? asks?.mostTexts) }
          : { spot, guess, wantsNotations, repeats };
      });
  }

  learn(guess: Guess, facts: Facts): void {
    this.#tried.set(keyOf(guess), facts);
    this.#values.push(...facts.odd);
  }

  get readings(): Reading[] {
    return this.#contenders.map((guess) => ({ guess, facts: this.#tried.get(keyOf(guess)) as Facts }));
  }
}

/**
 * For each subject, the readings that all rows allow: one, or several where the values are ambiguous. What a guess
 * fails on joins the sample for the next, so only the columns that surprise are scanned again.
 */
export async function settle(scanner: Scanner, subjects: readonly Subject[]): Promise<Reading[][]> {
  const inquiries = subjects.map((subject) => new Inquiry(subject));
  let open = inquiries;
  for (let round = 1; open.length > 0; round++) {
    const asked = open.flatMap((inquiry) => inquiry.probes(round >= mostRounds).map((probe) => ({ inquiry, probe })));
    const found = await measure(
      scanner,
      asked.map(({ probe }) => probe),
    );
    const surprised = new Set<Inquiry>();
    for (const [index, { inquiry, probe }] of asked.entries()) {
      const facts = found[index] as Facts;
      inquiry.learn(probe.guess, facts);
      if (facts.odd.length > 0) surprised.add(inquiry);
    }
    open = [...surprised];
  }
  return inquiries.map(({ readings }) => readings);
}
