// From the keywords of Table Schema, JSON Schema and ODCS to checks.
import { type ColumnCheck, digitsOf, type Scalar, scalarText, type TypeName, toNumber } from '@schema-studio/schema';
import type { Descriptor } from './descriptor.ts';
import { defined } from './descriptor-import.ts';
import { patternFrom } from './imported-patterns.ts';
import { type Bounds, widths } from './keywords.ts';
import { changed, notImported } from './loss.ts';
import type { LossReporter } from './loss-reporter.ts';

/** Before draft 6 of JSON Schema, and in ODCS 3.0, `exclusiveMinimum` is a flag on `minimum`. */
export function boundsIn(part: Descriptor): Bounds {
  const side = (inclusive: string, exclusive: string): Record<string, Scalar | undefined> => {
    const [bound, other] = [part.at(inclusive).scalar(), part.at(exclusive).scalar()];
    if (typeof other === 'boolean') return { [other ? exclusive : inclusive]: bound };
    return { [inclusive]: bound, [exclusive]: other };
  };
  return { ...side('minimum', 'exclusiveMinimum'), ...side('maximum', 'exclusiveMaximum') };
}

/** The integer type whose limits these bounds are, and the bounds that are tighter than it. */
export function integerWithin(bounds: Bounds): { type: TypeName; bounds: Bounds } {
  const lower = toNumber(bounds.minimum ?? bounds.exclusiveMinimum ?? '');
  const upper = toNumber(bounds.maximum ?? bounds.exclusiveMaximum ?? '');
  for (const bits of widths) {
    const limit = 2 ** (bits - 1);
    const [isLeast, isMost] = [bounds.minimum === -limit, bounds.maximum === limit - 1];
    if (!(isLeast || isMost) || !(lower >= -limit && upper < limit)) continue;
    const rest = { ...bounds, ...(isLeast && { minimum: undefined }), ...(isMost && { maximum: undefined }) };
    return { type: `int${bits}` as TypeName, bounds: rest };
  }
  return { type: 'int64', bounds };
}

export function boundChecks({ minimum, exclusiveMinimum, maximum, exclusiveMaximum }: Bounds): ColumnCheck[] {
  const sides = [
    ['greater_than_or_equal_to', minimum],
    ['greater_than', exclusiveMinimum],
    ['less_than_or_equal_to', maximum],
    ['less_than', exclusiveMaximum],
  ] as const;
  const checks = sides.flatMap(([check, value]) => (value === undefined ? [] : [{ check, value }]));
  const [min, max] = [minimum ?? exclusiveMinimum, maximum ?? exclusiveMaximum];
  if (checks.length > 2 || min === undefined || max === undefined) return checks;
  return [{ check: 'in_range', min, max, include_min: minimum !== undefined, include_max: maximum !== undefined }];
}

export function lengthChecks(
  check: 'str_length' | 'list_length',
  least: number | undefined,
  max: number | undefined,
): ColumnCheck[] {
  const min = least || undefined;
  return min === undefined && max === undefined ? [] : [defined({ check, min, max })];
}

/** A pattern that may be found anywhere, as the check that people would write for it. */
export function searchCheck(pattern: string): ColumnCheck & { readonly pattern: string } {
  let outer = pattern.replace(/\\.|\[(?:\\.|[^\]])*\]/gs, '_');
  while (/\([^()]*\)/.test(outer)) outer = outer.replace(/\([^()]*\)/g, '_');
  if (outer.includes('|') || !/^\^[^*+?{]/.test(outer)) return { check: 'str_contains', pattern };
  if (outer.endsWith('$')) return { check: 'str_fullmatch', pattern: pattern.slice(1, -1) };
  return { check: 'str_matches', pattern: pattern.slice(1) };
}

export const multipleCheck = (step: Scalar, { type }: { readonly type: TypeName }): ColumnCheck => {
  const digits = digitsOf(step) ?? scalarText(step);
  // The remainder of a float by 0.01 is seldom exactly zero.
  const isExact = !type.startsWith('float') || !digits.includes('.');
  const expr = isExact ? `$value % ${digits} = 0` : `abs($value / ${digits} - round($value / ${digits})) < 0.000001`;
  return { check: 'expr', expr, message: `must be a multiple of ${digits}` };
};

export const distinctItemsCheck: ColumnCheck = {
  check: 'expr',
  expr: 'list_count_distinct($value) = list_length($value)',
  message: 'must not repeat an item',
};

export function textChecks(part: Descriptor, reporter: LossReporter): ColumnCheck[] {
  const checks = lengthChecks('str_length', part.at('minLength').count(), part.at('maxLength').count());
  const [pattern, format] = [part.at('pattern').text(), part.at('format').text()];
  if (pattern !== undefined) checks.push(searchCheck(patternFrom('ecmascript', pattern)));
  if (format === 'email' || format === 'uuid' || format === 'ipv4') checks.push({ check: 'str_format', format });
  else if (format === 'uri' || format === 'url') {
    checks.push({ check: 'str_format', format: 'url' });
    if (format === 'uri') reporter.report('format', changed('A URI must be a URL, with "://".'));
  } else if (format !== undefined) reporter.report('format', notImported(`the format ${format}`));
  return checks;
}
