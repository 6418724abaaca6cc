// Makes the nodes of a rule as Python has it: the typed tree, with the conversions that Python needs made explicit.
import {
  build,
  isSameExpression,
  literalValue,
  type TypedExpression,
  types,
  type ValueType,
} from '@schema-studio/schema';

export const [TRUE, FALSE] = [build.literal(types.boolean, true), build.literal(types.boolean, false)];

export const call = (type: ValueType, operation: string, ...args: TypedExpression[]): TypedExpression => ({
  kind: 'call',
  type,
  operation,
  args,
});
export const test = (operation: string, ...args: TypedExpression[]): TypedExpression =>
  call(types.boolean, operation, ...args);

function connect(operation: 'and' | 'or', given: readonly TypedExpression[]): TypedExpression {
  const [deciding, neutral] = operation === 'and' ? [FALSE, TRUE] : [TRUE, FALSE];
  const flat = given.flatMap((node) => (node.kind === 'call' && node.operation === operation ? node.args : [node]));
  if (flat.some((node) => literalValue(node) === deciding.value)) return deciding;
  const open = flat.filter(
    (node, index) =>
      literalValue(node) !== neutral.value && flat.findIndex((other) => isSameExpression(node, other)) === index,
  );
  return open.length > 1 ? test(operation, ...open) : (open[0] ?? neutral);
}
export const and = (...nodes: TypedExpression[]): TypedExpression => connect('and', nodes);
export const or = (...nodes: TypedExpression[]): TypedExpression => connect('or', nodes);

const opposites: Readonly<Record<string, string | undefined>> = {
  is_null: 'is_present',
  is_present: 'is_null',
  in: 'not_in',
  not_in: 'in',
  equal: 'not_equal',
  not_equal: 'equal',
  less: 'greater_or_equal',
  less_or_equal: 'greater',
  greater: 'less_or_equal',
  greater_or_equal: 'less',
};

export function not(node: TypedExpression): TypedExpression {
  if (node.kind === 'literal') return node.value === null ? node : build.literal(types.boolean, !node.value);
  if (node.kind !== 'call') return test('not', node);
  const { operation, args } = node;
  if (operation === 'not') return args[0] ?? node;
  if (operation === 'and' || operation === 'or') return (operation === 'and' ? or : and)(...args.map(not));
  // NaN is neither below a bound nor at or above it.
  const opposite = /less|greater/.test(operation) && args[0]?.type.name === 'float' ? undefined : opposites[operation];
  return opposite ? test(opposite, ...args) : test('not', node);
}
