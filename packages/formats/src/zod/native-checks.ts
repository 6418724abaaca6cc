// The checks that Zod has a method for, with just the same meaning.
import { typescript } from '@schema-studio/compile';
import { approximate, type ColumnCheck, digitsOf, type Field, type Scalar, textFormats } from '@schema-studio/schema';
import { patternIn } from '../shared/pattern-dialects.ts';

const { quote, regexCode } = typescript;

export interface Method {
  readonly name: string;
  readonly argument: string;
}

type Side = 'gt' | 'gte' | 'lt' | 'lte';

const sides: Partial<Record<ColumnCheck['check'], Side>> = {
  greater_than: 'gt',
  greater_than_or_equal_to: 'gte',
  less_than: 'lt',
  less_than_or_equal_to: 'lte',
};

function boundsOf(check: ColumnCheck): (readonly [Side, Scalar | undefined])[] {
  const side = sides[check.check];
  if (side && 'value' in check) return [[side, check.value]];
  if (check.check !== 'in_range') return [];
  const { min, max, include_min = true, include_max = true } = check;
  return [
    [include_min ? 'gte' : 'gt', min],
    [include_max ? 'lte' : 'lt', max],
  ];
}

/** Undefined where the bound would not compare exactly. */
function boundCode(bound: Scalar, { type }: Field): string | undefined {
  const digits = digitsOf(bound);
  if (digits === undefined) return undefined;
  if (type.startsWith('float')) return String(approximate(bound));
  if (!/^-?\d+$/.test(digits)) return undefined;
  return type === 'int64' ? `${digits}n` : digits;
}

function ofNumber(check: ColumnCheck, field: Field): Method[] | undefined {
  const methods = boundsOf(check).flatMap(([name, bound]) =>
    bound === undefined ? [] : [{ name, argument: boundCode(bound, field) ?? '' }],
  );
  return methods.length > 0 && methods.every(({ argument }) => argument) ? methods : undefined;
}

function ofLength({ min, max }: { min?: number | undefined; max?: number | undefined }): Method[] {
  if (min === max) return [{ name: 'length', argument: String(min) }];
  return Object.entries({ min, max }).flatMap(([name, size]) =>
    size === undefined ? [] : { name, argument: `${size}` },
  );
}

function ofPattern(pattern: string, where: 'anywhere' | 'start' | 'whole'): Method[] | undefined {
  const spelt = patternIn('ecmascript', pattern, where);
  return spelt === undefined ? undefined : [{ name: 'regex', argument: regexCode(spelt) }];
}

function ofText(check: ColumnCheck): Method[] | undefined {
  switch (check.check) {
    case 'str_length':
      return ofLength(check);
    case 'str_startswith':
      return [{ name: 'startsWith', argument: quote(check.value) }];
    case 'str_endswith':
      return [{ name: 'endsWith', argument: quote(check.value) }];
    case 'str_contains':
      return ofPattern(check.pattern, 'anywhere');
    case 'str_matches':
      return ofPattern(check.pattern, 'start');
    case 'str_fullmatch':
      return ofPattern(check.pattern, 'whole');
    case 'str_format':
      // Zod's own formats take other texts than the engine's.
      return ofPattern(textFormats[check.format].pattern, 'whole');
    default:
      return undefined;
  }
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
