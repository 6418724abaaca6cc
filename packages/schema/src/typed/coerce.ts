// Checks that values fit their use. Untyped text gets a conversion, and a text literal becomes the date that it meets.
import { type Operator, operators } from '../catalogue/operators.ts';
import { column, isNumber, nullOf } from '../expression/build.ts';
import { commonType } from '../expression/compare.ts';
import { literalFor } from '../expression/literals.ts';
import { types } from '../expression/tree.ts';
import { SchemaError, type Span, within } from '../schema-error.ts';
import { describe, type Need, needFor, needNames, needTypes } from './needs.ts';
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

const isTemporal = (need: Need): boolean => need === 'datetime' || need === 'time' || need === 'duration';

/** The value as what `use` needs. A value of another type is an error. */
export function coerce(node: TypedExpression, need: Need, use: string, span?: Span): TypedExpression {
  if (isUntyped(node)) return operator(`as_${need}`, node);
  const { type } = node;
  if (type.name === 'null') return nullOf(needTypes[need]);
  const text = textOfLiteral(node);
  if (text !== undefined && isTemporal(need)) return within(span, () => literalFor(text, needTypes[need]));
  const has = needFor(type);
  if (has === need || (need === 'integer' && type.name === 'integer')) return node;
  if (need === 'numbers' && type.name === 'list' && isNumber(type.items)) return node;
  const hint = has === 'text' && need === 'number' ? ' Use CAST to convert it.' : '';
  const found = need === 'integer' && has === 'number' ? 'may have a fraction' : `is ${describe(type)}`;
  throw new SchemaError(
    `${use} needs ${needNames[need]}, but this ${found}.${hint}`,
    span && { from: span.from, to: span.to },
  );
}

/** For values that are compared, or stand for one another. Numbers keep their own types, and so do dates beside timestamps. */
export function unify(nodes: readonly TypedExpression[]): TypedExpression[] {
  const typed = nodes.filter((node) => !isUntyped(node) && !isNullLiteral(node));
  const type = (typed.find((node) => textOfLiteral(node) === undefined) ?? typed[0])?.type ?? types.string;
  const need = needFor(type) ?? 'text';
  const unified = nodes.map((node) => {
    if (isUntyped(node)) return operator(`as_${need}`, node);
    const text = textOfLiteral(node);
    return text !== undefined && isTemporal(need) ? literalFor(text, type) : node;
  });
  if (commonType(unified.map((node) => column('placeholder', node.type)))) return unified;
  const odd = unified.find((node) => !isNullLiteral(node) && needFor(node.type) !== need);
  throw new SchemaError(
    `These cannot be used together: one is ${describe(type)}, another ${describe(odd?.type ?? type)}.`,
  );
}

/** For the results of a choice, which stay untyped if all are. */
export function unifyResults(nodes: readonly TypedExpression[]): readonly TypedExpression[] {
  return nodes.every((node) => isUntyped(node) || isNullLiteral(node)) ? nodes : unify(nodes);
}
