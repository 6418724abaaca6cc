import type { z } from 'zod';
import type { Cell } from '../../conversion/cell.ts';
import { and, call, FALSE, isNull, nullAsFalse, share } from '../../expression/build.ts';
import type { Expression } from '../../expression/tree.ts';
import { quoteString } from '../../language/tokens.ts';
import { asCell, type Operand } from '../../lowering/operand.ts';
import { digitsOf, isNumeric, type Scalar, scalarText } from '../../scalar.ts';
import type { ArgumentsOf } from '../arguments.ts';
import type { Family } from '../types.ts';

export interface Transformed {
  readonly cell: Cell;
  /** Whether the value did not fit the transform. Never null. */
  readonly fault: Expression;
}

export interface TransformContext {
  readonly cell: Cell;
  /** Evaluates an expression in which `$value` is the cell. */
  evaluate(text: string): Operand;
  condition(text: string): Operand;
}

export interface TransformEntry<Shape extends z.ZodRawShape = z.ZodRawShape> {
  readonly title: string;
  /** One plain sentence for a person who fills in a form, with no key names. */
  readonly help: string;
  /** The reference text, in Markdown. */
  readonly description: string;
  readonly args: Shape;
  /** What it works on, where the value's type is known; anything, if left out. */
  readonly takes?: readonly Family[];
  /** What is wrong with a value that does not fit; it follows the column's name. */
  readonly errorMessage?: string;
  apply(args: ArgumentsOf<Shape>, context: TransformContext): Transformed;
}

export const defineTransform = <Shape extends z.ZodRawShape>(entry: TransformEntry<Shape>): TransformEntry<Shape> =>
  entry;

export const withoutFault = (cell: Cell): Transformed => ({ cell, fault: FALSE });

export const ofOperand = (operand: Operand): Transformed => ({ cell: asCell(operand), fault: operand.fault });

/** A null result from a non-empty input is a fault, so that no value becomes null silently. */
export function faultIfNulled(input: Cell, output: Cell): Transformed {
  return {
    cell: output,
    fault: share(nullAsFalse(and(isNull(output.text), call('not_equal', call('trim', input.text), '')))),
  };
}

/** A bound or a constant as a literal of the expression language. */
export const literalText = (value: Scalar): string =>
  isNumeric(value) ? (digitsOf(value) ?? quoteString(scalarText(value))) : quoteString(scalarText(value));
