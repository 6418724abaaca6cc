// The typed expression tree: a rule in the terms that a person would write, with its names resolved and its types known.
// Users' expressions and the catalogue's checks give it, the engine lowers it, and the readable exports print it.
import type { ColumnType } from '../column-type.ts';
import { valueTypeOf } from '../conversion/convert.ts';
import type { Field } from '../document/schema.ts';
import type { Literal, ValueType } from '../expression/tree.ts';
import type { PathStep } from '../language/syntax.ts';

/** A declared column, or a field `of` a struct. A `variable` is the value under check, or the item of a list. */
export interface FieldReference {
  readonly kind: 'field' | 'variable';
  readonly type: ValueType;
  readonly name: string;
  readonly field: Field;
  readonly nullable: boolean;
  readonly of?: FieldReference;
}

/** A value without a declaration: a source's column, `$value` in a transform, or a parameter of an exported job. */
export interface UndeclaredReference {
  readonly kind: 'source' | 'parameter';
  readonly type: ValueType;
  readonly name: string;
  readonly untyped?: boolean;
}

export interface Call {
  readonly kind: 'call';
  readonly type: ValueType;
  /** The name of an operator, a function or an aggregate of the catalogue. An export may add its own. */
  readonly operation: string;
  readonly args: readonly TypedExpression[];
  /** Of `cast` and `try_cast`. */
  readonly target?: ColumnType;
  /** Of `path`: into a list, a map or untyped data. */
  readonly steps?: readonly PathStep[];
  readonly untyped?: boolean;
  /** Set where the call is used more than once, so that the engine computes it once for each row. */
  readonly shared?: boolean;
}

export type TypedExpression = Literal | FieldReference | UndeclaredReference | Call;

export function fieldReference(field: Field, name: string, of?: FieldReference): FieldReference {
  const nullable = field.nullable || ('required' in field && !field.required);
  return { kind: 'field', type: valueTypeOf(field), name, field, nullable, ...(of && { of }) };
}

export const variableReference = (field: Field, name: string, nullable = field.nullable): FieldReference => ({
  ...fieldReference(field, name),
  kind: 'variable',
  nullable,
});

/** Whether the value is text that has no type yet, so that each use converts it to what it needs. */
export function isUntyped(node: TypedExpression): boolean {
  if ('field' in node) return node.field.type === 'any' && node.field.default === undefined;
  return node.kind !== 'literal' && node.untyped === true;
}

/** A literal's value; undefined for any other node. */
export const literalValue = (node: TypedExpression | undefined): Literal['value'] | undefined =>
  node?.kind === 'literal' ? node.value : undefined;

export const isCall = <Operation extends string>(
  node: TypedExpression | undefined,
  ...operations: readonly Operation[]
): node is Call & { readonly operation: Operation } =>
  node?.kind === 'call' && operations.includes(node.operation as Operation);

/** Whether the test is true of the node, or of any node below it. */
export const someNode = (node: TypedExpression, test: (node: TypedExpression) => boolean): boolean =>
  test(node) || (node.kind === 'call' && node.args.some((arg) => someNode(arg, test)));

/** The declared columns that an expression reads. */
export function columnsIn(node: TypedExpression): FieldReference[] {
  if (node.kind === 'call') return node.args.flatMap(columnsIn);
  if (node.kind !== 'field') return [];
  return node.of ? columnsIn(node.of) : [node];
}

export function isSameExpression(one: TypedExpression | undefined, other: TypedExpression | undefined): boolean {
  if (!one || !other || one === other) return one === other;
  if (one.kind === 'literal') return one.value === literalValue(other);
  if ('field' in one)
    return (
      'field' in other && one.name === other.name && one.field === other.field && isSameExpression(one.of, other.of)
    );
  if (one.kind !== 'call') return other.kind === one.kind && other.name === one.name;
  return (
    isCall(other, one.operation) &&
    JSON.stringify([one.target, one.steps]) === JSON.stringify([other.target, other.steps]) &&
    one.args.length === other.args.length &&
    one.args.every((arg, index) => isSameExpression(arg, other.args[index]))
  );
}
