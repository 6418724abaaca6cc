import {
  allFields,
  type Column,
  type ColumnCheck,
  type Field,
  familyOf,
  type Metadata,
  onlyFormatOf,
  type Schema,
  type TableCheck,
} from '@schema-studio/schema';
import type { Exported } from '../format.ts';
import { isPlain } from '../shared/checks.ts';
import { defined, unlessEmpty } from '../shared/descriptor-import.ts';
import { descriptorYaml } from '../shared/descriptor-text.ts';
import {
  boundKeywords,
  jsonValue,
  markExportedWithoutLabels,
  mergeKeywords,
  textKeywords,
} from '../shared/keywords.ts';
import { LossTracker } from '../shared/loss-tracker.ts';
import { javaPattern } from './date-patterns.ts';
import { columnRule, engine, type Rule, tableRule } from './export-quality.ts';
import { odcsTypeOf } from './types.ts';

const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === 'string');

/** Metadata goes under the standard's own key where it has one, and else among the custom properties. */
function describeMetadata(metadata: Metadata = {}, isProperty = true): { customProperties: object[] | undefined } {
  const isNative = ([key, value]: [string, unknown]): boolean => {
    if (key === 'tags') return isTexts(value);
    if (key === 'physicalName' || key === 'physicalType') return typeof value === 'string';
    if (key === 'classification') return isProperty && typeof value === 'string';
    return key === 'examples' && isProperty && Array.isArray(value);
  };
  const entries = Object.entries(metadata);
  const custom = entries.filter((entry) => !isNative(entry)).map(([property, value]) => ({ property, value }));
  return { ...Object.fromEntries(entries.filter(isNative)), customProperties: unlessEmpty(custom) };
}

function optionsOf(check: ColumnCheck, field: Field): object | undefined {
  if (field.type === 'any' || !isPlain(check, field)) return undefined;
  const isOrdered = ['number', 'datetime', 'time'].includes(familyOf(field));
  return isOrdered ? boundKeywords(check, (value) => jsonValue(value, field)) : textKeywords(check);
}

function describeParts(field: Field, tracker: LossTracker): object {
  if (field.type === 'list') return { items: describeField(field.items, tracker) };
  if (field.type === 'struct') return { properties: describeColumns(field.fields, tracker) };
  return field.type === 'map'
    ? { map: { key: describeField(field.keys, tracker), value: describeField(field.values, tracker) } }
    : {};
}

function describeField(field: Field, tracker: LossTracker, unique = false): object {
  const [logicalType, physicalType, typeFormat] = odcsTypeOf(field);
  const onlyFormat = onlyFormatOf(field.parse);
  const dateFormat = onlyFormat && javaPattern(onlyFormat);
  const timezone = logicalType === 'timestamp' ? field.type === 'timestamptz' : undefined;
  let options: object = defined({ format: typeFormat ?? dateFormat, timezone });
  const quality: Rule[] = [];
  for (const check of field.checks) {
    const own = optionsOf(check, field);
    const merged = own && mergeKeywords(options, own);
    if (merged) markExportedWithoutLabels(tracker, check);
    else quality.push(columnRule(check, field, tracker));
    options = merged ?? options;
  }
  tracker.markExported(field, 'nullable', 'title', 'description', 'metadata');
  if (dateFormat && Object.keys(field.parse).length === 1) tracker.markExported(field, 'parse');
  if (field.type === 'any' || field.type === 'duration') {
    tracker.markWeakened(
      field,
      'type',
      `The type ${field.type} has the logical type ${logicalType}; only the physical type is exact.`,
    );
  }
  const { customProperties, ...metadata } = describeMetadata(field.metadata);
  return defined({
    businessName: field.title,
    description: field.description,
    logicalType,
    physicalType,
    required: !field.nullable || undefined,
    unique: unique || undefined,
    ...metadata,
    logicalTypeOptions: unlessEmpty(options),
    ...describeParts(field, tracker),
    quality: unlessEmpty(quality),
    customProperties,
  });
}

function describeColumns(columns: readonly Column[], tracker: LossTracker): object[] {
  return tracker.dropPatterns(columns).map((column) => {
    tracker.markExported(column, 'unique');
    return { name: column.name, ...describeField(column, tracker, column.unique) };
  });
}

/** A reference has no quotes, so it can be made only of plain names. */
function relationshipOf(check: TableCheck, table: string): object | undefined {
  if (check.check !== 'foreign_key' || !isPlain(check)) return undefined;
  const target = check.table ?? table;
  if (![table, target, ...check.columns, ...check.references].every((name) => /^[A-Za-z_][\w-]*$/.test(name)))
    return undefined;
  const paths = (owner: string, names: readonly string[]): string | string[] =>
    names.length === 1 ? `${owner}.${names[0]}` : names.map((name) => `${owner}.${name}`);
  return { type: 'foreignKey', from: paths(table, check.columns), to: paths(target, check.references) };
}

export function exportContract(schema: Schema): Exported {
  const tracker = new LossTracker(schema);
  const { name = 'table', title, description, params } = schema;
  const properties = describeColumns(schema.columns, tracker);
  const [relationships, quality]: [object[], Rule[]] = [[], []];
  for (const check of schema.checks) {
    const relationship = relationshipOf(check, name);
    if (relationship) {
      relationships.push(relationship);
      markExportedWithoutLabels(tracker, check);
    } else quality.push(tableRule(check, schema, tracker));
  }
  tracker.markExported(schema, 'title', 'description', 'metadata');
  const functions = schema.functions.map(({ origin: _origin, ...rest }) => rest);
  const definitions = unlessEmpty(defined({ params: unlessEmpty(params), functions: unlessEmpty(functions) }));
  const hasMap = allFields(schema.columns).some(({ field }) => field.type === 'map');
  const allMetadata = { ...schema.metadata, ...(definitions && { [engine]: definitions as Metadata }) };
  const { customProperties, ...metadata } = describeMetadata(allMetadata, false);
  const table = {
    name,
    businessName: title,
    description,
    logicalType: 'object',
    physicalType: 'table',
    ...metadata,
    properties,
    relationships: unlessEmpty(relationships),
    quality: unlessEmpty(quality),
    customProperties,
  };
  const contract = {
    apiVersion: hasMap ? 'v3.2.0' : 'v3.1.0',
    kind: 'DataContract',
    id: name,
    name: title ?? name,
    version: '1.0.0',
    status: 'draft',
    schema: [defined(table)],
  };
  return { text: descriptorYaml(contract), losses: tracker.losses() };
}
