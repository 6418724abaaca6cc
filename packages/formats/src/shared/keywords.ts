// `minimum`, `enum`, `maxLength`, `pattern`: the words for constraints that Table Schema, JSON Schema and ODCS share.
import {
  approximate,
  type CheckSettings,
  type ColumnCheck,
  digitsOf,
  escapePattern,
  type Field,
  familyOf,
  literalFor,
  numberFrom,
  type Scalar,
  type TableCheck,
  type TypeName,
  valueTypeOf,
} from '@schema-studio/schema';
import { defined } from './descriptor-import.ts';
import type { Ledger } from './ledger.ts';

export const boundKeys = ['minimum', 'exclusiveMinimum', 'maximum', 'exclusiveMaximum'] as const;
export type Bounds = { readonly [Key in (typeof boundKeys)[number]]?: Scalar };

export const isInteger = ({ type }: { readonly type: TypeName }): boolean => type.startsWith('int');

/** Whether the check rejects every value that fails it, and no null: all that a bare constraint can say. */
export const isPlain = ({ where, severity, ignore_nulls }: CheckSettings, field?: Field): boolean =>
  where === undefined && severity !== 'warning' && (ignore_nulls !== false || field?.nullable === false);

/** For a target whose constraints have no words of their own. */
export function carryUnworded(ledger: Ledger, check: ColumnCheck | TableCheck): void {
  const words = (['name', 'message'] as const).filter((key) => check[key] !== undefined);
  if (words.length === 0) ledger.carry(check);
  else ledger.weaken(check, 'check', `The check ${check.check} is kept without its ${words.join(' and ')}.`);
}

/** A check's argument as JSON output spells that value of the field. Undefined where it has no one spelling. */
export function jsonValue(value: Scalar, field: Field): Scalar | undefined {
  if (field.type === 'any') return value;
  if (field.type === 'duration') return undefined;
  if (familyOf(field) === 'number') {
    const digits = digitsOf(value);
    return digits === undefined ? undefined : numberFrom(digits);
  }
  const literal = literalFor(value, valueTypeOf(field));
  if (literal.kind !== 'literal' || literal.value === null) return undefined;
  if (field.type === 'date' && literal.type.name !== 'date') return undefined;
  if (field.type !== 'time') return field.type === 'timestamptz' ? `${literal.value}Z` : literal.value;
  const count = Number(literal.value);
  const fraction = `.${String(count % 1e6).padStart(6, '0')}`.replace(/\.?0*$/, '');
  return new Date(count / 1000).toISOString().slice(11, 19) + fraction;
}

/** Undefined if one of them has no spelling. */
export function spelledAll<Given, Spelt>(
  values: readonly Given[],
  spelt: (value: Given) => Spelt | undefined,
): Spelt[] | undefined {
  const results = values.map(spelt);
  return results.every((result) => result !== undefined) ? results : undefined;
}

function givenBounds(check: ColumnCheck): Bounds | undefined {
  switch (check.check) {
    case 'greater_than':
      return { exclusiveMinimum: check.value };
    case 'greater_than_or_equal_to':
      return { minimum: check.value };
    case 'less_than':
      return { exclusiveMaximum: check.value };
    case 'less_than_or_equal_to':
      return { maximum: check.value };
    case 'in_range':
      return defined({
        [check.include_min === false ? 'exclusiveMinimum' : 'minimum']: check.min,
        [check.include_max === false ? 'exclusiveMaximum' : 'maximum']: check.max,
      });
    default:
      return undefined;
  }
}

export function boundsOf(check: ColumnCheck, spelt: (value: Scalar) => Scalar | undefined): Bounds | undefined {
  const bounds = givenBounds(check);
  const entries = Object.entries(bounds ?? {}).map(([key, value]) => [key, spelt(value)] as const);
  return bounds && entries.every(([, value]) => value !== undefined) ? Object.fromEntries(entries) : undefined;
}

/** The RE2 pattern of a check on text, and where it must match. */
export function patternOf(check: ColumnCheck): [pattern: string, where: 'anywhere' | 'start' | 'whole'] | undefined {
  if (check.check === 'str_fullmatch') return [check.pattern, 'whole'];
  if (check.check === 'str_matches') return [check.pattern, 'start'];
  if (check.check === 'str_contains') return [check.pattern, 'anywhere'];
  if (check.check === 'str_startswith') return [escapePattern(check.value), 'start'];
  return check.check === 'str_endswith' ? [`${escapePattern(check.value)}$`, 'anywhere'] : undefined;
}

/** Both sets of keywords as one; undefined where they use one keyword for different things. */
export function together<Keywords extends object>(one: Keywords, other: Keywords): Keywords | undefined {
  const merged = new Map<string, unknown>(Object.entries(defined(one)));
  for (const [key, value] of Object.entries(defined(other))) {
    const held = merged.get(key);
    if (held === undefined || held === value) merged.set(key, value);
    else if (!/min|max/i.test(key)) return undefined;
    else {
      const gap = approximate(value) - approximate(held as Scalar);
      if (!gap) return undefined;
      if (gap > 0 === /min/i.test(key)) merged.set(key, value);
    }
  }
  return Object.fromEntries(merged) as Keywords;
}

export const widths = [8, 16, 32];

/** The bounds of an integer of fewer than 64 bits, on the sides that its checks leave open. */
export function withinWidth<Keywords extends Bounds>(keywords: Keywords, { type }: Field): Keywords {
  const bits = widths.find((width) => type === `int${width}`);
  if (!bits) return keywords;
  const [minimum, maximum] = [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1];
  const [lower, upper] = [keywords.minimum ?? keywords.exclusiveMinimum, keywords.maximum ?? keywords.exclusiveMaximum];
  return {
    ...keywords,
    ...((lower === undefined || approximate(lower) < minimum) && { minimum }),
    ...((upper === undefined || approximate(upper) > maximum) && { maximum }),
  };
}
