import { aggregate, call, cast, FALSE, isFalse, nullAsFalse, toExpression, when } from '../expression/build.ts';
import { type Expression, types } from '../expression/tree.ts';
import { typedOperand } from '../lowering/operand.ts';
import { applyOperation, type Lower } from '../typed/operation.ts';
import type { TypedExpression } from '../typed/tree.ts';

export interface AggregateFunction {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly description: string;
  readonly takesNumbers: boolean;
  build(value: Expression): Expression;
}

const ofFloats = (name: 'mean' | 'stddev' | 'median', description: string, aliases?: string[]): AggregateFunction => ({
  name,
  ...(aliases && { aliases }),
  description,
  takesNumbers: true,
  build: (value) => aggregate(name, cast(value, types.float)),
});

/** The functions of an `aggregate` check. All of them leave out nulls. */
export const aggregateFunctions: readonly AggregateFunction[] = [
  {
    name: 'count',
    description: 'How many values are not null. `count(*)` counts rows, and `count(DISTINCT x)` different values.',
    takesNumbers: false,
    build: (value) => aggregate('count', value),
  },
  {
    name: 'sum',
    description: 'The total, exact for whole numbers and decimals.',
    takesNumbers: true,
    build: (value) => aggregate('sum', value),
  },
  { name: 'min', description: 'The least value.', takesNumbers: false, build: (value) => aggregate('min', value) },
  { name: 'max', description: 'The greatest value.', takesNumbers: false, build: (value) => aggregate('max', value) },
  ofFloats('mean', 'The arithmetic mean.', ['avg']),
  ofFloats('median', 'The middle value, or the mean of the middle two.'),
  ofFloats('stddev', 'The standard deviation of a sample.', ['std']),
];

export function findAggregate(name: string): AggregateFunction | undefined {
  const wanted = name.toLowerCase();
  return aggregateFunctions.find((entry) => entry.name === wanted || entry.aliases?.includes(wanted));
}

/** Undefined for an operation that is not an aggregate. `count` without an argument counts rows. */
export function aggregateLowering(operation: string): Lower | undefined {
  const build =
    operation === 'count_distinct'
      ? (value: Expression): Expression => aggregate(operation, value)
      : findAggregate(operation)?.build;
  if (!build) return undefined;
  return ([{ value, fault } = typedOperand(toExpression(1))]) =>
    typedOperand(
      build(value),
      isFalse(fault) ? FALSE : nullAsFalse(call('greater', aggregate('count', when(fault, 1)), 0)),
    );
}

export const isAggregate = (node: TypedExpression): boolean =>
  node.kind === 'call' && aggregateLowering(node.operation) !== undefined;

export const callAggregate = (operation: string, args: readonly TypedExpression[]): TypedExpression =>
  applyOperation(operation, aggregateLowering(operation) as Lower, args);
