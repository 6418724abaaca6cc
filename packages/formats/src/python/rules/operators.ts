// Python mixes types less freely than SQL: a Decimal and a float do not add, nor do a date and a datetime compare.

import {
  build,
  type Comparison,
  literalValue,
  type TypedExpression,
  types,
  type ValueType,
} from '@schema-studio/schema';
import { isValue, rangeIn, scaleOf } from '../../expressions/inspect.ts';
import { rulesFor } from '../../expressions/print.ts';
import { unprintable } from '../../shared/unprintable.ts';
import { literalOf } from '../literals.ts';
import { and, call, FALSE, not, or, test } from './build.ts';

export type Rewrite = (...args: TypedExpression[]) => TypedExpression;

const decimal = (scale: number): ValueType => ({ name: 'decimal', precision: 38, scale });
const isZoned = (type: ValueType): boolean => type.name === 'timestamp' && type.zoned === true;

export function converted(node: TypedExpression, type: ValueType): TypedExpression {
  if (node.kind === 'literal') {
    if (node.value === null) return node;
    return node.type.name === type.name && type.name !== 'timestamp' ? node : literalOf(node.value, type);
  }
  if (type.name === 'timestamp' && isZoned(node.type) && !isZoned(type)) return call(type, 'to_naive', node);
  if (node.type.name === type.name) return node;
  if (type.name === 'float') return call(type, 'to_float', node);
  if (type.name === 'decimal') return call(decimal(0), 'to_decimal', node);
  return type.name === 'timestamp' && node.type.name === 'date' ? call(type, 'to_timestamp', node) : unprintable();
}

function commonType(nodes: readonly TypedExpression[]): ValueType {
  const typed = nodes.filter(({ type }) => type.name !== 'null');
  const type = typed[0]?.type ?? types.null;
  if (type.name === 'json' || type.name === 'list') unprintable();
  const has = (name: string): boolean => typed.some((node) => node.type.name === name);
  if (build.isNumber(type))
    return has('float') ? types.float : has('decimal') ? decimal(Math.max(...typed.map(scaleOf))) : type;
  if (type.name !== 'date' && type.name !== 'timestamp') return type;
  const cells = typed.filter(({ kind }) => kind !== 'literal');
  if (cells.length > 0 && cells.every((node) => isZoned(node.type))) return { name: 'timestamp', zoned: true };
  const hasTime =
    has('timestamp') ||
    typed.some((node) => node.kind === 'literal' && converted(node, types.date).type.name !== 'date');
  return hasTime ? types.timestamp : types.date;
}

export function unified(nodes: readonly TypedExpression[]): TypedExpression[] {
  const type = commonType(nodes);
  return nodes.map((node) => converted(node, type));
}

/** Whole numbers are compared with a fraction as they are. */
function comparable([subject = FALSE, ...others]: readonly TypedExpression[]): TypedExpression[] {
  const isPlain = subject.type.name === 'integer' && others.every(({ kind }) => kind === 'literal');
  return isPlain ? [subject, ...others.map((other) => converted(other, types.integer))] : unified([subject, ...others]);
}

const notNan = (nodes: readonly TypedExpression[]): TypedExpression[] =>
  nodes
    .filter(({ kind, type }) => kind !== 'literal' && type.name === 'float')
    .map((node) => not(test('is_nan', node)));

export function compare(comparison: Comparison, left: TypedExpression, right: TypedExpression): TypedExpression {
  const isMultiple =
    left.kind === 'call' &&
    left.operation === 'remainder' &&
    left.type.name === 'integer' &&
    literalValue(right) === '0' &&
    /^(not_)?equal/.test(comparison);
  const sides = comparable([isMultiple ? { ...left, operation: 'modulo' } : left, right]);
  const result = test(comparison, ...sides);
  return comparison === 'not_equal' ? and(result, ...notNan(sides)) : result;
}

