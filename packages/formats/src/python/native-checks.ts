// Tests of whether a check can be exported as one of a library's built-in constraints.

import { type ColumnCheck, type Field, type Literal, toNumber, valueTypeOf } from '@schema-studio/schema';
import { type Bound, boundsOf } from '../shared/checks.ts';
import { hasLiterals, literalOf } from './literals.ts';

/** The values that the check compares a cell with. */
export function comparedValues(check: ColumnCheck, field: Field): Literal[] {
  const values =
    'values' in check ? check.values : 'value' in check ? [check.value] : boundsOf(check).map((one) => one.value);
  return values.map((value) => literalOf(value, valueTypeOf(field)));
}

/** Whether the check's values are of the field's own type: `1.5` is no integer, and noon is no date. */
export function comparesSameType(check: ColumnCheck, field: Field): boolean {
  if (!hasLiterals(field)) return field.type === 'list' && check.check === 'list_length';
  return comparedValues(check, field).every(
    ({ type, value }) => type.name === valueTypeOf(field).name && value !== 'NaN',
  );
}

/** Python's integers have no width, so a model has to state it, on each side that the `stated` bounds leave open. */
export function integerLimits({ type }: Field, stated: readonly Bound[]): { least?: string; most?: string } {
  if (!type.startsWith('int')) return {};
  const power = BigInt(type.slice(3)) - 1n;
  const size = 2n ** power;
  const isBounded = (side: string): boolean =>
    stated.some(({ key, value }) => key.startsWith(side) && Math.abs(toNumber(value)) < Number(size));
  const isShort = power < 16n;
  return {
    ...(!isBounded('g') && { least: isShort ? String(-size) : `-(2**${power})` }),
    ...(!isBounded('l') && { most: isShort ? String(size - 1n) : `2**${power} - 1` }),
  };
}
