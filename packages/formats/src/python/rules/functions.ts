// The functions whose calls must be rewritten for Python.

import { literalValue, type TypedExpression, typed, types } from '@schema-studio/schema';
import { unprintable } from '../../shared/unprintable.ts';
import { call, or, test } from './build.ts';
import { compare, converted, type Rewrite, unified, widened } from './operators.ts';

const { integer, text } = typed;

const asDatetime = (datetime: TypedExpression): TypedExpression =>
  datetime.kind === 'literal' ? converted(datetime, types.timestamp) : datetime;
const literalNumber = (node: TypedExpression | undefined): number => Number(literalValue(node) ?? unprintable());
const now = call({ name: 'timestamp', zoned: true }, 'now');

export function asText(node: TypedExpression): TypedExpression {
  if (node.type.name === 'integer') return call(types.string, 'to_text', node);
  return node.type.name === 'string' ? node : unprintable();
}

export const asDate = (datetime: TypedExpression): TypedExpression =>
  datetime.type.name === 'date' ? datetime : call(types.date, 'to_date', asDatetime(datetime));

const joined = (parts: readonly TypedExpression[]): TypedExpression =>
  parts.reduce((all, next) => call(types.string, 'concat', all, next));

const choose: Rewrite = (condition, ...results) => {
  const values = unified(results);
  return call(values.find(({ type }) => type.name !== 'null')?.type ?? types.null, 'if', condition, ...values);
};

const firstTrue: Rewrite = (condition, ...rest) =>
  rest.length === 0 ? condition : choose(condition, ...rest.slice(0, 1), firstTrue(...rest.slice(1)));

const coalesce: Rewrite = (...args) => {
  const values = unified(args);
  return call(values.find(({ type }) => type.name !== 'null')?.type ?? types.null, 'coalesce', ...values);
};

const extreme =
  (comparison: 'less' | 'greater'): Rewrite =>
  (...args) =>
    args.reduce((best, next) => choose(or(test('is_null', best), compare(comparison, next, best)), next, best));

const rounding =
  (operation: 'floor' | 'ceil'): Rewrite =>
  (number) =>
    number.type.name === 'integer' ? number : call(number.type, operation, number);

const substring: Rewrite = (whole, start, length?) => {
  const from = Math.max(0, literalNumber(start) - 1);
  const count = length ? Math.max(0, literalNumber(length)) : 2 ** 31 - 1 - from;
  return call(types.string, 'slice', whole, integer(from), integer(count));
};

export const asTimestamp = (datetime: TypedExpression): TypedExpression =>
  datetime.type.name === 'date' ? converted(datetime, types.timestamp) : asDatetime(datetime);

export const functions: Readonly<Record<string, Rewrite | undefined>> = {
  length: (value) => call(types.integer, value.type.name === 'list' ? 'list_length' : 'length', value),
  concatenate: (...args) => joined(args.map(asText)),
  concat: (...args) => joined(args.map((arg) => coalesce(asText(arg), text('')))),
  substring,
  left: (whole, length) => substring(whole, integer(1), length),
  replace: (whole, part, other) =>
    literalValue(part) && literalValue(other) !== undefined
      ? call(types.string, 'replace', whole, part, other)
      : unprintable(),
  abs: (number) => call(number.type, 'abs', widened(number)),
  round: (number, digits = integer(0)) =>
    literalNumber(digits) < 0
      ? unprintable()
      : number.type.name === 'integer'
        ? number
        : call(number.type, 'round', number, digits),
  floor: rounding('floor'),
  ceil: rounding('ceil'),
  now: () => now,
  date: asDate,
  date_diff: (unit, from, to) =>
    /^days?$/i.test(String(literalValue(unit)))
      ? call(types.integer, 'days_between', asDate(to), asDate(from))
      : unprintable(),
  list_count_distinct: (list) =>
    list.type.name === 'list' && !['json', 'list'].includes(list.type.items.name)
      ? call(types.integer, 'list_count_distinct', list)
      : unprintable(),
  list_contains: (list, item) =>
    list.type.name === 'list' ? test('list_contains', list, converted(item, list.type.items)) : unprintable(),
  list_sum: (list) => (list.type.name === 'list' ? call(list.type.items, 'list_sum', list) : unprintable()),
  case: firstTrue,
  coalesce,
  least: extreme('less'),
  greatest: extreme('greater'),
};
