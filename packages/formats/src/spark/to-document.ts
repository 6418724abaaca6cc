import {
  type ColumnDocument,
  didYouMean,
  type FieldDocument,
  quoted,
  type SchemaDocument,
  withoutDefaults,
} from '@schema-studio/schema';
import type { ImportedTable } from '../format.ts';
import { changed, notImported, weakened } from '../shared/loss.ts';
import { LossReporter } from '../shared/loss-reporter.ts';
import { typesByName } from '../shared/type-names.ts';
import { validDocument } from '../shared/valid-document.ts';
import type { Dropped, Refuse, SparkField, SparkStruct, SparkType } from './model.ts';

const atomicTypes = typesByName({
  string: 'string varchar char character',
  boolean: 'boolean',
  int8: 'tinyint byte',
  int16: 'smallint short',
  int32: 'int integer',
  int64: 'bigint long',
  float32: 'float real',
  float64: 'double',
  decimal: 'decimal dec numeric',
  date: 'date',
  time: 'time',
  timestamp: 'timestamp_ntz',
  timestamptz: 'timestamp timestamp_ltz',
  binary: 'binary',
  any: 'variant',
});

const dayTime = /^interval (day|hour|minute|second)( to (hour|minute|second))?$/;
const unsupportedType = /^(void|null|geometry|geography|interval( (year|month)( to month)?)?)$/;

export const isSparkType = (name: string): boolean =>
  atomicTypes.has(name) || dayTime.test(name) || unsupportedType.test(name);

export interface SparkTable {
  readonly name: string | undefined;
  readonly struct: SparkStruct;
  readonly settings?: Pick<SchemaDocument, 'description' | 'metadata' | 'checks'>;
  readonly dropped?: readonly Dropped[];
}

const drop = (reporter: LossReporter, [check, what]: Dropped): void => reporter.report(check, notImported(what));

function loosen(reporter: LossReporter, message: string): FieldDocument {
  reporter.report('type', weakened(message));
  return { type: 'any' };
}

export function toDocument({ name, struct, settings, dropped = [] }: SparkTable, refuse: Refuse): ImportedTable {
  const atomic = (spark: SparkType & { kind: 'atomic' }, reporter: LossReporter): FieldDocument => {
    const type = atomicTypes.get(spark.name);
    const [size, scale = 0] = spark.sizes;
    if (spark.collation && spark.collation.toUpperCase() !== 'UTF8_BINARY')
      drop(reporter, ['type', `the collation ${spark.collation}`]);
    if (unsupportedType.test(spark.name))
      return loosen(reporter, `Spark's ${spark.name} has no equivalent here, so any value passes.`);
    if (dayTime.test(spark.name)) {
      if (!spark.name.endsWith('second'))
        drop(reporter, ['type', `the restriction to whole ${spark.name.split(' ').at(-1)}s`]);
      return { type: 'duration' };
    }
    if (!type)
      return refuse(spark, `Spark has no type ${quoted(spark.name)}.${didYouMean(spark.name, atomicTypes.keys())}`);
    const sizes = type === 'decimal' ? 2 : Number(/char|^time/.test(spark.name));
    if (spark.sizes.length > sizes)
      refuse(spark, `The type ${spark.name} takes ${['no size', 'one size', 'two sizes'][sizes]}.`);
    if (type === 'decimal') {
      const precision = size ?? 10;
      if (precision < 1 || precision > 38 || scale < 0 || scale > precision)
        refuse(spark, 'A decimal has a precision from 1 to 38, and a scale from 0 to its precision.');
      return { type, precision, scale };
    }
    if (size === undefined) return { type };
    if (type !== 'string') {
      if (size !== 6) drop(reporter, ['type', `the precision of ${size} fractional digits`]);
      return { type };
    }
    if (spark.name !== 'varchar') drop(reporter, ['type', 'the padding with spaces']);
    return { type, checks: [{ check: 'str_length', max: size }] };
  };

  const field = (spark: SparkType, reporter: LossReporter): FieldDocument => {
    if (spark.kind === 'atomic') return atomic(spark, reporter);
    if (spark.kind === 'struct') return { type: 'struct', fields: columns(spark.fields, reporter) };
    if (spark.kind === 'array')
      return { type: 'list', items: { ...field(spark.element, reporter.part('items')), nullable: spark.containsNull } };
    const keys = field(spark.key, reporter.part('keys'));
    if (['list', 'map', 'struct', 'any'].includes(keys.type))
      return loosen(reporter, "A map's keys have a plain type here, so any value passes.");
    return {
      type: 'map',
      keys,
      values: { ...field(spark.value, reporter.part('values')), nullable: spark.containsNull },
    };
  };

  const column = (spark: SparkField, reporter: LossReporter): ColumnDocument => {
    const { comment, title } = spark.metadata;
    const isTaken = (key: string): boolean =>
      ['comment', 'title'].includes(key) && typeof spark.metadata[key] === 'string';
    const { checks, ...type } = field(spark.type, reporter);
    for (const one of spark.dropped) drop(reporter, one);
    if (Object.hasOwn(spark.metadata, '__COLLATIONS')) drop(reporter, ['type', 'the collation']);
    const metadata = Object.entries(spark.metadata).filter(([key]) => !isTaken(key) && key !== '__COLLATIONS');
    if (spark.default !== undefined)
      reporter.report('default', changed('The default fills every empty cell, not only an absent one.'));
    return {
      name: spark.name,
      ...type,
      nullable: spark.nullable,
      ...(spark.unique && { unique: true }),
      ...(spark.default !== undefined && { default: spark.default }),
      ...(typeof title === 'string' && { title }),
      ...(typeof comment === 'string' && { description: comment }),
      metadata: Object.fromEntries(metadata),
      ...(checks && { checks }),
    };
  };

  const columns = (fields: readonly SparkField[], owner: LossReporter): ColumnDocument[] => {
    const seen = new Set<string>();
    return fields.map((spark) => {
      if (spark.name.trim() === '') refuse(spark, 'This field has no name.');
      if (seen.has(spark.name)) refuse(spark, `There is already a field ${quoted(spark.name)}.`);
      seen.add(spark.name);
      return column(spark, owner.field(spark.name));
    });
  };

  if (struct.fields.length === 0) refuse(struct, 'This schema has no fields.');
  const { checks, ...described } = settings ?? {};
  const table = new LossReporter();
  const document = withoutDefaults({ version: 1, name, ...described, columns: columns(struct.fields, table), checks });
  for (const one of dropped) drop(table, one);
  return { name: name ?? 'schema', ...validDocument(document, table) };
}
