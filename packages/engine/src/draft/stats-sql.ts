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
import { notationsSql } from './codes/notations.ts';
import type { StatsRequest } from './column-stats.ts';
import { contradictsGuess, losesDigitsSql } from './contradictions.ts';
import { noParent } from './field-ref.ts';
import { maxSampleLength } from './sample.ts';
import type { StackedColumns } from './stack-columns.ts';

const { aggregate, and, call, column, FALSE, nullAsFalse, isIn, isNull, not, nullOf, regexSearch } = build;

type Text = string | null;
type Counts = [
  filled: number,
  empty: number,
  absent: number,
  failed: number,
  contradicting: number,
  nan: number,
  unmatched: number,
];
type Ends = [shortest: number | null, longest: number | null, min: Text, max: Text];

/** The last three are lists for `itemsOf`: of a kind and a text; of a count, a space and a text; and of texts. */
export type StatsRow = [slot: number, ...Counts, ...Ends, counterexamples: Text, texts: Text, notations: Text];

// Queries cannot return lists, so items are joined. They are escaped, since a cell may contain the separator.
const joined = (list: string): string =>
  `array_to_string(list_transform(${list}, lambda item: replace(replace(item, '%', '%25'), ';', '%3B')), ';')`;
export const itemsOf = (list: Text): string[] => (list ? list.split(';').map(decodeURIComponent).sort() : []);

function perCell({ guess, pattern, wantsLengths }: StatsRequest, stack: StackedColumns): Record<string, Expression> {
  const { cell, state, slot, weight } = stack;
  const field = resolveField(guess.field);
  const { value, failed } = convert(cell, field, field.parse);
  const counts = not(isIn(state, [noParent, Kind.absent]));
  const length = field.type === 'list' ? call('list_length', itemsIn(cell)) : call('length', value);
  const hasLength = wantsLengths && (field.type === 'list' || field.type === 'string');
  return {
    ...{ slot, weight, state, cell: cell.text, value, counts },
    failed: and(counts, failed),
    contradicting: and(counts, nullAsFalse(contradictsGuess(guess, cell))),
    empty: and(counts, isNull(value), not(failed)),
    nan: value.type.name === 'float' ? nullAsFalse(call('is_nan', value)) : FALSE,
    unmatched: pattern === undefined ? FALSE : nullAsFalse(not(regexSearch(value, pattern))),
    length: hasLength ? length : nullOf(types.integer),
  };
}

/** One `StatsRow` for each stacked column that has rows. */
export function statsSql(request: StatsRequest, stack: StackedColumns): string {
  const { guess, repeats, maxTexts, wantsNotations } = request;
  const parts = perCell(request, stack);
  const { values, from } = duckdb.select(Object.values(parts), stack.relation);
  const cells = `SELECT ${Object.keys(parts).map((name, index) => `${values[index]} AS ${name}_`)} FROM ${from}`;
  const lossy = guess.field.type === 'float64' && !guess.isGiven ? losesDigitsSql('cell_', 'value_') : 'false';
  const notations = wantsNotations ? notationsSql(guess.field, 'bare_') : undefined;
  // `trim` is slow, and few cells need it.
  const bare = `CASE WHEN value_ IS NULL OR NOT counts_ THEN NULL
    WHEN starts_with(cell_, ' ') OR ends_with(cell_, ' ') THEN trim(cell_) ELSE cell_ END`;
  const noted =
    notations && `SELECT *, ${notations.notation} AS notation_ FROM (SELECT *, ${bare} AS bare_ FROM (${cells}))`;
  const rows = `SELECT *, failed_ OR contradicting_ OR ${lossy} AS counterexample_ FROM (${noted ?? cells})`;

  const total = (condition: string, part = parts.counts): string => {
    if (part && build.isFalse(part)) return '0';
    const count = repeats ? `sum(CASE WHEN ${condition} THEN weight_ END)` : `count_if(${condition})`;
    return `CAST(coalesce(${count}, 0) AS BIGINT)`;
  };
  const isOrdered = ['number', 'datetime', 'time', 'duration'].includes(familyOf(guess.field));
  const value = column('value_', (parts.value as Expression).type);
  const ends = (['min', 'max'] as const).map((end) =>
    isOrdered ? textOf(aggregate(end, value)) : nullOf(types.string),
  );
  const counterexamples = (end: string): string =>
    `${end}(CASE WHEN counterexample_ THEN left(state_ || cell_, ${maxSampleLength}) END, 50)`;
  const mayHaveCounterexamples =
    lossy !== 'false' || [parts.failed, parts.contradicting].some((part) => part && !build.isFalse(part));
  const hasLengths = parts.length?.kind !== 'literal';
  const results = [
    stack.isSingle ? '0' : 'CAST(slot_ AS UTINYINT)',
    total('counts_ AND value_ IS NOT NULL'),
    total('empty_'),
    stack.state.kind === 'literal' ? '0' : total(`state_ = '${Kind.absent}'`),
    total('failed_', parts.failed),
    mayHaveCounterexamples ? total('counterexample_ AND NOT failed_') : '0',
    total('nan_', parts.nan),
    total('counts_ AND unmatched_', parts.unmatched),
    ...['min', 'max'].map((end) => (hasLengths ? `${end}(length_)` : 'NULL::BIGINT')),
    ...duckdb.select(ends, stack.relation).values,
    mayHaveCounterexamples
      ? joined(`list_distinct(list_concat(${counterexamples('min')}, ${counterexamples('max')}))`)
      : 'NULL::VARCHAR',
    maxTexts ? joined(`min(CASE WHEN counts_ THEN weight_ || ' ' || value_ END, ${maxTexts + 1})`) : 'NULL::VARCHAR',
    notations ? joined(notations.examples) : 'NULL::VARCHAR',
  ];
  // With so small a key, DuckDB needs no hash table.
  return `SELECT ${results.map((sql, index) => `${sql} AS r${index}`)} FROM (${rows})${stack.isSingle ? '' : ' GROUP BY r0'}`;
}
