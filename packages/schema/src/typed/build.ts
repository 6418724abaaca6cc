// Makes calls of the operators, and checks the types of their arguments. Functions are called with `callFunction`.
import { operators } from '../catalogue/operators.ts';
import type { ColumnType } from '../column-type.ts';
import { itemsOf, literal, nullOf } from '../expression/build.ts';
import type { Comparison } from '../expression/compare.ts';
import { literalFor, parseTimestamp } from '../expression/literals.ts';
import { type Literal, types } from '../expression/tree.ts';
import type { Arithmetic, PathStep } from '../language/syntax.ts';
import { SchemaError } from '../schema-error.ts';
import { categoryOf, describeType } from './categories.ts';
import { coerce, isNullLiteral, operator, textOfLiteral, unify, unifyResults } from './coerce.ts';
import { applyOperation } from './operation.ts';
import { fieldReference, isCall, isUntyped, type TypedExpression } from './tree.ts';

export const NULL = nullOf(types.null);
export const text = (value: string): Literal => literal(types.string, value);
export const integer = (value: number): Literal => literal(types.integer, String(value));

/** For a value that is used more than once. */
export const shared = (node: TypedExpression): TypedExpression =>
  node.kind === 'call' && !node.shared ? { ...node, shared: true } : node;

/** Leaves out the conditions that are undefined. */
export function and(...conditions: readonly (TypedExpression | undefined)[]): TypedExpression {
  const given = conditions.filter((condition) => condition !== undefined);
  return given.length === 1 && given[0] ? given[0] : operator('and', ...given);
}

/** Ordering compares dates, not their text: `day < '2024-03-01'` needs an untyped `day` as a date. */
function asTimestampIfIso(node: TypedExpression): TypedExpression {
  const given = textOfLiteral(node);
  return given !== undefined && parseTimestamp(given) ? literalFor(given, types.timestamp) : node;
}

export function compare(
  comparison: Comparison | 'not_distinct',
  left: TypedExpression,
  right: TypedExpression,
): TypedExpression {
  if (isUntyped(left) && isUntyped(right)) return operator(comparison, left, right);
  const ordersUntyped = /^(less|greater)/.test(comparison) && (isUntyped(left) || isUntyped(right));
  const sides = unify(ordersUntyped ? [left, right].map(asTimestampIfIso) : [left, right]);
  if (sides[0]?.type.name === 'json')
    throw new SchemaError(`Compare the fields of ${describeType(types.json)}, not the whole.`);
  return operator(comparison, ...sides);
}

export const isIn = (value: TypedExpression, options: readonly TypedExpression[]): TypedExpression =>
  operator('in', ...unify([value, ...options]));

export const isNotIn = (value: TypedExpression, options: readonly Literal[]): TypedExpression =>
  operator('not_in', ...unify([value, ...options]));

export function listContains(list: TypedExpression, item: TypedExpression): TypedExpression {
  const [wanted = item] = unify([item, { kind: 'source', name: 'item', type: itemsOf(list.type) }]);
  return operator('list_contains', list, wanted);
}

export const listOf = (items: readonly TypedExpression[]): TypedExpression => operator('list', ...unify(items));

const arithmeticOperators = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide', '%': 'remainder' } as const;

export function arithmetic(symbol: Arithmetic, left: TypedExpression, right: TypedExpression): TypedExpression {
  const coerceOperand = (node: TypedExpression, other: TypedExpression, isFirst: boolean): TypedExpression => {
    const otherCategory = isUntyped(other) ? undefined : categoryOf(other.type);
    if (textOfLiteral(node) !== undefined && otherCategory === 'datetime') return unify([node, other])[0] ?? node;
    if (!isUntyped(node) && !isNullLiteral(node)) return node;
    if (otherCategory === 'duration' && isFirst && symbol !== '*') return coerce(node, 'datetime', symbol);
    if (otherCategory === 'datetime') return coerce(node, symbol === '-' ? 'datetime' : 'integer', symbol);
    return coerce(node, 'number', symbol);
  };
  return operator(arithmeticOperators[symbol], coerceOperand(left, right, true), coerceOperand(right, left, false));
}

export const negate = (value: TypedExpression): TypedExpression =>
  operator('negate', isUntyped(value) || isNullLiteral(value) ? coerce(value, 'number', '-') : value);

/** CASE. `results` has one more item than `conditions`: the ELSE. */
export function caseOf(conditions: readonly TypedExpression[], results: readonly TypedExpression[]): TypedExpression {
  const args = unifyResults(results).flatMap((result, index) => [...conditions.slice(index, index + 1), result]);
  return operator('case', ...args);
}

export function cast(value: TypedExpression, target: ColumnType, lenient = false): TypedExpression {
  const name = lenient ? 'try_cast' : 'cast';
  return applyOperation(name, operators[name], [value], { target });
}

/** Declared struct fields become references, and the remaining steps become one `path` call. */
export function path(root: TypedExpression, steps: readonly PathStep[]): TypedExpression {
  const [step, ...rest] = steps;
  if (!step) return root;
  // A call has no declaration, so a path on a path is joined, and typed from the first one's root.
  if (isCall(root, 'path') && root.args[0] && root.steps?.every((one) => !('each' in one)))
    return path(root.args[0], [...root.steps, ...steps]);
  if ('field' in root && root.field.type === 'struct' && 'key' in step) {
    const member = root.field.fields.find(({ name }) => name === step.key);
    if (member) return path(fieldReference(member, member.name, root), rest);
  }
  return applyOperation('path', operators.path, [root], { steps });
}
