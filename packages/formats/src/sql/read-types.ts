import { didYouMean, type FieldDocument, quoted } from '@schema-studio/schema';
import { changed, notImported, weakened } from '../shared/loss.ts';
import type { LossReporter } from '../shared/loss-reporter.ts';
import { commonTypeNames, type DdlDialect, dialects, sparkTypeNames } from './dialects.ts';
import type { Refuse, SqlType } from './model.ts';

type Atomic = SqlType & { readonly kind: 'atomic' };

const dayTime = /^interval (day|hour|minute|second)( to (hour|minute|second))?$/;
const unsupportedType = /^(void|null|geometry|geography|interval( (year|month)( to month)?)?)$/;
const looseText = /^(citext|inet|cidr|macaddr8?|xml|tsvector|ltree|set|varbit|bit|timetz|hierarchyid)$/;

export const isSparkType = (name: string): boolean =>
  sparkTypeNames.has(name) || dayTime.test(name) || unsupportedType.test(name);

export function loosen(reporter: LossReporter, message: string): FieldDocument {
  reporter.report('type', weakened(message));
  return { type: 'any' };
}

const unsigned = (type: 'int16' | 'int32' | 'int64', bits: number): FieldDocument => ({
  type,
  checks: [{ check: 'in_range', min: 0, max: 2 ** bits - 1 }],
});

/** The types of databases that are one of ours with a check, or that depend on more than their name. */
function specialType(
  { name, sizes: [size], values }: Atomic,
  dialect: DdlDialect,
  reporter: LossReporter,
): FieldDocument | undefined {
  const is = (...names: string[]): boolean => names.includes(name);
  if (values) return { type: 'string', checks: [{ check: 'isin', values: [...values] }] };
  if (is('uuid', 'uniqueidentifier')) return { type: 'string', checks: [{ check: 'str_format', format: 'uuid' }] };
  if (is('money', 'smallmoney')) return { type: 'decimal', precision: is('money') ? 19 : 10, scale: 4 };
  if ((is('bit') && (size ?? 1) === 1) || (is('tinyint', 'tinyint unsigned') && size === 1)) return { type: 'boolean' };
  if (is('tinyint unsigned', 'utinyint') || (is('tinyint') && dialect === dialects.sqlserver))
    return unsigned('int16', 8);
  if (is('smallint unsigned', 'usmallint')) return unsigned('int32', 16);
  if (is('mediumint unsigned')) return unsigned('int32', 24);
  if (is('int unsigned', 'integer unsigned', 'uinteger')) return unsigned('int64', 32);
  if (is('bigint unsigned', 'ubigint', 'hugeint', 'uhugeint')) {
    reporter.report('type', changed(`The type ${name} becomes int64, which has a smaller range.`));
    return is('hugeint')
      ? { type: 'int64' }
      : { type: 'int64', checks: [{ check: 'greater_than_or_equal_to', value: 0 }] };
  }
  if (!looseText.test(name)) return undefined;
  reporter.report('type', weakened(`The type ${name} becomes string, so any text passes.`));
  return { type: 'string' };
}

/** With a dialect, a type that is not understood is a loss. Without one it is from a Spark schema, and is refused. */
export function atomicType(
  sql: Atomic,
  dialect: DdlDialect | undefined,
  reporter: LossReporter,
  refuse: Refuse,
): FieldDocument {
  const drop = (what: string): void => reporter.report('type', notImported(what));
  const fail = (message: string): FieldDocument =>
    dialect ? loosen(reporter, `${message} Any value passes.`) : refuse(sql, message);
  const special = dialect && specialType(sql, dialect, reporter);
  if (special) return special;
  const isSpark = !dialect || dialect === dialects.spark;
  const name = sql.name.replace(/ unsigned$/, '');
  const type = dialect ? (dialect.types?.get(name) ?? commonTypeNames.get(name)) : sparkTypeNames.get(name);
  const [size, scale] = sql.sizes;
  if (sql.collation && sql.collation.toUpperCase() !== 'UTF8_BINARY') drop(`the collation ${sql.collation}`);
  if (isSpark && unsupportedType.test(name))
    return loosen(reporter, `Spark's ${name} has no equivalent here, so any value passes.`);
  if (dayTime.test(name)) {
    if (!name.endsWith('second')) drop(`the restriction to whole ${name.split(' ').at(-1)}s`);
    return { type: 'duration' };
  }
  if (!type && dialect) return fail(`The type ${quoted(name)} is not known.`);
  if (!type) return fail(`Spark has no type ${quoted(name)}.${didYouMean(name, sparkTypeNames.keys())}`);
  const sizes = type === 'decimal' ? 2 : Number(/char|^time/.test(name));
  if (!dialect && sql.sizes.length > sizes)
    fail(`The type ${name} takes ${['no size', 'one size', 'two sizes'][sizes]}.`);
  const sign = name === sql.name ? {} : { checks: [{ check: 'greater_than_or_equal_to' as const, value: 0 }] };
  if (type === 'decimal') {
    const given = size === undefined ? (dialect ?? dialects.spark).decimal : ([size, scale ?? 0] as const);
    const isTooWide = dialect && (!given || given[0] > 38);
    const [precision, places] = given && !isTooWide ? given : [38, Math.min(given?.[1] ?? 9, 30)];
    if (precision < 1 || precision > 38 || !(places >= 0 && places <= precision))
      return fail('A decimal has a precision from 1 to 38, and a scale from 0 to its precision.');
    if (isTooWide) reporter.report('type', changed(`The type becomes decimal(38, ${places}).`));
    return { type, precision, scale: places, ...sign };
  }
  // The size of an integer is the width at which MySQL shows it.
  if (size === undefined || type.startsWith('int')) return { type, ...sign };
  if (type === 'string') {
    if (/^(n?char|character|bpchar)$/.test(name)) drop('the padding with spaces');
    return { type, checks: [{ check: 'str_length', max: size }] };
  }
  if (name === 'float' && scale === undefined) return { type: size <= 24 ? 'float32' : 'float64', ...sign };
  if (!type.startsWith('time')) drop(`the size in ${name}(${sql.sizes.join(', ')})`);
  else if (size !== 6) drop(`the precision of ${size} fractional digits`);
  return { type, ...sign };
}
