// What the exporters ask of a check before they give it a library's own spelling.
import { type ColumnCheck, type Field, type Scalar, valueTypeOf } from '@schema-studio/schema';
import { hasLiterals, type Literal, literalOf } from './literals.ts';

export interface Bound {
  readonly key: 'gt' | 'ge' | 'lt' | 'le';
  readonly value: Scalar;
}

const boundKeys = {
  greater_than: 'gt',
  greater_than_or_equal_to: 'ge',
  less_than: 'lt',
  less_than_or_equal_to: 'le',
} as const;

/** None for a check that is not about order. */
export function boundsOf(check: ColumnCheck): Bound[] {
  if (check.check === 'in_range') {
    const { min, max, include_min = true, include_max = true } = check;
    return [
      ...(min === undefined ? [] : [{ key: include_min ? 'ge' : 'gt', value: min } as const]),
      ...(max === undefined ? [] : [{ key: include_max ? 'le' : 'lt', value: max } as const]),
    ];
  }
  return check.check in boundKeys && 'value' in check
    ? [{ key: boundKeys[check.check as keyof typeof boundKeys], value: check.value }]
    : [];
}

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

/** Whether the check holds for every row and is an error, as a library's own constraints are. */
export const isUnconditional = (check: ColumnCheck, field: Field): boolean =>
  check.where === undefined && check.severity !== 'warning' && (check.ignore_nulls !== false || !field.nullable);

export const hasDefault = (field: Field): boolean => field.default !== undefined && field.default !== null;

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
