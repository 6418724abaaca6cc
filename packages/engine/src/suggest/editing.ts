// Builds quick fixes that change a declared field.
import {
  allFields,
  type Column,
  type ColumnDocument,
  type DocumentPath,
  documentVersion,
  type Edit,
  type Field,
  type FieldDocument,
  type Schema,
  type SchemaDocument,
  type TypeName,
} from '@schema-studio/schema';
import { editsBetween } from '../draft/retype.ts';
import type { QuickFix } from '../results.ts';
import { changeTypeSafely } from './change-type.ts';

const defaults: Readonly<Record<string, string>> = {
  ...{ nullable: 'false', coerce: 'true', parse: '{}', checks: '[]' },
  ...{ required: 'true', unique: 'false', duplicates: '"all"', regex: 'false', aliases: '[]' },
};

/** A resolved field in document form, without its defaults. */
export function documentOf(field: Field): FieldDocument {
  const { origin: _origin, ...settings } = field;
  const entries = Object.entries(settings).filter(
    ([key, value]) => !(key in defaults) || defaults[key] !== JSON.stringify(value),
  );
  return {
    ...(Object.fromEntries(entries) as unknown as FieldDocument),
    ...(field.type === 'list' && { items: documentOf(field.items) }),
    ...(field.type === 'map' && { keys: documentOf(field.keys), values: documentOf(field.values) }),
    ...(field.type === 'struct' && { fields: field.fields.map((inner) => documentOf(inner) as ColumnDocument) }),
  };
}

/** The column that a field of the schema is, or is a part of. */
export function columnOf({ columns }: Schema, field: Field): Column {
  return columns.find((column) => allFields([column]).some((part) => part.field === field)) as Column;
}

/** An inherited column cannot be edited in place. It is copied into the document, where it replaces the base's. */
export function quickFixOn(
  schema: Schema,
  field: Field,
  label: string,
  edit: (path: DocumentPath) => Edit[],
): QuickFix {
  const { file, path } = field.origin;
  if (file === undefined) return { label, edits: edit(path) };
  const position = schema.columns.filter(({ origin }) => origin.file === undefined).length;
  const copy: Edit = { insert: ['columns'], value: documentOf(columnOf(schema, field)) };
  return { label: `${label}, overriding ${file}`, edits: [copy, ...edit(['columns', position, ...path.slice(2)])] };
}

/** Whether the field's checks, its default and all references to it would still be valid under another type. */
function survives(schema: Schema, field: Field, type: TypeName): boolean {
  const column = columnOf(schema, field);
  const columns: ColumnDocument[] = [];
  columns[Number(column.origin.path[1])] = documentOf(column) as ColumnDocument;
  const document: SchemaDocument = { version: documentVersion, columns };
  return changeTypeSafely({ schema, document }, field, type).dependents.length === 0;
}

/** Gives the field the type, `parse` settings and nullability of `to`, unless that would break a rule. */
export function retypeFix(schema: Schema, field: Field, label: string, to: FieldDocument): QuickFix[] {
  if (!survives(schema, field, to.type)) return [];
  const from = documentOf(field);
  const edit = (path: DocumentPath): Edit[] =>
    editsBetween(path, from, to, ['type', 'precision', 'scale', 'parse', 'nullable']);
  return edit([]).length > 0 ? [quickFixOn(schema, field, label, edit)] : [];
}

/** Only the settings of a field that affect conversion. */
export function conversionOf(field: Field): FieldDocument {
  const { type, precision, scale, parse } = documentOf(field);
  return { type, ...(type === 'decimal' && { precision, scale }), ...(parse && { parse }) };
}
