import type { PlannedColumn } from '@schema-studio/compile';
import { build, type Cell, type Expression, type Schema, textOfPart, types } from '@schema-studio/schema';
import { locate } from '../profile/locate.ts';
import { isInPlace, repairedCell } from './repaired-cell.ts';
import type { Validation } from './validation.ts';

const { coalesce, FALSE, retype, when } = build;

/** What the grid shows: the mapped and repaired text, or the source's where the mapping failed on it. */
export function displayed(column: PlannedColumn, schema: Schema): Expression {
  const { cell, original, part } = column;
  // `to_timestamp` gives a date a midnight that neither the file nor the result has.
  const isMadeDate = part?.field.type === 'date' && cell.text !== original.text;
  const mapped = isMadeDate ? coalesce(textOfPart(part, true), cell.text) : cell.text;
  const text = isInPlace(schema) ? repairedCell(column, original).cell.text : mapped;
  return retype(when(cell.mappingFailed ?? FALSE, original.text, text), types.string);
}

export interface ShownCell {
  readonly name: string;
  readonly text: Expression;
  readonly cell: Cell;
}

/** Of a column, or of a struct's field. Undefined for other names, such as those of a list's items. */
export function shownCell(validation: Validation, name: string): ShownCell | undefined {
  const column = validation.plan.columns.find((one) => one.name === name);
  if (column) return { name, text: displayed(column, validation.schema), cell: column.cell };
  const located = locate(validation, name);
  const cell = located?.isPerRow ? located.ref.cell : undefined;
  return cell && { name, text: retype(cell.text, types.string), cell };
}
