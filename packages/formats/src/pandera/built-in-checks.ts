// Maps our checks to pandera's built-in checks, in its YAML and in a model alike.

import { type Flavour, translatePattern } from '@schema-studio/compile';
import { build, type ColumnCheck, type Field, type Literal, typed, valueTypeOf } from '@schema-studio/schema';
import { literalOf } from '../python/literals.ts';
import { comparedValues, comparesSameType } from '../python/native-checks.ts';
import { boundsOf, searchOf } from '../shared/checks.ts';

/** For each check, its keyword in `Field`, and its arguments, the first of which may be given bare. */
export const builtInChecks = {
  equal_to: { keyword: 'eq', args: ['value'] },
  not_equal_to: { keyword: 'ne', args: ['value'] },
  greater_than: { keyword: 'gt', args: ['min_value'] },
  greater_than_or_equal_to: { keyword: 'ge', args: ['min_value'] },
  less_than: { keyword: 'lt', args: ['max_value'] },
  less_than_or_equal_to: { keyword: 'le', args: ['max_value'] },
  in_range: { keyword: 'in_range', args: ['min_value', 'max_value', 'include_min', 'include_max'] },
  isin: { keyword: 'isin', args: ['allowed_values'] },
  notin: { keyword: 'notin', args: ['forbidden_values'] },
  unique_values_eq: { keyword: 'unique_values_eq', args: ['values'] },
  str_matches: { keyword: 'str_matches', args: ['pattern'] },
  str_contains: { keyword: 'str_contains', args: ['pattern'] },
  str_startswith: { keyword: 'str_startswith', args: ['string'] },
  str_endswith: { keyword: 'str_endswith', args: ['string'] },
  str_length: { keyword: 'str_length', args: ['exact_value', 'min_value', 'max_value'] },
} as const;
export type BuiltInName = keyof typeof builtInChecks;

export interface BuiltInCheck {
  readonly name: BuiltInName;
  readonly args: Readonly<Record<string, Literal | readonly Literal[]>>;
}

export const builtInNamed = (name: string): BuiltInName | undefined =>
  name === 'between'
    ? 'in_range'
    : (Object.keys(builtInChecks) as BuiltInName[]).find((one) => one === name || builtInChecks[one].keyword === name);

const unary = (name: BuiltInName, value: Literal | readonly Literal[]): BuiltInCheck => ({
  name,
  args: { [builtInChecks[name].args[0]]: value },
});

/** Whether a compared value has no exact float32, so that a cell equal to it may be rounded to either side. */
export const isInexactInFloat32 = (check: ColumnCheck, field: Field): boolean =>
  field.type === 'float32' &&
  comparedValues(check, field).some(({ value }) => Math.fround(Number(value)) !== Number(value));

/** Leaves `where` and the check's other settings to the caller. */
export function builtInsFor(check: ColumnCheck, field: Field, flavour: Flavour): BuiltInCheck[] | undefined {
  const bounds = boundsOf(check);
  const isFraction = bounds.length > 0 && valueTypeOf(field).name === 'integer';
  if (check.check === 'expr' || check.check === 'list_length' || !(comparesSameType(check, field) || isFraction))
    return undefined;
  const values = comparedValues(check, field);
  const search = searchOf(check);
  if (search) {
    const pattern = translatePattern(...search, flavour);
    // On every back end, pandera first compiles the pattern with Python's `re`.
    if (pattern === undefined || /\\[pPz]|\(\?-u/.test(pattern.replaceAll('\\\\', ''))) return undefined;
    return [unary(search[1] === 'none' ? 'str_contains' : 'str_matches', typed.text(pattern))];
  }
  if (check.check === 'str_length') {
    const { min, max } = check;
    if (min !== undefined && min === max) return [unary('str_length', typed.integer(min))];
    const args = {
      ...(min !== undefined && { min_value: typed.integer(min) }),
      ...(max !== undefined && { max_value: typed.integer(max) }),
    };
    return [{ name: 'str_length', args }];
  }
  const [lower, upper] = bounds;
  const [min_value, max_value] = values;
  // pandera refuses to build a range that is empty.
  if (lower && upper && min_value && max_value && min_value.value !== max_value.value) {
    const no = build.literal({ name: 'boolean' }, false);
    const ends = { ...(lower.key === 'gt' && { include_min: no }), ...(upper.key === 'lt' && { include_max: no }) };
    return [{ name: 'in_range', args: { min_value, max_value, ...ends } }];
  }
  if (lower)
    return bounds.map(({ key, value }) => unary(builtInNamed(key) ?? 'in_range', literalOf(value, valueTypeOf(field))));
  // pandera's unique_values_eq reports no rows, so isin is added.
  if (check.check === 'unique_values_eq') return [unary('isin', values), unary('unique_values_eq', values)];
  const name = builtInNamed(check.check);
  return name && [unary(name, 'values' in check || !min_value ? values : min_value)];
}
