// The checks that Zod has a method for, with just the same meaning.

import { translatePattern, typescript } from '@schema-studio/compile';
import { type ColumnCheck, digitsOf, type Field, type Scalar, toNumber } from '@schema-studio/schema';
import { boundsOf, searchOf } from '../shared/checks.ts';

const { quote, regexCode } = typescript;

export interface Method {
  readonly name: string;
  readonly argument: string;
}

const boundMethods = { gt: 'gt', ge: 'gte', lt: 'lt', le: 'lte' } as const;

/** Undefined where the bound would not compare exactly. */
function boundCode(bound: Scalar, { type }: Field): string | undefined {
  const digits = digitsOf(bound);
  if (digits === undefined) return undefined;
  if (type.startsWith('float')) return String(toNumber(bound));
  if (!/^-?\d+$/.test(digits)) return undefined;
  return type === 'int64' ? `${digits}n` : digits;
}

function ofNumber(check: ColumnCheck, field: Field): Method[] | undefined {
  const methods = boundsOf(check).map(({ key, value }) => ({
    name: boundMethods[key],
    argument: boundCode(value, field) ?? '',
  }));
  return methods.length > 0 && methods.every(({ argument }) => argument) ? methods : undefined;
}

function ofLength({ min, max }: { min?: number | undefined; max?: number | undefined }): Method[] {
  if (min === max) return [{ name: 'length', argument: String(min) }];
  return Object.entries({ min, max }).flatMap(([name, size]) =>
    size === undefined ? [] : { name, argument: `${size}` },
  );
}

function ofText(check: ColumnCheck): Method[] | undefined {
  if (check.check === 'str_length') return ofLength(check);
  if (check.check === 'str_startswith') return [{ name: 'startsWith', argument: quote(check.value) }];
  if (check.check === 'str_endswith') return [{ name: 'endsWith', argument: quote(check.value) }];
  // Zod's own formats take other texts than the engine's, so those are patterns too.
  const search = searchOf(check);
  const translated = search && translatePattern(...search, 'ecmascript');
  return translated === undefined ? undefined : [{ name: 'regex', argument: regexCode(translated) }];
}

export function methodsFor(check: ColumnCheck, field: Field): Method[] | undefined {
  if (field.type === 'string') return ofText(check);
  if (field.type === 'list') return check.check === 'list_length' ? ofLength(check) : undefined;
  return /^(int|float)/.test(field.type) ? ofNumber(check, field) : undefined;
}

/** Of NaN and the infinities, which `z.number()` refuses, those that pass these methods. */
export function notFinitePassing(methods: readonly Method[]): string[] {
  const lacks = (side: string): boolean => !methods.some(({ name }) => name.startsWith(side));
  const passing = { NaN: methods.length === 0, Infinity: lacks('lt'), '-Infinity': lacks('gt') };
  return Object.entries(passing).flatMap(([value, passes]) => (passes ? value : []));
}
