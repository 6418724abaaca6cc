// An operation is defined by how it is lowered, and that also gives the type of a call.
import { type Cell, valueKinds } from '../conversion/cell.ts';
import { convertPart } from '../conversion/part.ts';
import { column, isFalse } from '../expression/build.ts';
import { types } from '../expression/tree.ts';
import { LoweringContext, untypedNumberTypes } from '../lowering/context.ts';
import { type Operand, ofCell, ofPart, typedOperand } from '../lowering/operand.ts';
import { type Call, isUntyped, type TypedExpression } from './tree.ts';

export type CallOptions = Pick<Call, 'target' | 'steps'>;

/** Gets arguments whose types have been checked. It may still reject them, with a `SchemaError`. */
export type Lower = (operands: readonly Operand[], context: LoweringContext, options: CallOptions) => Operand;

/** A cell that could hold anything. */
export const placeholderCell = (name: string): Cell => ({
  text: column(name, types.string),
  kind: column(`${name} kind`, types.string),
  kinds: valueKinds,
});

const anyCell = placeholderCell('any');

function placeholder(node: TypedExpression, { steps }: CallOptions): Operand {
  if (node.kind === 'literal') return typedOperand(node);
  if (steps && 'field' in node) return ofPart(convertPart(anyCell, node.field));
  return isUntyped(node) ? ofCell(anyCell) : typedOperand(column('placeholder', node.type));
}

/** Makes a call, and finds its type by lowering it on placeholders. A constant result takes the call's place. */
export function applyOperation(
  operation: string,
  lower: Lower,
  args: readonly TypedExpression[],
  options: CallOptions = {},
): TypedExpression {
  // Untyped numbers are checked as decimals: an operation that accepts one also accepts an integer and a float.
  const context = new LoweringContext(untypedNumberTypes[1]);
  const { value, fault, cell } = lower(
    args.map((arg) => placeholder(arg, options)),
    context,
    options,
  );
  if (value.kind === 'literal' && isFalse(fault) && args.every(({ kind }) => kind === 'literal')) return value;
  return { kind: 'call', type: value.type, operation, args, ...options, ...(cell && { untyped: true }) };
}
