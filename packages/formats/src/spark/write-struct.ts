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
import { pythonDocstring, pythonString } from '../python/text.ts';
import { styled } from '../shared/identifiers.ts';
import { Ledger } from '../shared/ledger.ts';
import { carryColumns, mayBeNull, namedColumns } from './carry.ts';
import { type Code, call, importFrom, layOut, led, pythonValue } from './python-layout.ts';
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

function metadataOf(column: Column, ledger: Ledger): Metadata {
  const { description: comment, title } = column;
  const own = { ...(comment !== undefined && { comment }), ...(title !== undefined && { title }) };
  const entries = Object.entries(column.metadata ?? {});
  const fits = ([key, value]: [string, Value]): boolean =>
    !Object.hasOwn(own, key) && !/^__[A-Z_]+$/.test(key) && metadataKind(value) !== undefined;
  const left = entries.filter((entry) => !fits(entry)).map(([key]) => quoted(key));
  if (left.length > 0)
    ledger.weaken(column, 'metadata', `The metadata ${listed(left, 'and')} is left out, since Spark cannot hold it.`);
  return { ...own, ...Object.fromEntries(entries.filter(fits)) };
}

export function writeJson({ schema }: ExportInput): Exported {
  const ledger = new Ledger(schema);
  carryColumns(schema, ledger, 'struct');
  const struct = (columns: readonly Column[]): Value => ({
    type: 'struct',
    fields: namedColumns(columns).map((column) => ({
      name: column.name,
      type: typeOf(column),
      nullable: mayBeNull(column),
      metadata: metadataOf(column, ledger),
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
  return { text: `${printJson(struct(schema.columns), '  ')}\n`, losses: ledger.losses() };
}

export function writePyspark({ schema }: ExportInput): Exported {
  const ledger = new Ledger(schema);
  carryColumns(schema, ledger, 'struct');
  ledger.carry(schema, 'description');
  const used = new Set<string>();
  const make = (name: string, ...items: Code[]): Code => {
    used.add(name);
    return call(name, ...items);
  };
  const flag = (name: string, value: boolean): Code => led(`${name}=`, pythonValue(value));
  const member = (column: Column): Code => {
    const metadata = metadataOf(column, ledger);
    const rest = Object.keys(metadata).length > 0 ? [led('metadata=', pythonValue(metadata))] : [];
    return make('StructField', pythonString(column.name), typeOf(column), flag('nullable', mayBeNull(column)), ...rest);
  };
  const struct = (columns: readonly Column[]): Code => {
    const items = namedColumns(columns).map(member);
    return make('StructType', { open: '[', items, close: ']', broken: items.length > 0 });
  };
  const typeOf = (field: Field): Code => {
    if (field.type === 'decimal') return make('DecimalType', String(field.precision), String(field.scale));
    if (field.type === 'struct') return struct(field.fields);
    if (field.type === 'list')
      return make('ArrayType', typeOf(field.items), flag('containsNull', field.items.nullable));
    if (field.type !== 'map') return make(sparkTypes[field.type].python);
    return make('MapType', typeOf(field.keys), typeOf(field.values), flag('valueContainsNull', field.values.nullable));
  };
  const name = styled(`${schema.name ?? ''} schema`, 'snake', 'table');
  const body = layOut(led(`${name} = `, struct(schema.columns)));
  const docstring = schema.description?.trim() ? [pythonDocstring(schema.description, '')] : [];
  const text = [...docstring, importFrom('pyspark.sql.types', used), body].join('\n\n');
  return { text: `${text}\n`, losses: ledger.losses() };
}
