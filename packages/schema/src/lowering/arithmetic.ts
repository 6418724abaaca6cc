import { timestampFromMicroseconds } from '../conversion/temporal.ts';
import { and, call, cast, isNull, isNumber, isPresent, or, retype, share, typedCall } from '../expression/build.ts';
import { commonType, digitsIn, widen, widestDecimal } from '../expression/compare.ts';
import { microseconds } from '../expression/literals.ts';
import { type Expression, types, type ValueType } from '../expression/tree.ts';
import type { Arithmetic } from '../language/syntax.ts';
import { SchemaError } from '../schema-error.ts';
import { describeType } from '../typed/categories.ts';
import { faultOf, type Operand, typedOperand } from './operand.ts';

const named = { '+': 'add', '-': 'subtract', '*': 'multiply' } as const;

const decimal = (whole: number, scale: number): ValueType => ({
  name: 'decimal',
  precision: Math.min(widestDecimal, Math.max(1, whole + scale)),
  scale,
});

/** Whole numbers and decimals stay exact; only division, or a float, makes a float. */
export function calculate(operator: Arithmetic, left: Expression, right: Expression): Expression {
  if (operator === '/') return call('divide', widen(left, types.float), widen(right, types.float));
  const exact = left.type.name !== 'float' && right.type.name !== 'float';
  const common = commonType([left, right]) ?? types.float;
  const both = (type: ValueType): Expression[] => [widen(left, type), widen(right, type)];
  if (operator === '%') return call('remainder', ...both(common));
  if (!exact || common.name === 'integer') return call(named[operator], ...both(common));
  const [one, other] = [digitsIn(left), digitsIn(right)];
  if (operator !== '*') {
    return call(
      named[operator],
      ...both(decimal(Math.max(one.whole, other.whole) + 1, Math.max(one.scale, other.scale))),
    );
  }
  const scale = one.scale + other.scale;
  if (scale >= widestDecimal) return call('multiply', ...both(types.float));
  const factors = [widen(left, decimal(one.whole, one.scale)), widen(right, decimal(other.whole, other.scale))];
  return typedCall(decimal(one.whole + other.whole, scale), 'multiply', ...factors);
}

const isDateOrTimestamp = ({ name }: ValueType): boolean => name === 'date' || name === 'timestamp';

function countOf(value: Expression): Expression {
  return isDateOrTimestamp(value.type)
    ? call('to_microseconds', cast(value, types.timestamp))
    : retype(value, types.integer);
}

function calculateTime(operator: Arithmetic, left: Expression, right: Expression): Expression | undefined {
  const [one, other] = [left.type.name, right.type.name];
  if (operator === '/' && one === 'duration' && other === 'duration')
    return calculate('/', countOf(left), countOf(right));
  const count = (amount = countOf(right)): Expression => calculate(operator, countOf(left), amount);
  if (operator === '*')
    return [one, other].sort().join() === 'duration,integer' ? retype(count(), types.duration) : undefined;
  if (operator !== '+' && operator !== '-') return undefined;
  if (operator === '+' && isDateOrTimestamp(right.type) && !isDateOrTimestamp(left.type))
    return calculateTime('+', right, left);
  if (one === 'date' && other === 'integer')
    return cast(timestampFromMicroseconds(count(call('multiply', right, microseconds.day))), types.date);
  if (isDateOrTimestamp(left.type) && other === 'duration')
    return retype(timestampFromMicroseconds(count()), one === 'date' ? types.timestamp : left.type);
  if (one === 'duration' && other === 'duration') return retype(count(), types.duration);
  if (operator === '+') return undefined;
  if (one === 'date' && other === 'date') return call('quotient', count(), microseconds.day);
  const isSpan =
    (isDateOrTimestamp(left.type) && isDateOrTimestamp(right.type)) || (one === 'time' && other === 'time');
  return isSpan ? retype(count(), types.duration) : undefined;
}

/** For operands that have their types. A result that is out of range is a fault, never a silent null. */
export function arithmetic(operator: Arithmetic, left: Operand, right: Operand): Operand {
  const [one, other] = [share(left.value), share(right.value)];
  const result =
    isNumber(one.type) && isNumber(other.type) ? calculate(operator, one, other) : calculateTime(operator, one, other);
  if (!result) {
    const hint = operator === '+' && one.type.name === 'string' ? ' Use || to join text.' : '';
    throw new SchemaError(
      `${operator} does not work on ${describeType(one.type)} and ${describeType(other.type)}.${hint}`,
    );
  }
  if (result.type.name === 'float' || operator === '%') return typedOperand(result, faultOf([left, right]));
  const value = share(result);
  return typedOperand(value, share(or(faultOf([left, right]), and(isNull(value), isPresent(one), isPresent(other)))));
}
