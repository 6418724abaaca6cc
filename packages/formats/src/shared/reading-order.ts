import type { FieldDocument, SchemaDocument } from '@schema-studio/schema';
import { defined } from './descriptor-import.ts';

function ordered<Field extends FieldDocument>(field: Field): Field {
  const { checks, items, keys, values, fields, ...own } = field;
  return defined({
    ...own,
    checks,
    items: items && ordered(items),
    keys: keys && ordered(keys),
    values: values && ordered(values),
    fields: fields?.map(ordered),
  }) as Field;
}

/** Puts a column's own keys before its nested fields, so that no `nullable` trails a long list of fields. */
export const inReadingOrder = (document: SchemaDocument): SchemaDocument =>
  document.columns ? { ...document, columns: document.columns.map(ordered) } : document;
