import type { Column, Field, Metadata, PlainType } from '@schema-studio/schema';
import { isNested } from '@schema-studio/schema';
import { isUnconditional } from '../shared/checks.ts';

export interface ColumnTypes {
  /** The annotation, without None. */
  readonly python: string;
  readonly sql: string;
  /** Whether both libraries, in all their versions, take `sql` from `python`. */
  readonly isInferred: boolean;
}

/** Otherwise None would be stored as JSON's null, which passes NOT NULL. */
const json = 'JSON(none_as_null=True)';

const plain: Readonly<Record<PlainType, readonly [python: string, sql: string, isInferred?: true]>> = {
  string: ['str', 'String', true],
  boolean: ['bool', 'Boolean', true],
  int8: ['int', 'SmallInteger'],
  int16: ['int', 'SmallInteger'],
  int32: ['int', 'Integer', true],
  int64: ['int', 'BigInteger'],
  float32: ['float', 'Float(24)'],
  float64: ['float', 'Double'],
  date: ['dt.date', 'Date', true],
  time: ['dt.time', 'Time', true],
  timestamp: ['dt.datetime', 'DateTime'],
  timestamptz: ['dt.datetime', 'DateTime(timezone=True)'],
  duration: ['dt.timedelta', 'Interval', true],
  binary: ['bytes', 'LargeBinary', true],
  any: ['Any', json],
};

/** As the value comes back from JSON, where a date or a decimal is no longer one. */
function jsonAnnotation(field: Field): string {
  const part = (inner: Field): string => {
    const annotation = jsonAnnotation(inner);
    return inner.nullable && annotation !== 'Any' ? `${annotation} | None` : annotation;
  };
  if (field.type === 'list') return `list[${part(field.items)}]`;
  if (field.type === 'map') return `dict[str, ${part(field.values)}]`;
  if (field.type === 'struct') return 'dict[str, Any]';
  return field.type !== 'decimal' && /^(string|boolean|int|float)/.test(field.type) ? plain[field.type][0] : 'Any';
}

export const isJson = (field: Field): boolean => isNested(field) || field.type === 'any';

/** The length of a `VARCHAR`: the least that a check allows every row. */
export function lengthOf({ type, checks }: Column): number | undefined {
  const most = checks.flatMap((check) =>
    check.check === 'str_length' && check.max && isUnconditional(check) ? [check.max] : [],
  );
  return type === 'string' && most.length > 0 ? Math.min(...most) : undefined;
}

export function typesOf(column: Column): ColumnTypes {
  const length = lengthOf(column);
  if (length !== undefined) return { python: 'str', sql: `String(${length})`, isInferred: false };
  if (column.type === 'decimal')
    return { python: 'Decimal', sql: `Numeric(${column.precision}, ${column.scale})`, isInferred: false };
  if (column.type === 'list' || column.type === 'map' || column.type === 'struct')
    return { python: jsonAnnotation(column), sql: json, isInferred: false };
  const [python, sql, isInferred = false] = plain[column.type];
  return { python, sql, isInferred };
}

/** A nested type in a document's own words. It goes into the column's `info`, from where an import takes it back. */
export function shapeOf(field: Field): Metadata {
  const part = (inner: Field): Metadata => ({
    ...shapeOf(inner),
    ...(inner.nullable && { nullable: true }),
    ...(inner.description !== undefined && { description: inner.description }),
  });
  const { type } = field;
  if (type === 'decimal') return { type, precision: field.precision, scale: field.scale };
  if (type === 'list') return { type, items: part(field.items) };
  if (type === 'map') return { type, keys: part(field.keys), values: part(field.values) };
  return type === 'struct'
    ? { type, fields: field.fields.map((inner) => ({ name: inner.name, ...part(inner) })) }
    : { type };
}
