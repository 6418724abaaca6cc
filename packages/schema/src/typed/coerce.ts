// Checks that values fit their use. Untyped text is converted, and a text literal is parsed where a date is expected.
import { type Operator, operators } from '../catalogue/operators.ts';
import { column, isNumber, nullOf } from '../expression/build.ts';
import { commonType } from '../expression/compare.ts';
import { literalFor } from '../expression/literals.ts';
import { types } from '../expression/tree.ts';
import { SchemaError, type Span, within } from '../schema-error.ts';
import { categoryNames, categoryOf, categoryTypes, describeType, type TypeCategory } from './categories.ts';
import { applyOperation } from './operation.ts';
import { isUntyped, literalValue, type TypedExpression } from './tree.ts';

/** An operator on arguments whose types have been checked. */
export const operator = (name: Operator, ...args: readonly TypedExpression[]): TypedExpression =>
  applyOperation(name, operators[name], args);

export const isNullLiteral = (node: TypedExpression): boolean => !isUntyped(node) && node.type.name === 'null';

export function textOfLiteral(node: TypedExpression): string | undefined {
  const value = node.type.name === 'string' ? literalValue(node) : undefined;
  return typeof value === 'string' ? value : undefined;
}

const isTemporal = (expected: TypeCategory): boolean =>
  expected === 'datetime' || expected === 'time' || expected === 'duration';

/** Coerces the value to the category that `use` expects. A value of another type is an error. */
export function coerce(node: TypedExpression, expected: TypeCategory, use: string, span?: Span): TypedExpression {
  if (isUntyped(node)) return operator(`as_${expected}`, node);
  const { type } = node;
  if (type.name === 'null') return nullOf(categoryTypes[expected]);
  const text = textOfLiteral(node);
  if (text !== undefined && isTemporal(expected)) return within(span, () => literalFor(text, categoryTypes[expected]));
  const has = categoryOf(type);
  if (has === expected || (expected === 'integer' && type.name === 'integer')) return node;
  if (expected === 'numbers' && type.name === 'list' && isNumber(type.items)) return node;
  const hint = has === 'text' && expected === 'number' ? ' Use CAST to convert it.' : '';
  const found = expected === 'integer' && has === 'number' ? 'may have a fraction' : `is ${describeType(type)}`;
  throw new SchemaError(
    `${use} needs ${categoryNames[expected]}, but this ${found}.${hint}`,
    span && { from: span.from, to: span.to },
  );
}

/**
 * For values that are compared, or are alternatives. Numbers keep their own types, and so do dates beside timestamps.
 */
export function unify(nodes: readonly TypedExpression[]): TypedExpression[] {
  const typed = nodes.filter((node) => !isUntyped(node) && !isNullLiteral(node));
  const type = (typed.find((node) => textOfLiteral(node) === undefined) ?? typed[0])?.type ?? types.string;
  const expected = categoryOf(type) ?? 'text';
  const unified = nodes.map((node) => {
    if (isUntyped(node)) return operator(`as_${expected}`, node);
    const text = textOfLiteral(node);
    return text !== undefined && isTemporal(expected) ? literalFor(text, type) : node;
  });
  if (commonType(unified.map((node) => column('placeholder', node.type)))) return unified;
  const odd = unified.find((node) => !isNullLiteral(node) && categoryOf(node.type) !== expected);
  throw new SchemaError(
    `These cannot be used together: one is ${describeType(type)}, another ${describeType(odd?.type ?? type)}.`,
  );
}

/** For the results of a choice, which stay untyped if all are. */
export function unifyResults(nodes: readonly TypedExpression[]): readonly TypedExpression[] {
  return nodes.every((node) => isUntyped(node) || isNullLiteral(node)) ? nodes : unify(nodes);
}
