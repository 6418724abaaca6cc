import type { Cell } from '../conversion/cell.ts';
import type { Part } from '../conversion/part.ts';
import { cellOf } from '../conversion/text.ts';
import { FALSE, or } from '../expression/build.ts';
import type { Expression } from '../expression/tree.ts';

/** A node of the typed tree, lowered. */
export interface Operand {
  readonly value: Expression;
  /**
   * Whether the value could not be computed for this row: text did not fit its use, or a number overflowed. Never null.
   */
  readonly fault: Expression;
  /** Set where the value has no type yet. `value` is then its text. */
  readonly cell?: Cell;
  /** Set where the value is a declared column or a part of one. */
  readonly part?: Part;
  /** Set where untyped text was converted for its use. Blank text converts to null, but is not null itself. */
  readonly unconverted?: Operand;
}

export const typedOperand = (value: Expression, fault = FALSE): Operand => ({ value, fault });

export function ofCell(cell: Cell, fault = FALSE): Operand {
  return cell.typed ? typedOperand(cell.typed, fault) : { value: cell.text, fault, cell };
}

export function ofPart(part: Part): Operand {
  return part.field.type === 'any' && part.field.default === undefined
    ? ofCell(part.cell)
    : { value: part.value, fault: FALSE, part };
}

export const faultOf = (operands: readonly Operand[]): Expression => or(...operands.map(({ fault }) => fault));
export const asCell = (operand: Operand): Cell => operand.cell ?? cellOf(operand.value);
