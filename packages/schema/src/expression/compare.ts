import { and, call, cast, constantOf, FALSE, isIn, isNumber, literal, not, or, share, TRUE, when } from './build.ts';
import { type Expression, types, type ValueType } from './tree.ts';

export type Comparison = 'equal' | 'not_equal' | 'less' | 'less_or_equal' | 'greater' | 'greater_or_equal';

export const widestDecimal = 38;

/** The digits before and after the point that a number can have. A literal needs only its own. */
export function digitsIn(value: Expression): { whole: number; scale: number } {
  const { type } = value;
  if (type.name === 'decimal') return { whole: type.precision - type.scale, scale: type.scale };
  const digits = constantOf(value);
  return { whole: typeof digits === 'string' ? digits.replace('-', '').length : 19, scale: 0 };
}

/** The type that holds all these values, if there is one. */
export function commonType(values: readonly Expression[]): ValueType | undefined {
  const typed = values.filter(({ type }) => type.name !== 'null');
  const all = typed.map(({ type }) => type);
  const first = all[0] ?? types.null;
  if (typed.length > 0 && all.every(isNumber)) {
    if (all.some(({ name }) => name === 'float')) return types.float;
    if (all.every(({ name }) => name === 'integer')) return types.integer;
    const digits = typed.map(digitsIn);
    const scale = digits.reduce((most, one) => Math.max(most, one.scale), 0);
    const precision = scale + digits.reduce((most, one) => Math.max(most, one.whole), 0);
    return precision > widestDecimal ? types.float : { name: 'decimal', precision, scale };
  }
  if (all.every(({ name }) => name === first.name)) return first;
  const allDatesOrTimestamps = all.every(({ name }) => name === 'date' || name === 'timestamp');
  return allDatesOrTimestamps ? all.find(({ name }) => name === 'timestamp') : undefined;
}

/** Casts to a type from `commonType`. A literal stays a literal. */
export function widen(value: Expression, type: ValueType): Expression {
  if (value.kind !== 'literal' || typeof value.value !== 'string') return cast(value, type);
  const midnight = value.type.name === 'date' && type.name === 'timestamp';
  return literal(type, midnight ? `${value.value}T00:00:00` : value.value);
}

function isNan(value: Expression): Expression {
  if (value.type.name !== 'float') return FALSE;
  if (value.kind === 'literal') return value.value === 'NaN' ? TRUE : FALSE;
  return call('is_nan', value);
}

/** Compares two values that have a common type. NaN fails every comparison, where engines sort it above all. */
export function compare(comparison: Comparison, left: Expression, right: Expression): Expression {
  const type = commonType([left, right]) ?? left.type;
  if (type.name !== 'float') return call(comparison, widen(left, type), widen(right, type));
  const [one, other] = [share(left), share(right)];
  const result = call(comparison, widen(one, type), widen(other, type));
  const undecided = or(isNan(one), isNan(other));
  const hasLiteral = [one, other].some((side) => typeof constantOf(side) === 'string');
  return hasLiteral ? and(result, not(undecided)) : when(and(undecided, not(call('is_null', result))), FALSE, result);
}

/** Whether the value is among these literals or, if `wanted` is false, is not. NaN fails both. */
export function among(value: Expression, options: readonly Expression[], wanted = true): Expression {
  const type = commonType([value, ...options]) ?? value.type;
  const subject = type.name === 'float' ? share(value) : value;
  const found = isIn(
    widen(subject, type),
    options.map((option) => widen(option, type)),
  );
  return and(wanted ? found : not(found), not(isNan(subject)));
}
