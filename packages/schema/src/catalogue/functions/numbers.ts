import { call, caseWhen, cast, share, toExpression, typedCall } from '../../expression/build.ts';
import { compare, digitsIn, widestDecimal } from '../../expression/compare.ts';
import { type Expression, type Operation, types } from '../../expression/tree.ts';
import { operator } from '../../typed/coerce.ts';
import {
  composedFunction,
  constantText,
  defineFunction,
  type FunctionDefinition,
  operationFunction,
  type Parameter,
} from './define.ts';

const ofFloats = (names: string, parameters: Parameter[], description: string): FunctionDefinition =>
  defineFunction(names, parameters, description, (...values) =>
    call(names.split(' ')[0] as Operation, ...values.map((value) => cast(value, types.float))),
  );

/** Rounding up may add a digit before the point. A decimal result has no more places than were requested. */
function rounded(operation: 'round' | 'floor' | 'ceil', value: Expression, digits = 0): Expression {
  const args = operation === 'round' ? [digits] : [];
  if (value.type.name === 'integer' && digits >= 0) return value;
  if (value.type.name !== 'decimal') return call(operation, value, ...args);
  const { whole, scale } = digitsIn(value);
  const kept = Math.min(scale, Math.max(0, digits));
  const roomy = cast(value, { name: 'decimal', precision: Math.min(widestDecimal, whole + 1 + scale), scale });
  return typedCall(
    { name: 'decimal', precision: Math.min(widestDecimal, whole + 1 + kept), scale: kept },
    operation,
    roomy,
    ...args,
  );
}

export const numberFunctions: FunctionDefinition[] = [
  operationFunction('abs', ['number: number'], 'Without its sign.'),
  defineFunction(
    'round',
    ['number: number', 'digits: integer?'],
    'Rounded, with halves away from zero.',
    (value, digits?) =>
      rounded(
        'round',
        value,
        Math.max(-18, Math.min(widestDecimal, digits ? Number(constantText(digits, 'number of digits')) : 0)),
      ),
  ),
  defineFunction('floor', ['number: number'], 'Rounded down.', (value) => rounded('floor', value)),
  defineFunction('ceil ceiling', ['number: number'], 'Rounded up.', (value) => rounded('ceil', value)),
  composedFunction('mod', ['number: number', 'divisor: number'], 'The remainder, as `%` gives it.', (args) =>
    operator('remainder', ...args),
  ),
  defineFunction('sign', ['number: number'], '-1, 0 or 1.', (value) =>
    caseWhen(
      (['less', 'equal', 'greater'] as const).map((side, index) => [
        compare(side, share(value), toExpression(0)),
        index - 1,
      ]),
    ),
  ),
  ofFloats('sqrt', ['number: number'], 'The square root; null below zero.'),
  ofFloats('power pow', ['base: number', 'exponent: number'], 'The base to that power.'),
  ofFloats('exp', ['number: number'], 'e to that power.'),
  ofFloats('ln', ['number: number'], 'The natural logarithm; null unless above zero.'),
  ofFloats('is_nan isnan', ['number: number'], 'Whether it is NaN.'),
];
