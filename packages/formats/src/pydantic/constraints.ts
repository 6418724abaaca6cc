// The checks and the bounds of types that Pydantic's `Field` can express.

import { translatePattern } from '@schema-studio/compile';
import { type ColumnCheck, type Field, familyOf } from '@schema-studio/schema';
import { pythonLiteral, typedValue } from '../python/literals.ts';
import { comparedValues, comparesSameType, integerLimits } from '../python/native-checks.ts';
import { pythonPattern } from '../python/text.ts';
import { type Bound, boundsOf, isPlain, searchOf } from '../shared/checks.ts';
import { defined } from '../shared/descriptor-import.ts';

export type Constraints = Partial<Record<string, string>>;

const isNative = (check: ColumnCheck, field: Field): boolean =>
  isPlain(check, field) && check.message === undefined && comparesSameType(check, field);

export function constraintsOf(check: ColumnCheck, field: Field): Constraints | undefined {
  if (!isNative(check, field)) return undefined;
  const search = searchOf(check);
  const pattern = search && translatePattern(...search, 'rust');
  if (pattern) return { pattern: pythonPattern(pattern) };
  if (check.check === 'str_length' || check.check === 'list_length')
    return defined({ min_length: check.min?.toString(), max_length: check.max?.toString() });
  const bounds = boundsOf(check);
  // A timestamp is compared once it is in UTC, which is after Pydantic's own constraints.
  if (bounds.length === 0 || familyOf(field) === 'text' || field.type.startsWith('timestamp')) return undefined;
  return Object.fromEntries(bounds.map(({ key, value }) => [key, typedValue(value, field)]));
}

/** `Literal` converts nothing, so it is for text alone. */
export function literalType(check: ColumnCheck, field: Field): string | undefined {
  const isSet =
    ['isin', 'equal_to', 'unique_values_eq'].includes(check.check) && field.type === 'string' && isNative(check, field);
  const values = isSet ? [...new Set(comparedValues(check, field).map(pythonLiteral))] : [];
  return values.length > 0 ? `Literal[${values.join(', ')}]` : undefined;
}

/** The type's own limits, where the checks have set none that are tighter. */
export function withLimits(field: Field, given: Constraints): Constraints {
  if (field.type === 'decimal')
    return { max_digits: String(field.precision), decimal_places: String(field.scale), ...given };
  if (!field.type.startsWith('int')) return given;
  const { ge, gt, le, lt } = given;
  const stated = Object.entries({ ge, gt, le, lt }).flatMap(([key, digits]) =>
    digits === undefined ? [] : [{ key, value: Number(digits) } as Bound],
  );
  const { least, most } = integerLimits(field, stated);
  return { ...(least ? { ge: least } : { ge, gt }), ...(most ? { le: most } : { le, lt }) };
}
