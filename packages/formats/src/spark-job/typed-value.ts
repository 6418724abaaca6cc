import { spark } from '@schema-studio/compile';
import { build, type ColumnType, isNested, jsonOfPart, type Part, textOfPart } from '@schema-studio/schema';
import { sparkTypes } from '../spark/types.ts';
import { Sql } from './python-data.ts';
import type { Print } from './sql-values.ts';

/** Inside JSON, Spark reads no duration and no map key but text. */
function nestedType(type: ColumnType): string {
  switch (type.type) {
    case 'decimal':
      return `DECIMAL(${type.precision}, ${type.scale})`;
    case 'list':
      return `ARRAY<${nestedType(type.items)}>`;
    case 'map':
      return `MAP<STRING, ${nestedType(type.values)}>`;
    case 'struct':
      return type.fields.length === 0
        ? 'STRING'
        : `STRUCT<${type.fields.map((field) => `\`${field.name.replaceAll('`', '``')}\`: ${nestedType(field)}`).join(', ')}>`;
    default:
      return type.type === 'duration' ? 'STRING' : sparkTypes[type.type].sql;
  }
}

/** A converted value in the type that Spark writes it with. */
export function typedValue(part: Part, sql: Print): Sql {
  const { field, value } = part;
  const type = nestedType(field);
  if (isNested(field) && type !== 'STRING')
    return new Sql(`from_json(${sql(jsonOfPart(part, false)).text}, ${spark.sqlText(type)})`);
  if (field.type === 'time' || field.type === 'any' || isNested(field)) return sql(textOfPart(part, true));
  if (field.type === 'timestamptz')
    return new Sql(`timestamp_micros(${sql(build.call('to_microseconds', value)).text})`);
  const { text } = sql(value);
  if (field.type === 'binary') return new Sql(`unbase64(${text})`);
  if (field.type === 'duration')
    return new Sql(`make_dt_interval(int(${text} DIV 86400000000), 0, 0, ${text} % 86400000000 * 0.000001)`);
  return new Sql(type === 'STRING' ? text : `CAST(${text} AS ${type})`);
}

/** The type that the job may take a stored value as, without going through its text. */
export function storedType({ field }: Part): string | undefined {
  const isPlain = field.coerce && field.default === undefined && Object.keys(field.parse).length === 0;
  if (!isPlain || !/^(int\d+|float64|decimal|boolean|date|timestamp(tz)?)$/.test(field.type)) return undefined;
  return field.type === 'timestamptz' ? 'TIMESTAMP_NTZ' : nestedType(field);
}
