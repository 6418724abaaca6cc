import type { Field, FieldDocument, TypeName } from '@schema-studio/schema';
import type { Descriptor } from '../shared/descriptor.ts';
import { knownType } from '../shared/descriptor-import.ts';
import { changed, weakened } from '../shared/loss.ts';
import type { LossReporter } from '../shared/loss-reporter.ts';

type OdcsType = readonly [logical: string, physical?: string, format?: string];

const odcsTypes: Readonly<Record<TypeName, OdcsType>> = {
  string: ['string'],
  boolean: ['boolean'],
  int8: ['integer', 'tinyint', 'i8'],
  int16: ['integer', 'smallint', 'i16'],
  int32: ['integer', 'int', 'i32'],
  int64: ['integer', 'bigint', 'i64'],
  float32: ['number', 'real', 'f32'],
  float64: ['number', 'double', 'f64'],
  decimal: ['number'],
  date: ['date'],
  time: ['time'],
  timestamp: ['timestamp'],
  timestamptz: ['timestamp', 'timestamptz'],
  duration: ['string', 'interval'],
  binary: ['string', 'binary', 'byte'],
  list: ['array'],
  map: ['map'],
  struct: ['object'],
  any: ['object', 'variant'],
};

export const odcsTypeOf = (field: Field): OdcsType =>
  field.type === 'decimal' ? ['number', `decimal(${field.precision},${field.scale})`] : odcsTypes[field.type];

const logicalTypes = {
  string: 'string',
  boolean: 'boolean',
  integer: 'int64',
  number: 'float64',
  date: 'date',
  time: 'time',
  timestamp: 'timestamp',
  array: 'list',
  vector: 'list',
  map: 'map',
  object: 'struct',
} as const satisfies Record<string, TypeName>;

/** Our type, its physical names, and the logical types that it may narrow. A physical type belongs to a server, so any name may come. */
const physicalTypes: readonly (readonly [TypeName, RegExp, string])[] = [
  ['string', /^(string|text|n?(var)?char2?|character( varying)?|uuid)$/, 'string'],
  ['boolean', /^bool(ean)?$/, 'boolean'],
  ['int8', /^tinyint$/, 'integer'],
  ['int16', /^(smallint|short)$/, 'integer'],
  ['int32', /^(int|integer|int4|int32)$/, 'integer'],
  ['int64', /^(bigint|long|int8|int64)$/, 'integer'],
  ['float32', /^(real|float4|float32)$/, 'number'],
  ['float64', /^(double( precision)?|float|float8|float64)$/, 'number'],
  ['decimal', /^(decimal|numeric|number)$/, 'number'],
  ['date', /^date$/, 'date'],
  ['time', /^time$/, 'time date'],
  ['timestamp', /^(timestamp(_ntz| without time zone)?|datetime2?)$/, 'timestamp date'],
  ['timestamptz', /^timestamp(_?l?tz| with time zone)$/, 'timestamp date'],
  ['duration', /^interval$/, 'string'],
  ['binary', /^(binary|varbinary|bytea|bytes|blob)$/, 'string'],
  ['any', /^variant$/, 'object'],
];

/** An unsigned integer takes the next wider type. */
const formatTypes = new Map<unknown, TypeName>([
  ...Object.entries(odcsTypes).flatMap(([type, [, , format]]) => (format ? [[format, type as TypeName] as const] : [])),
  ['u8', 'int16'],
  ['u16', 'int32'],
  ['u32', 'int64'],
]);

export interface ReadType extends Pick<FieldDocument, 'type' | 'precision' | 'scale'> {
  /** Of a `varchar(18)`. */
  readonly length?: number;
  /** Set where the physical type holds more than our type does. */
  readonly physicalType?: string;
}

export function readType(property: Descriptor, reporter: LossReporter): ReadType {
  const [descriptor, options] = [property.at('logicalType'), property.at('logicalTypeOptions')];
  const written = descriptor.text();
  const logical =
    written === undefined
      ? undefined
      : knownType(descriptor, written, Object.keys(logicalTypes) as (keyof typeof logicalTypes)[]);
  const physicalType = property.at('physicalType').text();
  const [size, scale] = physicalType?.match(/(?<=[(,] *)\d+/g)?.map(Number) ?? [];
  const bare = physicalType?.toLowerCase().replace(/ *\(.*?\)/, '') ?? '';
  const physical = physicalTypes.find(
    ([, names, within]) => names.test(bare) && (!logical || within.split(' ').includes(logical)),
  )?.[0];
  const format = options.at('format').text() ?? '';
  if (physical === 'decimal' && size !== undefined && size <= 38)
    return { type: physical, precision: size, scale: scale ?? 0 };
  if (/^(u64|[iu]128)$/.test(format)) {
    if (format !== 'u64') reporter.report('type', changed(`The format ${format} becomes a decimal of 38 digits.`));
    return { type: 'decimal', precision: format === 'u64' ? 20 : 38, scale: 0, physicalType };
  }
  const nested = property.has('properties') ? 'struct' : property.has('items') ? 'list' : undefined;
  const narrowed = formatTypes.get(format) ?? (physical === 'decimal' ? undefined : physical);
  const given = narrowed ?? (logical && logicalTypes[logical]) ?? nested ?? (physical ? 'float64' : 'any');
  // Before version 3.1, a timestamp is a date with a format that has hours.
  const datetime = given === 'date' && /[Hh]/.test(format) ? (/[yd]/.test(format) ? 'timestamp' : 'time') : given;
  const type = datetime === 'timestamp' && options.at('timezone').flag() ? 'timestamptz' : datetime;
  if (type === 'any' && physical !== 'any')
    reporter.report('type', weakened('The property has no logicalType, so any value passes.'));
  return {
    type,
    length: physical === 'string' ? size : undefined,
    physicalType: physicalType === odcsTypes[type][1] ? undefined : physicalType,
  };
}
