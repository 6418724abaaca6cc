// What the exporters ask of a check before they give it a library's own spelling.

import { type ColumnCheck, type Field, valueTypeOf } from '@schema-studio/schema';
import { boundsOf } from '../shared/checks.ts';
import { hasLiterals, type Literal, literalOf } from './literals.ts';

/** The values that the check compares a cell with. */
export function comparedValues(check: ColumnCheck, field: Field): Literal[] {
  const values =
    'values' in check ? check.values : 'value' in check ? [check.value] : boundsOf(check).map((one) => one.value);
  return values.map((value) => literalOf(value, valueTypeOf(field)));
}

/** Whether the check's values are of the field's own type: `1.5` is no integer, and noon is no date. */
export function comparesAlike(check: ColumnCheck, field: Field): boolean {
  if (!hasLiterals(field)) return field.type === 'list' && check.check === 'list_length';
  return comparedValues(check, field).every(
    ({ type, value }) => type.name === valueTypeOf(field).name && value !== 'NaN',
  );
}

/** Python's integers have no width, so a model has to state it. */
export function integerBounds({
  type,
}: Field): { least: bigint; most: bigint; leastText: string; mostText: string } | undefined {
  if (!type.startsWith('int')) return undefined;
  const power = BigInt(type.slice(3)) - 1n;
  const [least, most] = [-(2n ** power), 2n ** power - 1n];
  return power < 16n
    ? { least, most, leastText: String(least), mostText: String(most) }
    : { least, most, leastText: `-(2**${power})`, mostText: `2**${power} - 1` };
}
