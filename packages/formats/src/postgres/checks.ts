// The conditions of CHECK constraints.

import type { ColumnCheck, Comparison, Field, Scalar, TableCheck } from '@schema-studio/schema';
import { boundComparisons, boundsOf, searchOf } from '../shared/checks.ts';
import { printCondition, type Row } from './expression.ts';
import { listLength } from './functions.ts';
import {
  among,
  call,
  compare,
  connect,
  demand,
  Level,
  literal,
  literalBeside,
  matches,
  nullTest,
  type Term,
  term,
  test,
  within,
} from './term.ts';
import { quoteText } from './text.ts';
import { fieldTerm, typeName } from './types.ts';

type Bound = readonly [Comparison, Scalar];

function comparisonsOf(check: ColumnCheck): Bound[] | undefined {
  if (check.check === 'equal_to') return [['equal', check.value]];
  if (check.check === 'not_equal_to') return [['not_equal', check.value]];
  const isLength = check.check === 'str_length' || check.check === 'list_length';
  const bounds = boundsOf(isLength ? { ...check, check: 'in_range' } : check);
  return bounds.length > 0 ? bounds.map(({ key, value }) => [boundComparisons[key], value]) : undefined;
}

function bounded(value: Term, bounds: readonly Bound[]): Term {
  const [lower, upper] = bounds.map(([, bound]) => literalBeside(bound, value).text);
  if (value.kind !== 'string' && bounds.map(([comparison]) => comparison).join() === 'greater_or_equal,less_or_equal') {
    return test(value.stored ?? value, lower === upper ? `= ${lower}` : `BETWEEN ${lower} AND ${upper}`);
  }
  // An upper bound keeps NaN out by itself.
  const subject = bounds.length > 1 ? { ...value, mayBeNan: false } : value;
  return connect(
    'and',
    bounds.map(([comparison, bound]) => compare(comparison, subject, literal(bound, value.kind))),
  );
}

const likeText = (text: string): string => text.replace(/[\\%_]/g, '\\$&');

function valueCondition(check: ColumnCheck, value: Term): Term {
  const bounds = comparisonsOf(check);
  if (check.check === 'list_length') return bounded(listLength(value), bounds ?? []);
  demand(value.kind !== 'json');
  if (bounds) return bounded(check.check === 'str_length' ? call('char_length', 'integer', value) : value, bounds);
  if ('values' in check) return among(value, check.values, check.check !== 'notin');
  if (check.check === 'str_startswith') return test(value, `LIKE ${quoteText(`${likeText(check.value)}%`)}`);
  if (check.check === 'str_endswith') return test(value, `LIKE ${quoteText(`%${likeText(check.value)}`)}`);
  const pattern = searchOf(check);
  demand(pattern);
  return matches(value, ...pattern);
}

const truth = (condition: Term, words: string): Term =>
  term(`${within(condition, Level.atom)} ${words}`, 'boolean', Level.test);

/** A CHECK passes null, as ours do unless `ignore_nulls` is false. */
function settled(condition: Term, check: ColumnCheck | TableCheck, row: Row, value?: Term, owner?: Term): Term {
  const strict = check.ignore_nulls === false;
  const mayBeNull = value?.field?.nullable !== false;
  return connect('or', [
    owner?.field?.nullable && strict && nullTest(owner, 'IS NULL'),
    check.where !== undefined && truth(printCondition(check.where, row, value), 'IS NOT TRUE'),
    value && check.check === 'expr' && mayBeNull && !strict && nullTest(value, 'IS NULL'),
    strict && (mayBeNull || check.check === 'expr') ? truth(condition, 'IS TRUE') : condition,
  ]);
}

/** `owner` is the struct that the value is a field of. */
export function columnCondition(check: ColumnCheck, value: Term, row: Row, owner?: Term): Term {
  const condition = check.check === 'expr' ? printCondition(check.expr, row, value) : valueCondition(check, value);
  return settled(condition, check, row, value, owner);
}

export const rowCondition = (check: TableCheck & { check: 'expr' }, row: Row): Term =>
  settled(printCondition(check.expr, row), check, row);

const mirrored = { equal: '=', not_equal: '<>', less: '>', less_or_equal: '>=', greater: '<', greater_or_equal: '<=' };

/** A CHECK can have no subquery, so only what an array's operators say of all its items can be demanded. */
export function itemCondition(check: ColumnCheck, array: Term, items: Field): Term {
  demand(check.where === undefined && (check.ignore_nulls !== false || !items.nullable) && items.default === undefined);
  const item = fieldTerm(array.text, items);
  const spelt = (value: Scalar): string => literalBeside(value, item).text;
  const bounds = check.check === 'str_length' ? undefined : comparisonsOf(check);
  if (bounds && item.kind !== 'string') {
    const each = bounds.map(([comparison, bound]) => `${spelt(bound)} ${mirrored[comparison]} ALL (${array.text})`);
    return term(
      [...each, ...(item.mayBeNan ? [`'NaN' <> ALL (${array.text})`] : [])].join(' AND '),
      'boolean',
      Level.and,
    );
  }
  demand(check.check === 'isin' && items.type !== 'decimal');
  const present = items.nullable ? `array_remove(${array.text}, NULL)` : array.text;
  const allowed = check.values.map(spelt);
  demand(item.kind !== 'integer' || allowed.every((value) => /^-?\d+$/.test(value)));
  return term(`${present} <@ ARRAY[${allowed.join(', ')}]::${typeName(items)}[]`, 'boolean', Level.other);
}
