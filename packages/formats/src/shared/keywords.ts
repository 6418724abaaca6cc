// `minimum`, `enum`, `maxLength`, `pattern`: the words for constraints that Table Schema, JSON Schema and ODCS share.

import { translatePattern } from '@schema-studio/compile';
import {
  type ColumnCheck,
  digitsOf,
  type Field,
  familyOf,
  literalFor,
  numberFrom,
  type Scalar,
  type TableCheck,
  type TypeName,
  toNumber,
  valueTypeOf,
} from '@schema-studio/schema';
import { clockText } from '../expressions/inspect.ts';
import { boundsOf, standardSearchOf } from './checks.ts';
import { defined, unlessEmpty } from './descriptor-import.ts';
import type { LossTracker } from './loss-tracker.ts';

export const boundKeys = ['minimum', 'exclusiveMinimum', 'maximum', 'exclusiveMaximum'] as const;
export type Bounds = { readonly [Key in (typeof boundKeys)[number]]?: Scalar };

export const isInteger = ({ type }: { readonly type: TypeName }): boolean => type.startsWith('int');

/** For a target whose constraints have no name or message. */
export function markExportedWithoutLabels(tracker: LossTracker, check: ColumnCheck | TableCheck): void {
  const words = (['name', 'message'] as const).filter((key) => check[key] !== undefined);
  if (words.length === 0) tracker.markExported(check);
  else tracker.markWeakened(check, 'check', `The check ${check.check} is exported without its ${words.join(' and ')}.`);
}

/** A check's argument as JSON output writes it. Undefined where that value can be written in several ways. */
export function jsonValue(value: Scalar, field: Field): Scalar | undefined {
  if (field.type === 'any') return value;
  if (field.type === 'duration') return undefined;
  if (familyOf(field) === 'number') {
    const digits = digitsOf(value);
    return digits === undefined ? undefined : numberFrom(digits);
  }
  const literal = literalFor(value, valueTypeOf(field));
  if (literal.value === null) return undefined;
  if (field.type === 'date' && literal.type.name !== 'date') return undefined;
  if (field.type !== 'time') return field.type === 'timestamptz' ? `${literal.value}Z` : literal.value;
  return clockText(String(literal.value));
}

/** Undefined if any of the results is. */
export function mapAll<Given, Result>(
  values: readonly Given[],
  convert: (value: Given) => Result | undefined,
): Result[] | undefined {
  const results = values.map(convert);
  return results.every((result) => result !== undefined) ? results : undefined;
}

const boundWords = { ge: 'minimum', gt: 'exclusiveMinimum', le: 'maximum', lt: 'exclusiveMaximum' } as const;

export function boundKeywords(check: ColumnCheck, convert: (value: Scalar) => Scalar | undefined): Bounds | undefined {
  const entries = boundsOf(check).map(({ key, value }) => [boundWords[key], convert(value)] as const);
  const isComplete = entries.length > 0 && entries.every(([, value]) => value !== undefined);
  return isComplete ? Object.fromEntries(entries) : undefined;
}

/** A check's pattern, length or format, in the keywords that JSON Schema and ODCS share. */
export function textKeywords(check: ColumnCheck): Readonly<Record<string, unknown>> | undefined {
  const search = standardSearchOf(check);
  if (search) return unlessEmpty(defined({ pattern: translatePattern(...search, 'ecmascript') }));
  if (check.check === 'str_length') return defined({ minLength: check.min, maxLength: check.max });
  if (check.check === 'list_length') return defined({ minItems: check.min, maxItems: check.max });
  return check.check === 'str_format' ? { format: check.format === 'url' ? 'uri' : check.format } : undefined;
}

/** Both sets of keywords as one; undefined where they use one keyword for different things. */
export function mergeKeywords<Keywords extends object>(one: Keywords, other: Keywords): Keywords | undefined {
  const merged = new Map<string, unknown>(Object.entries(defined(one)));
  for (const [key, value] of Object.entries(defined(other))) {
    const held = merged.get(key);
    if (held === undefined || held === value) merged.set(key, value);
    else if (!/min|max/i.test(key)) return undefined;
    else {
      const gap = toNumber(value) - toNumber(held as Scalar);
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
    ...((lower === undefined || toNumber(lower) < minimum) && { minimum }),
    ...((upper === undefined || toNumber(upper) > maximum) && { maximum }),
  };
}
