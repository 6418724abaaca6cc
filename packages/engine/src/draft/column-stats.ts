// Tests guesses on all rows with the conversions that validation uses, and collects statistics in the same scan.

import type { FieldRef } from './field-ref.ts';
import type { Guess } from './guess/guess.ts';
import { parseSampleValue, type SampleValue } from './sample.ts';
import type { Scanner } from './scanner.ts';
import { stackableBatches, stackColumns } from './stack-columns.ts';
import { itemsOf, type StatsRow, statsSql } from './stats-sql.ts';

export interface StatsRequest {
  readonly ref: FieldRef;
  readonly guess: Guess;
  /** Whether values repeat so often that it is faster to convert each distinct value once. */
  readonly repeats?: boolean;
  /** Texts that do not match this are counted. */
  readonly pattern?: string;
  readonly wantsLengths?: boolean;
  /** An example of each way in which values are written. */
  readonly wantsNotations?: boolean;
  /** With `repeats`: each text is counted, if there are no more than this many. */
  readonly maxTexts?: number;
}

export interface TextCount {
  readonly text: string;
  readonly count: number;
}

export interface ColumnStats {
  /** Cells that have a value of the type. */
  readonly filled: number;
  readonly empty: number;
  /** Records that lack the key. */
  readonly absent: number;
  /** Cells that do not convert. */
  readonly failed: number;
  /** Cells that convert, but contradict the guess. */
  readonly contradicting: number;
  /** Some of the values that do not convert, or that contradict the guess. */
  readonly counterexamples: readonly SampleValue[];
  /** With `wantsNotations`: one text of each. */
  readonly notations: readonly string[];
  readonly notNumbers: number;
  readonly unmatched: number;
  /** Of values that have an order, other than text. */
  readonly range?: readonly [min: string, max: string];
  readonly lengths?: readonly [min: number, max: number];
  readonly texts?: readonly TextCount[];
}

const nothing: ColumnStats = {
  filled: 0,
  empty: 0,
  absent: 0,
  failed: 0,
  contradicting: 0,
  counterexamples: [],
  notations: [],
  notNumbers: 0,
  unmatched: 0,
};

function parseStatsRow(row: StatsRow, { maxTexts }: StatsRequest): ColumnStats {
  const [
    ,
    filled,
    empty,
    absent,
    failed,
    contradicting,
    notNumbers,
    unmatched,
    shortest,
    longest,
    min,
    max,
    counterexamples,
    all,
    notations,
  ] = row;
  const texts = itemsOf(all).map((item) => ({ text: item.replace(/^\d+ /, ''), count: Number.parseInt(item, 10) }));
  return {
    ...{ filled, empty, absent, failed, contradicting, notNumbers, unmatched },
    counterexamples: itemsOf(counterexamples).map((tagged) => parseSampleValue(tagged)),
    notations: itemsOf(notations),
    ...(min !== null && max !== null && { range: [min, max] }),
    ...(shortest !== null && longest !== null && { lengths: [shortest, longest] }),
    ...(maxTexts !== undefined && texts.length <= maxTexts && { texts }),
  };
}

/** The statistics for each request, in order. */
export async function measure(scanner: Scanner, requests: readonly StatsRequest[]): Promise<ColumnStats[]> {
  const found = new Map<StatsRequest, ColumnStats>();
  const queryKey = ({ ref: _ref, guess: { convention: _convention, ...guess }, ...extras }: StatsRequest): unknown => [
    guess,
    extras,
  ];
  for (const batch of stackableBatches(requests, queryKey, scanner.rowCount)) {
    const [first] = batch as [StatsRequest];
    const refs = batch.map(({ ref }) => ref);
    const sql = statsSql(first, stackColumns(refs, scanner.table, first.repeats ?? false));
    for (const row of await scanner.rows<StatsRow>(sql))
      found.set(batch[row[0]] as StatsRequest, parseStatsRow(row, first));
  }
  return requests.map((request) => found.get(request) ?? nothing);
}
