// The functions of the expression language that have a spelling in Python. A rule that calls another is a loss.
import { types, type ValueType } from '@schema-studio/schema';
import { unprintable } from '../../shared/unprintable.ts';
import { calculate, compare, converted, unified, widened } from './operators.ts';
import { call, constantOf, integer, literal, type Operation, or, type Term, test, text } from './term.ts';

type Body = (...args: Term[]) => Term;

const gives =
  (type: ValueType, operation: Operation): Body =>
  (...args) =>
    call(type, operation, ...args);

const ofMoment = (moment: Term): Term => (moment.kind === 'literal' ? converted(moment, types.timestamp) : moment);
const written = (term: Term | undefined): number => Number(constantOf(term) ?? unprintable());
const now = call({ name: 'timestamp', zoned: true }, 'now');

export function asText(term: Term): Term {
  if (term.type.name === 'integer') return call(types.string, 'to_text', term);
  return term.type.name === 'string' ? term : unprintable();
}

export const asDate = (moment: Term): Term =>
  moment.type.name === 'date' ? moment : call(types.date, 'to_date', ofMoment(moment));

export const choose: Body = (condition, ...results) => {
  const typed = unified(results);
  return call(typed.find(({ type }) => type.name !== 'null')?.type ?? types.null, 'if', condition, ...typed);
};

const coalesce: Body = (...args) => {
  const typed = unified(args);
  return call(typed.find(({ type }) => type.name !== 'null')?.type ?? types.null, 'coalesce', ...typed);
};

const extreme =
  (comparison: 'less' | 'greater'): Body =>
  (...args) =>
    args.reduce((best, next) => choose(or(test('is_null', best), compare(comparison, next, best)), next, best));

const rounding =
  (operation: 'floor' | 'ceil'): Body =>
  (number) =>
    number.type.name === 'integer' ? number : call(number.type, operation, number);

const substring: Body = (whole, start, length?) => {
  const from = Math.max(0, written(start) - 1);
  return call(
    types.string,
    'slice',
    whole,
    integer(from),
    integer(length ? Math.max(0, written(length)) : 2 ** 31 - 1 - from),
  );
};

const clockPart =
  (operation: Operation): Body =>
  (moment) =>
    call(types.integer, operation, moment.type.name === 'date' ? converted(moment, types.timestamp) : ofMoment(moment));

export const functions: Readonly<Record<string, Body>> = {
  length: (value) => call(types.integer, value.type.name === 'list' ? 'list_length' : 'length', value),
  lower: gives(types.string, 'lower'),
  upper: gives(types.string, 'upper'),
  trim: gives(types.string, 'trim'),
  concat: (...args) =>
    args.map((arg) => coalesce(asText(arg), text(''))).reduce((all, next) => call(types.string, 'concat', all, next)),
  substring,
  left: (whole, length) => substring(whole, integer(1), length),
  replace: (whole, part, other) =>
    constantOf(part) && constantOf(other) !== undefined
      ? call(types.string, 'replace', whole, part, other)
      : unprintable(),
  starts_with: gives(types.boolean, 'starts_with'),
  ends_with: gives(types.boolean, 'ends_with'),
  contains: gives(types.boolean, 'contains'),
  regexp_matches: (whole, pattern) => test('search', whole, pattern, text('none')),
  abs: (number) => call(number.type, 'abs', widened(number)),
  round: (number, digits = integer(0)) =>
    written(digits) < 0
      ? unprintable()
      : number.type.name === 'integer'
        ? number
        : call(number.type, 'round', number, digits),
  floor: rounding('floor'),
  ceil: rounding('ceil'),
  mod: (number, divisor) => calculate('%', number, divisor),
  sqrt: (number) => call(types.float, 'sqrt', converted(number, types.float)),
  is_nan: (number) => test('is_nan', converted(number, types.float)),
  year: (moment) => call(types.integer, 'year', ofMoment(moment)),
  month: (moment) => call(types.integer, 'month', ofMoment(moment)),
  day: (moment) => call(types.integer, 'day', ofMoment(moment)),
  day_of_week: (moment) => call(types.integer, 'day_of_week', ofMoment(moment)),
  hour: clockPart('hour'),
  minute: clockPart('minute'),
  second: clockPart('second'),
  now: () => now,
  today: () => asDate(now),
  date: asDate,
  date_diff: (unit, from, to) =>
    /^days?$/i.test(String(constantOf(unit)))
      ? call(types.integer, 'days_between', asDate(to), asDate(from))
      : unprintable(),
  list_length: gives(types.integer, 'list_length'),
  list_count_distinct: (list) =>
    list.type.name === 'list' && !['json', 'list'].includes(list.type.items.name)
      ? call(types.integer, 'list_count_distinct', list)
      : unprintable(),
  list_contains: (list, item) =>
    list.type.name === 'list' ? test('list_contains', list, converted(item, list.type.items)) : unprintable(),
  list_sum: (list) => (list.type.name === 'list' ? call(list.type.items, 'list_sum', list) : unprintable()),
  coalesce,
  nullif: (value, other) => choose(compare('equal', value, other), literal(types.null, null), value),
  if: choose,
  least: extreme('less'),
  greatest: extreme('greater'),
};
