// Tries guesses on all rows, by the conversions that validation uses, and learns in the same scan what checks need.
import { type FactsRow, factsSql, itemsOf } from './facts-sql.ts';
import type { Guess } from './guess/guess.ts';
import { type Seen, seenOf } from './sample.ts';
import type { Scanner } from './scanner.ts';
import type { Spot } from './spot.ts';
import { stackable, stackOf } from './stack.ts';

export interface Probe {
  readonly spot: Spot;
  readonly guess: Guess;
  /** Whether its values repeat so much that each is better converted once. */
  readonly repeats?: boolean;
  /** Texts that do not match this are counted. */
  readonly pattern?: string;
  readonly wantsLengths?: boolean;
  /** An example of each way in which values are written. */
  readonly wantsNotations?: boolean;
  /** With `repeats`: each text is counted, if there are no more than this many. */
  readonly mostTexts?: number;
}

export interface Tallied {
  readonly text: string;
  readonly count: number;
}

export interface Facts {
  /** Cells that have a value of the type. */
  readonly filled: number;
  readonly empty: number;
  /** Records that lack the key. */
  readonly absent: number;
  /** Cells that do not convert. */
  readonly failed: number;
  /** Cells that convert, but speak against the guess. */
  readonly doubted: number;
  /** Some of the values that do not convert, or that speak against the guess. */
  readonly odd: readonly Seen[];
  /** With `wantsNotations`: one text of each. */
  readonly notations: readonly string[];
  readonly notNumbers: number;
  readonly unmatched: number;
  /** Of values that have an order, other than text. */
  readonly range?: readonly [min: string, max: string];
  readonly lengths?: readonly [min: number, max: number];
  readonly texts?: readonly Tallied[];
}

const nothing: Facts = {
  filled: 0,
  empty: 0,
  absent: 0,
  failed: 0,
  doubted: 0,
  odd: [],
  notations: [],
  notNumbers: 0,
  unmatched: 0,
};

function factsOf(row: FactsRow, { mostTexts }: Probe): Facts {
  const [
    ,
    filled,
    empty,
    absent,
    failed,
    doubted,
    notNumbers,
    unmatched,
    shortest,
    longest,
    min,
    max,
    odd,
    all,
    notations,
  ] = row;
  const texts = itemsOf(all).map((item) => ({ text: item.replace(/^\d+ /, ''), count: Number.parseInt(item, 10) }));
  return {
    ...{ filled, empty, absent, failed, doubted, notNumbers, unmatched },
    odd: itemsOf(odd).map((tagged) => seenOf(tagged)),
    notations: itemsOf(notations),
    ...(min !== null && max !== null && { range: [min, max] }),
    ...(shortest !== null && longest !== null && { lengths: [shortest, longest] }),
    ...(mostTexts !== undefined && texts.length <= mostTexts && { texts }),
  };
}

/** The facts of each probe, in their order. */
export async function measure(scanner: Scanner, probes: readonly Probe[]): Promise<Facts[]> {
  const found = new Map<Probe, Facts>();
  const question = ({ spot: _spot, guess: { habit: _habit, ...guess }, ...asks }: Probe): unknown => [guess, asks];
  for (const batch of stackable(probes, question, scanner.rowCount)) {
    const [first] = batch as [Probe];
    const spots = batch.map(({ spot }) => spot);
    const sql = factsSql(first, stackOf(spots, scanner.table, first.repeats ?? false));
    for (const row of await scanner.rows<FactsRow>(sql)) found.set(batch[row[0]] as Probe, factsOf(row, first));
  }
  return probes.map((probe) => found.get(probe) ?? nothing);
}
