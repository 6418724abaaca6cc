// The operators of the typed tree, and how each is lowered. `typed/build.ts` checks their arguments.
import type { ColumnType } from '../column-type.ts';
import {
  and,
  coalesce,
  concat,
  constantOf,
  isFalse,
  isNull,
  not,
  nullOf,
  or,
  regexSearch,
  share,
  someItem,
  toExpression,
  when,
} from '../expression/build.ts';
import { among, type Comparison, compare } from '../expression/compare.ts';
import { types } from '../expression/tree.ts';
import type { Arithmetic } from '../language/syntax.ts';
import { arithmetic } from '../lowering/arithmetic.ts';
import { castOperand } from '../lowering/cast.ts';
import { compareNaturally } from '../lowering/natural-order.ts';
import { follow } from '../lowering/navigate.ts';
import { faultOf, type Operand, typedOperand } from '../lowering/operand.ts';
import { listOperand, select } from '../lowering/select.ts';
import { groupPattern, likePattern } from '../pattern.ts';
import type { TypeCategory } from '../typed/categories.ts';
import type { Lower } from '../typed/operation.ts';

type Context = Parameters<Lower>[1];

const unary =
  (lower: (operand: Operand, context: Context, options: Parameters<Lower>[2]) => Operand): Lower =>
  ([operand], context, options) =>
    lower(operand as Operand, context, options);
const binary =
  (lower: (left: Operand, right: Operand) => Operand): Lower =>
  ([left, right]) =>
    lower(left as Operand, right as Operand);

/** If one operand decides the result, a fault in another is ignored. */
const connective =
  (connect: typeof and): Lower =>
  (sides) => {
    const fault = faultOf(sides);
    const value = connect(...sides.map((side) => when(side.fault, nullOf(types.boolean), side.value)));
    return isFalse(fault) ? typedOperand(value) : typedOperand(share(value), share(and(isNull(share(value)), fault)));
  };

function compared(comparison: Comparison, left: Operand, right: Operand): Operand {
  const value =
    left.cell && right.cell
      ? compareNaturally(comparison, left.cell, right.cell)
      : compare(comparison, left.value, right.value);
  return typedOperand(value, faultOf([left, right]));
}

const comparison = (name: Comparison): Lower => binary((left, right) => compared(name, left, right));
const calculation = (operator: Arithmetic): Lower => binary((left, right) => arithmetic(operator, left, right));
const conversion = (expected: TypeCategory): Lower => unary((operand, context) => context.convert(operand, expected));
const cast = (lenient: boolean): Lower =>
  unary((operand, context, { target }) => castOperand(operand, target as ColumnType, lenient, context));

/** Takes text and a literal, which `toPattern` turns into an RE2 pattern. */
const searching = (toPattern: (text: string) => string): Lower =>
  binary(({ value, fault }, pattern) =>
    typedOperand(regexSearch(value, toPattern(String(constantOf(pattern.value)))), fault),
  );

export const operators = {
  and: connective(and),
  or: connective(or),
  not: unary(({ value, fault }) => typedOperand(not(value), fault)),
  is_null: unary(({ value, fault }) => typedOperand(isNull(value), fault)),

  /** NaN fails each of these six. */
  equal: comparison('equal'),
  not_equal: comparison('not_equal'),
  less: comparison('less'),
  less_or_equal: comparison('less_or_equal'),
  greater: comparison('greater'),
  greater_or_equal: comparison('greater_or_equal'),
  not_distinct: binary((left, right) => {
    const equal = compared('equal', left, right);
    const areNull = [left, right].map((side) => isNull((side.unconverted ?? side).value));
    return typedOperand(coalesce(equal.value, and(...areNull)), equal.fault);
  }),
  /** A value, then the options. */
  in: (operands) => {
    const [subject = nullOf(types.null), ...options] = operands.map(({ value }) => value);
    const wanted = share(subject);
    const found = options.every(({ kind }) => kind === 'literal')
      ? among(wanted, options)
      : or(...options.map((option) => compare('equal', wanted, option)));
    return typedOperand(found, faultOf(operands));
  },
  /** A value, then literals. NaN fails it, as it does `in`. */
  not_in: (operands) => {
    const [subject = nullOf(types.null), ...options] = operands.map(({ value }) => value);
    return typedOperand(among(subject, options, false), faultOf(operands));
  },
  /** A list, then the item. */
  list_contains: binary((list, wanted) => {
    const [items, value] = [share(list.value), share(wanted.value)];
    const found = someItem(items, (item) => compare('equal', item, value));
    return typedOperand(when(or(isNull(items), isNull(value)), nullOf(types.boolean), found), faultOf([list, wanted]));
  }),

  like: searching((pattern) => likePattern(pattern, false)),
  ilike: searching((pattern) => likePattern(pattern, true)),
  /** An RE2 pattern that must match the whole text, its start, or any part. */
  matches_whole: searching((pattern) => `^${groupPattern(pattern)}$`),
  matches_start: searching((pattern) => `^${groupPattern(pattern)}`),
  matches_part: searching(groupPattern),

  add: calculation('+'),
  subtract: calculation('-'),
  multiply: calculation('*'),
  divide: calculation('/'),
  remainder: calculation('%'),
  negate: unary((operand) => arithmetic('*', typedOperand(toExpression(-1)), operand)),
  /** `||`. */
  concatenate: (parts, context) =>
    typedOperand(concat(...parts.map(({ value }) => context.text(value))), faultOf(parts)),

  list: (items) => listOperand(items),
  /** A condition, its result, and so on; last, the ELSE. */
  case: (operands) => {
    const isCondition = (index: number): boolean => index % 2 === 0 && index < operands.length - 1;
    return select(
      operands.filter((_, index) => isCondition(index)),
      operands.filter((_, index) => !isCondition(index)),
    );
  },
  path: unary((operand, _, { steps = [] }) => follow(operand, steps).operand),
  cast: cast(false),
  try_cast: cast(true),

  /** Conversions of untyped text. The type checker inserts these. */
  as_text: conversion('text'),
  as_number: conversion('number'),
  as_integer: conversion('integer'),
  as_boolean: conversion('boolean'),
  as_datetime: conversion('datetime'),
  as_time: conversion('time'),
  as_duration: conversion('duration'),
  as_list: conversion('list'),
  as_numbers: conversion('numbers'),
} satisfies Record<string, Lower>;

export type Operator = keyof typeof operators;
