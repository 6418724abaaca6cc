// Tries guesses on all rows, by the conversions that validation uses, and learns in the same scan what checks need.
import { duckdb } from '@schema-studio/compile';
import {
  build,
  convert,
  type Expression,
  familyOf,
  itemsIn,
  Kind,
  resolveField,
  textOf,
  types,
} from '@schema-studio/schema';
import { doubtOf, losesDigitsSql } from './doubts.ts';
import type { Guess } from './guess/guess.ts';
import { longestSeen, type Seen, seenOf } from './sample.ts';
import type { Scanner } from './scanner.ts';
import { outside, type Spot } from './spot.ts';
import { type Stack, stackable, stackOf } from './stack.ts';

const { aggregate, and, call, column, FALSE, holds, isIn, isNull, not, nullOf, search } = build;

export interface Probe {
  readonly spot: Spot;
  readonly guess: Guess;
  /** Whether its values repeat so much that each is better converted once. */
  readonly repeats?: boolean;
  /** Texts that do not match this are counted. */
  readonly pattern?: string;
  readonly wantsLengths?: boolean;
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
  readonly notNumbers: number;
  readonly unmatched: number;
  /** Of values that have an order, other than text. */
  readonly range?: readonly [min: string, max: string];
  readonly lengths?: readonly [min: number, max: number];
}

const nothing: Facts = { filled: 0, empty: 0, absent: 0, failed: 0, doubted: 0, odd: [], notNumbers: 0, unmatched: 0 };
const separator = '\u001f';

function perCell({ guess, pattern, wantsLengths }: Probe, stack: Stack): Record<string, Expression> {
  const { cell, state, slot, weight } = stack;
  const field = resolveField(guess.field);
  const { value, failed } = convert(cell, field, field.parse);
  const counts = not(isIn(state, [outside, Kind.absent]));
  const length = field.type === 'list' ? call('list_length', itemsIn(cell)) : call('length', value);
  const hasLength = wantsLengths && (field.type === 'list' || field.type === 'string');
  return {
    ...{ slot, weight, state, cell: cell.text, value, counts },
    failed: and(counts, failed),
    doubted: and(counts, holds(doubtOf(guess, cell))),
    empty: and(counts, isNull(value), not(failed)),
    nan: value.type.name === 'float' ? holds(call('is_nan', value)) : FALSE,
    unmatched: pattern === undefined ? FALSE : holds(not(search(value, pattern))),
    length: hasLength ? length : nullOf(types.integer),
  };
}

function factsSql(probe: Probe, stack: Stack): string {
  const { field, isGiven } = probe.guess;
  const parts = perCell(probe, stack);
  const { values, from } = duckdb.select(Object.values(parts), stack.relation);
  const cells = `SELECT ${Object.keys(parts).map((name, index) => `${values[index]} AS ${name}_`)} FROM ${from}`;
  const lossy = field.type === 'float64' && !isGiven ? losesDigitsSql('cell_', 'value_') : 'false';
  const odd = `CASE WHEN is_odd THEN left(state_ || cell_, ${longestSeen}) END`;

  const isOrdered = ['number', 'moment', 'time', 'duration'].includes(familyOf(field));
  const value = column('value_', (parts.value as Expression).type);
  const ends = (['min', 'max'] as const).map((end) =>
    isOrdered ? textOf(aggregate(end, value)) : nullOf(types.string),
  );
  const total = (condition: Expression | undefined, sql: string): string =>
    condition && build.isFalse(condition) ? '0' : `CAST(sum(CASE WHEN ${sql} THEN weight_ ELSE 0 END) AS BIGINT)`;
  const results = [
    total(parts.counts, 'counts_ AND value_ IS NOT NULL'),
    total(parts.empty, 'empty_'),
    total(not(parts.counts as Expression), `state_ = '${Kind.absent}'`),
    total(parts.failed, 'failed_'),
    total(undefined, 'is_odd AND NOT failed_'),
    total(parts.nan, 'nan_'),
    total(parts.unmatched, 'counts_ AND unmatched_'),
    ...['min(length_)', 'max(length_)'],
    ...duckdb.select(ends, stack.relation).values,
    `array_to_string(list_distinct(list_concat(min(odd_, 50), max(odd_, 50))), chr(${separator.charCodeAt(0)}))`,
  ];
  const rows = `(SELECT *, ${odd} AS odd_ FROM (SELECT *, failed_ OR doubted_ OR ${lossy} AS is_odd FROM (${cells})))`;
  return `SELECT slot_, ${results.map((sql, index) => `${sql} AS r${index}`)} FROM ${rows} GROUP BY slot_`;
}

type Text = string | null;
type Row = [
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number | null,
  number | null,
  Text,
  Text,
  Text,
];

function factsOf([, filled, empty, absent, failed, doubted, notNumbers, unmatched, ...rest]: Row): Facts {
  const [shortest, longest, min, max, odd] = rest;
  return {
    ...{ filled, empty, absent, failed, doubted, notNumbers, unmatched },
    odd: (odd ? odd.split(separator).sort() : []).map((tagged) => seenOf(tagged)),
    ...(min !== null && max !== null && { range: [min, max] }),
    ...(shortest !== null && longest !== null && { lengths: [shortest, longest] }),
  };
}

/** The facts of each probe, in their order. */
export async function measure(scanner: Scanner, probes: readonly Probe[]): Promise<Facts[]> {
  const found = new Map<Probe | undefined, Facts>();
  const question = ({ guess, repeats, pattern, wantsLengths }: Probe): unknown => [
    ...[guess.field, guess.among, guess.isGiven],
    ...[repeats, pattern, wantsLengths],
  ];
  for (const batch of stackable(probes, question)) {
    const [first] = batch as [Probe];
    const spots = batch.map(({ spot }) => spot);
    const sql = factsSql(first, stackOf(spots, scanner.table, first.repeats ?? false));
    for (const row of await scanner.rows<Row>(sql)) found.set(batch[row[0]], factsOf(row));
  }
  return probes.map((probe) => found.get(probe) ?? nothing);
}