function among(subject: TypedExpression, options: readonly TypedExpression[], wanted: boolean): TypedExpression {
  if (!options.every(isValue)) return or(...options.map((option) => compare('equal', subject, option)));
  const isPossible = (side: TypedExpression): boolean => subject.type.name !== 'integer' || side.type.name !== 'float';
  const sides = comparable([subject, ...options]).filter(isPossible);
  return wanted ? test('in', ...sides) : and(not(test('in', ...sides)), ...notNan(sides));
}

/** Data frames compute narrow integers in their own width, and overflow. */
export function widened(node: TypedExpression): TypedExpression {
  const isNarrow =
    node.kind === 'call'
      ? /length|distinct|^(year|month|day|hour|minute|second|day_of_week)$/.test(node.operation)
      : 'field' in node && /^int(8|16|32)$/.test(node.field.type);
  return isNarrow ? call(types.integer, 'to_int64', node) : node;
}

function calculateTime(operator: string, left: TypedExpression, right: TypedExpression): TypedExpression {
  const pair = `${left.type.name} ${right.type.name}`;
  if (operator !== 'add' && operator !== 'subtract') return unprintable();
  if (pair === 'date integer')
    return call(types.date, 'add_days', left, operator === 'add' ? right : call(types.integer, 'negate', right));
  if (right.type.name === 'duration') {
    const start = left.type.name === 'date' ? converted(left, types.timestamp) : left;
    return call(start.type, operator, start, right);
  }
  if (operator === 'add') return /^(duration|integer) /.test(pair) ? calculateTime('add', right, left) : unprintable();
  const sides = unified([left, right]);
  if (sides[0]?.type.name === 'date') return call(types.integer, 'days_between', ...sides);
  return sides[0]?.type.name === 'timestamp' ? call(types.duration, 'subtract', ...sides) : unprintable();
}

function calculate(operator: string, left: TypedExpression, right: TypedExpression): TypedExpression {
  if (!build.isNumber(left.type) || !build.isNumber(right.type)) return calculateTime(operator, left, right);
  const type = operator === 'divide' ? types.float : commonType([left, right]);
  const sides = [left, right].map((side) =>
    type.name === 'float' && side.type.name === 'integer' && side.kind !== 'literal'
      ? side
      : converted(widened(side), type),
  );
  const isProduct = operator === 'multiply' && type.name === 'decimal';
  return call(isProduct ? decimal(scaleOf(left) + scaleOf(right)) : type, operator, ...sides);
}

/** A range of one value is that value. */
function conjunction(...sides: TypedExpression[]): TypedExpression {
  const range = rangeIn(sides);
  const isPoint =
    range?.includesMin && range.includesMax && isValue(range.min) && range.min.value === literalValue(range.max);
  return isPoint ? test('equal', range.value, range.min) : and(...sides);
}

const comparisons = ['equal', 'not_equal', 'less', 'less_or_equal', 'greater', 'greater_or_equal'] as const;
const calculations = ['add', 'subtract', 'multiply', 'divide', 'remainder'];

export const operators: Readonly<Record<string, Rewrite | undefined>> = {
  ...rulesFor(
    comparisons,
    (name): Rewrite =>
      (left, right) =>
        compare(name, left, right),
  ),
  ...rulesFor(
    calculations,
    (name): Rewrite =>
      (left, right) =>
        calculate(name, left, right),
  ),
  and: conjunction,
  or,
  not_distinct: (left, right) => {
    const [one, other] = [test('is_null', left), test('is_null', right)];
    return or(and(one, other), and(not(one), not(other), compare('equal', left, right)));
  },
  in: (subject, ...options) => among(subject, options, true),
  not_in: (subject, ...options) => among(subject, options, false),
  negate: (value) =>
    isValue(value)
      ? build.literal(value.type, `-${value.value}`.replace('--', ''))
      : call(value.type, 'negate', widened(value)),
};
