// The three shapes of checks: a map under `checks`, a list with `options.check_name`, and keys flat on the column.
import {
  type ColumnCheck,
  type DocumentPath,
  digitsOf,
  type FieldDocument,
  familyOf,
  isNumeric,
  printJson,
  type Value,
} from '@schema-studio/schema';
import { isObject } from '../../shared/descriptor.ts';
import { asWholePattern, importedPattern } from '../../shared/imported-patterns.ts';
import { notImported, type Report } from '../../shared/loss.ts';
import { type BuiltInName, builtInChecks, builtInNamed } from '../built-in-checks.ts';
import type { Entries, Source } from './source.ts';

/** A check as it is written, whatever its shape. */
export interface RawCheck {
  readonly name: string;
  /** Its arguments and options together. An argument without a name is under `value`. */
  readonly entries: Entries;
  readonly path: DocumentPath;
}

function written(name: string, body: Value | undefined, path: DocumentPath, source: Source): RawCheck {
  if (!isObject(body)) return { name, entries: { value: body }, path };
  const { options, ...args } = body;
  return { name, entries: { ...args, ...source.entries(options, [...path, 'options']) }, path };
}

export function listedChecks({ checks }: Entries, owner: DocumentPath, source: Source): RawCheck[] {
  const path = [...owner, 'checks'];
  if (!Array.isArray(checks))
    return Object.entries(source.entries(checks, path)).map(([name, body]) =>
      written(name, body, [...path, name], source),
    );
  return checks.map((body: Value, index) => {
    const here = [...path, index];
    const options = source.entries(source.entries(body, here).options, here);
    const name = source.text(options, 'check_name', here);
    if (name === undefined) source.refuse(here, 'A check in a list needs "options" with its "check_name".');
    return written(name, body, here, source);
  });
}

export const flatChecks = (column: Entries, path: DocumentPath, source: Source): RawCheck[] =>
  Object.entries(column).flatMap(([name, body]) =>
    builtInNamed(name) ? [written(name, body, [...path, name], source)] : [],
  );

/** pandera writes a duration as nanoseconds, and PyYAML reads `1_000` as a number. */
export function valueFor(value: Value | undefined, field: FieldDocument): Value | undefined {
  if (Array.isArray(value)) return value.map((item) => valueFor(item, field) ?? null);
  if (familyOf(field) === 'number' && typeof value === 'string' && /^-?\d[\d_.]*$/.test(value))
    return { $numeral: value.replaceAll('_', '') };
  if (field.type === 'boolean' && typeof value === 'string' && /^(yes|on|no|off)$/i.test(value))
    return /^(yes|on)$/i.test(value);
  const [, sign, digits] =
    (field.type === 'duration' && isNumeric(value) && /^(-?)(\d+)$/.exec(digitsOf(value) ?? '')) || [];
  if (digits === undefined) return value;
  const padded = digits.padStart(10, '0');
  return `${sign}PT${`${padded.slice(0, -9)}.${padded.slice(-9)}`.replace(/\.?0*$/, '')}S`;
}

interface CheckContext {
  readonly field: FieldDocument;
  readonly source: Source;
  readonly report: Report;
}

function argumentsFor(name: BuiltInName, check: RawCheck, { field, source, report }: CheckContext): object | undefined {
  const { entries, path } = check;
  const given = (key: string): Value | undefined => valueFor(entries[key], field) ?? undefined;
  const first = given(builtInChecks[name].args[0]) ?? given('value');
  if (name === 'str_length') return { min: first ?? given('min_value'), max: first ?? given('max_value') };
  if (name === 'in_range') {
    const included = (key: string): false | undefined =>
      source.flag(entries, key, path) === false ? false : undefined;
    return {
      min: given('min_value'),
      max: given('max_value'),
      include_min: included('include_min'),
      include_max: included('include_max'),
    };
  }
  if (name === 'isin' || name === 'notin' || name === 'unique_values_eq') {
    if (Array.isArray(first) && first.includes(null)) report(name, notImported(`the null among the values of ${name}`));
    return { values: Array.isArray(first) ? first.filter((item) => item !== null) : first };
  }
  if (name !== 'str_matches' && name !== 'str_contains') return { value: first };
  if (typeof first !== 'string') return { pattern: first };
  const { pattern, loss } = importedPattern(first);
  if (loss) report(name, loss);
  if (pattern === undefined) return undefined;
  const whole = name === 'str_matches' && pattern.endsWith('\\z') ? asWholePattern(pattern) : undefined;
  return whole === undefined ? { pattern } : { check: 'str_fullmatch', pattern: whole };
}

const options = ['value', 'check_name', 'ignore_na', 'raise_warning', 'name', 'error'];

function readCheck(check: RawCheck, context: CheckContext): ColumnCheck[] {
  const { source, report } = context;
  const { entries, path } = check;
  const name = builtInNamed(check.name);
  if (!name || (entries.groupby ?? null) !== null) {
    report(check.name, notImported(`the check ${check.name}, since it ${name ? 'is on groups' : 'needs Python'}`));
    return [];
  }
  const known: string[] = [...options, ...builtInChecks[name].args];
  for (const [key, value] of Object.entries(entries))
    if (value !== null && !known.includes(key)) report(name, notImported(`"${key}" of the check ${name}`));
  const args = argumentsFor(name, check, context);
  const [title, error] = [source.text(entries, 'name', path), source.text(entries, 'error', path)];
  // To pandas a missing value differs from everything.
  const failsNull = source.flag(entries, 'ignore_na', path) === false && name !== 'not_equal_to' && name !== 'notin';
  const settings = {
    name: title === name ? undefined : title,
    message: error?.startsWith(`${name}(`) ? undefined : error,
    severity: source.flag(entries, 'raise_warning', path) ? 'warning' : undefined,
    ignore_nulls: failsNull ? false : undefined,
  };
  // `validDocument` removes a check that has the wrong arguments.
  return args ? [{ check: name, ...args, ...settings } as ColumnCheck] : [];
}

export function readChecks(checks: readonly RawCheck[], context: CheckContext): ColumnCheck[] {
  const read = checks.flatMap((check) => readCheck(check, context));
  const isImplied = (check: ColumnCheck): boolean =>
    check.check === 'isin' &&
    read.some((other) => printJson(other) === printJson({ ...check, check: 'unique_values_eq' }));
  return read.filter((check) => !isImplied(check));
}
