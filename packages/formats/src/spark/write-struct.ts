// A `StructType`, as JSON and as Python.
import {
  type Column,
  digitsOf,
  type Field,
  isNumeric,
  listed,
  type Metadata,
  printJson,
  quoted,
  type Value,
} from '@schema-studio/schema';
import type { Exported, ExportInput } from '../format.ts';
import { indented } from '../python/layout.ts';
import { pythonValue } from '../python/literals.ts';
import { pythonModule } from '../python/module.ts';
import { pythonDocstring, pythonString } from '../python/text.ts';
import { styled } from '../shared/identifiers.ts';
import { LossTracker } from '../shared/loss-tracker.ts';
import { markColumns, mayBeNull, namedColumns } from './losses.ts';
import { sparkTypes } from './types.ts';

/** Spark's `Metadata` holds longs, doubles, booleans, text and more of itself, and lists of any one of those. */
function metadataKind(value: Value): string | undefined {
  if (isNumeric(value)) {
    const digits = digitsOf(value);
    if (digits === undefined) return undefined;
    if (!digits.includes('.')) return BigInt.asIntN(64, BigInt(digits)) === BigInt(digits) ? 'long' : undefined;
    return digitsOf(Number(digits)) === digits.replace(/\.?0*$/, '') ? 'double' : undefined;
  }
  if (value === null) return 'null';
  if (typeof value !== 'object') return typeof value;
  const kinds = new Set(Object.values(value).map(metadataKind));
  if (kinds.has(undefined)) return undefined;
  if (!Array.isArray(value)) return 'object';
  return kinds.size > 1 || kinds.has('list') || kinds.has('null') ? undefined : 'list';
}

function metadataOf(column: Column, tracker: LossTracker): Metadata {
  const { description: comment, title } = column;
  const own = { ...(comment !== undefined && { comment }), ...(title !== undefined && { title }) };
  const entries = Object.entries(column.metadata ?? {});
  const fits = ([key, value]: [string, Value]): boolean =>
    !Object.hasOwn(own, key) && !/^__[A-Z_]+$/.test(key) && metadataKind(value) !== undefined;
  const left = entries.filter((entry) => !fits(entry)).map(([key]) => quoted(key));
  if (left.length > 0)
    tracker.markDropped(column, 'metadata', `the metadata ${listed(left, 'and')}, since Spark cannot hold it`);
  return { ...own, ...Object.fromEntries(entries.filter(fits)) };
}

export function writeJson({ schema }: ExportInput): Exported {
  const tracker = new LossTracker(schema);
  markColumns(schema, tracker, 'struct');
  const struct = (columns: readonly Column[]): Value => ({
    type: 'struct',
    fields: namedColumns(columns).map((column) => ({
      name: column.name,
      type: typeOf(column),
      nullable: mayBeNull(column),
      metadata: metadataOf(column, tracker),
    })),
  });
  const typeOf = (field: Field): Value => {
    if (field.type === 'decimal') return `decimal(${field.precision},${field.scale})`;
    if (field.type === 'struct') return struct(field.fields);
    if (field.type === 'list')
      return { type: 'array', elementType: typeOf(field.items), containsNull: field.items.nullable };
    if (field.type !== 'map') return sparkTypes[field.type].json;
    const { keys, values } = field;
    return { type: 'map', keyType: typeOf(keys), valueType: typeOf(values), valueContainsNull: values.nullable };
  };
  return { text: `${printJson(struct(schema.columns), '  ')}\n`, losses: tracker.losses() };
}

const classNames = [
  ...Object.values(sparkTypes).map(({ python }) => python),
  'ArrayType',
  'DecimalType',
  'MapType',
  'StructField',
  'StructType',
];
const imports = Object.fromEntries(classNames.map((name) => [name, 'from pyspark.sql.types']));

export function writePyspark({ schema }: ExportInput): Exported {
  const tracker = new LossTracker(schema);
  markColumns(schema, tracker, 'struct');
  const member = (column: Column): string => {
    const metadata = metadataOf(column, tracker);
    const rest = Object.keys(metadata).length > 0 ? `, metadata=${pythonValue(metadata)}` : '';
    return `StructField(${pythonString(column.name)}, ${typeOf(column)}, nullable=${pythonValue(mayBeNull(column))}${rest})`;
  };
  const typeOf = (field: Field): string => {
    if (field.type === 'decimal') return `DecimalType(${field.precision}, ${field.scale})`;
    if (field.type === 'struct') return `StructType([${field.fields.map(member).join(', ')}])`;
    if (field.type === 'list')
      return `ArrayType(${typeOf(field.items)}, containsNull=${pythonValue(field.items.nullable)})`;
    if (field.type !== 'map') return `${sparkTypes[field.type].python}()`;
    return `MapType(${typeOf(field.keys)}, ${typeOf(field.values)}, valueContainsNull=${pythonValue(field.values.nullable)})`;
  };
  const name = styled(`${schema.name ?? ''} schema`, 'snake', 'table');
  const members = namedColumns(schema.columns).map((column) => `${member(column)},`);
  const body = [`${name} = StructType(`, ...indented(['[', ...indented(members), ']']), ')'];
  const docstring = schema.description?.trim() ? `${pythonDocstring(schema.description, '')}\n\n` : '';
  tracker.markExported(schema, 'description');
  return { text: docstring + pythonModule([body], { imports, helpers: {} }), losses: tracker.losses() };
}
