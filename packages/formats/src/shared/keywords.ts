// `minimum`, `enum`, `maxLength`, `pattern`: the words for constraints that Table Schema, JSON Schema and ODCS share.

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
import { boundsOf } from './checks.ts';
import { defined } from './descriptor-import.ts';
import type { Ledger } from './ledger.ts';

export const boundKeys = ['minimum', 'exclusiveMinimum', 'maximum', 'exclusiveMaximum'] as const;
export type Bounds = { readonly [Key in (typeof boundKeys)[number]]?: Scalar };

export const isInteger = ({ type }: { readonly type: TypeName }): boolean => type.startsWith('int');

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

const boundWords = { ge: 'minimum', gt: 'exclusiveMinimum', le: 'maximum', lt: 'exclusiveMaximum' } as const;

export function boundKeywords(check: ColumnCheck, spelt: (value: Scalar) => Scalar | undefined): Bounds | undefined {
  const entries = boundsOf(check).map(({ key, value }) => [boundWords[key], spelt(value)] as const);
  const isSpelt = entries.length > 0 && entries.every(([, value]) => value !== undefined);
  return isSpelt ? Object.fromEntries(entries) : undefined;
}

/** Both sets of keywords as one; undefined where they use one keyword for different things. */
export function together<Keywords extends object>(one: Keywords, other: Keywords): Keywords | undefined {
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
