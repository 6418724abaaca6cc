// SQL's three-valued logic as plain true and false: each comparison gets a guard for what may be null in it.
import { type Call, literalValue, type TypedExpression, typed } from '@schema-studio/schema';
import { unprintable } from '../../shared/unprintable.ts';
import { and, call, FALSE, not, or, TRUE, test } from './build.ts';

const isLogical = (
  node: TypedExpression,
): node is Call & { operation: 'and' | 'or' | 'not' | 'is_null' | 'is_present' } =>
  node.kind === 'call' && ['and', 'or', 'not', 'is_null', 'is_present'].includes(node.operation);

/** The condition under which the node is null. */
export function isNull(node: TypedExpression): TypedExpression {
  if (node.kind === 'literal') return node.value === null ? TRUE : FALSE;
  if (node.kind !== 'call' && !('field' in node)) return unprintable();
  if (node.kind !== 'call') return or(node.of ? isNull(node.of) : FALSE, node.nullable ? test('is_null', node) : FALSE);
  const [first = TRUE, second = TRUE, third = TRUE] = node.args;
  const inputs = (): TypedExpression => or(...node.args.map(isNull));
  switch (node.operation) {
    case 'is_null':
    case 'is_present':
      return FALSE;
    case 'and':
    case 'or':
      return literalValue(inputs()) === false ? FALSE : and(not(isTrue(node)), not(isFalse(node)));
    case 'coalesce':
      return and(...node.args.map(isNull));
    case 'if':
      return or(and(isTrue(first), isNull(second)), and(not(isTrue(first)), isNull(third)));
    case 'divide':
    case 'remainder':
    case 'modulo':
      if (second.kind === 'literal') return Number(second.value) === 0 ? TRUE : inputs();
      return or(inputs(), test('equal', plainValue(second), typed.integer(0)));
    case 'sqrt':
      return or(inputs(), test('less', plainValue(first), typed.integer(0)));
    default:
      return inputs();
  }
}

export function choice(condition: TypedExpression, one: TypedExpression, other: TypedExpression): TypedExpression {
  if (condition.kind === 'literal') return condition.value ? one : other;
  return call(one.type.name === 'null' ? other.type : one.type, 'if', condition, one, other);
}

/** The node's value, which may be evaluated only where `isNull` is false. */
function plainValue(node: TypedExpression): TypedExpression {
  if (node.kind !== 'call') return node;
  if (isLogical(node)) return isTrue(node);
  const [first = TRUE, second = TRUE, third = TRUE] = node.args;
  if (node.operation === 'if') return choice(isTrue(first), plainValue(second), plainValue(third));
  if (node.operation !== 'coalesce') return { ...node, args: node.args.map(plainValue) };
  return node.args
    .slice(0, -1)
    .reduceRight((rest, one) => choice(not(isNull(one)), plainValue(one), rest), plainValue(node.args.at(-1) ?? first));
}

/** The node's value for every row, null included. */
export function valueOrNull(node: TypedExpression): TypedExpression {
  return node.kind === 'call' ? choice(not(isNull(node)), plainValue(node), typed.NULL) : node;
}

function is(wanted: boolean, node: TypedExpression): TypedExpression {
  if (!isLogical(node)) {
    if (node.kind === 'call' && node.operation === 'if') {
      const [condition = TRUE, one = TRUE, other = TRUE] = node.args;
      return or(and(isTrue(condition), is(wanted, one)), and(not(isTrue(condition)), is(wanted, other)));
    }
    return and(not(isNull(node)), wanted ? plainValue(node) : not(plainValue(node)));
  }
  const [first = TRUE] = node.args;
  if (node.operation === 'not') return is(!wanted, first);
  if (node.operation === 'and' || node.operation === 'or')
    return ((node.operation === 'and') === wanted ? and : or)(...node.args.map((side) => is(wanted, side)));
  return (node.operation === 'is_null') === wanted ? isNull(first) : not(isNull(first));
}

/** Where the condition is true. */
export const isTrue = (condition: TypedExpression): TypedExpression => is(true, condition);
/** Where the condition is false, and so not null. */
export const isFalse = (condition: TypedExpression): TypedExpression => is(false, condition);
