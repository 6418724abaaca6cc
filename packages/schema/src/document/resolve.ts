// From documents, the base first, to one schema.
import type { ColumnDocument, FieldDocument, MappingDocument, SchemaDocument } from './model.ts';
import {
  type Column,
  childOrigin,
  type Field,
  type Mapping,
  type Origin,
  type Schema,
  type WithOrigin,
} from './schema.ts';

export interface Layer {
  readonly file: string | undefined;
  readonly document: SchemaDocument;
}

const anything: FieldDocument = { type: 'any', nullable: true };

export function resolveField(written: FieldDocument, origin: Origin = { path: [] }): Field {
  const { type, precision, scale, items, keys, values, fields = [], ...settings } = written;
  const common = { nullable: false, coerce: true, parse: {}, checks: [], ...settings, origin };
  const inner = (key: string, field: FieldDocument): Field => resolveField(field, childOrigin(origin, key));
  switch (type) {
    case 'decimal':
      return { ...common, type, precision: precision ?? 38, scale: scale ?? (precision === undefined ? 9 : 0) };
    case 'list':
      return { ...common, type, items: inner('items', items ?? anything) };
    case 'map':
      return {
        ...common,
        type,
        keys: inner('keys', keys ?? { type: 'string' }),
        values: inner('values', values ?? anything),
      };
    case 'struct':
      return {
        ...common,
        type,
        fields: fields.map((field, index) => resolveColumn(field, childOrigin(origin, 'fields', index))),
      };
    default:
      return { ...common, type };
  }
}

export function resolveColumn(written: ColumnDocument, origin?: Origin): Column {
  const { name, required = true, unique = false, duplicates = 'all', regex = false, aliases = [], ...field } = written;
  return { name, ...resolveField(field, origin), required, unique, duplicates, regex, aliases };
}

/** Later items replace earlier ones of the same key in place, and are added otherwise. */
function overlay<Item>(layers: readonly (readonly Item[])[], keyOf: (item: Item) => string): Item[] {
  return [...new Map(layers.flat().map((item) => [keyOf(item), item])).values()];
}

const assigned = <Item extends object>(items: readonly (Item | undefined)[]): Item => Object.assign({}, ...items);

/** Merges all the layers into one document. */
export function mergeDocuments(documents: readonly SchemaDocument[]): SchemaDocument {
  const { extends: _base, ...merged } = assigned(documents);
  const all = <Key extends keyof SchemaDocument>(key: Key): NonNullable<SchemaDocument[Key]>[] =>
    documents.flatMap((document) =>
      document[key] === undefined ? [] : [document[key] as NonNullable<SchemaDocument[Key]>],
    );
  const mappings = all('mapping');
  const mapping: MappingDocument = {
    ...assigned(mappings),
    ...(mappings.some(({ steps }) => steps) && { steps: mappings.flatMap(({ steps = [] }) => steps) }),
    ...(mappings.some(({ fields }) => fields) && {
      fields: overlay(
        mappings.map(({ fields = [] }) => fields),
        ({ to }) => to,
      ),
    }),
  };
  return {
    ...merged,
    ...(merged.metadata && { metadata: assigned(all('metadata')) }),
    ...(merged.read && { read: assigned(all('read')) }),
    ...(merged.params && { params: assigned(all('params')) }),
    ...(merged.functions && { functions: overlay(all('functions'), ({ name }) => name) }),
    ...(merged.columns && { columns: overlay(all('columns'), ({ name }) => name) }),
    ...(merged.checks && { checks: all('checks').flat() }),
    ...(merged.mapping && { mapping }),
  };
}

export function resolveLayers(layers: readonly Layer[], source?: Schema): Schema {
  const origins = new Map<object, Origin>();
  for (const { file, document } of layers) {
    const { columns, checks, functions, mapping: { steps, fields } = {} } = document;
    const note = (items: readonly object[] | undefined, ...path: string[]): void => {
      for (const [index, item] of (items ?? []).entries()) origins.set(item, childOrigin({ file, path }, index));
    };
    note(columns, 'columns');
    note(checks, 'checks');
    note(functions, 'functions');
    note(steps, 'mapping', 'steps');
    note(fields, 'mapping', 'fields');
  }
  const withOrigins = <Item extends object>(items: readonly Item[] = []): WithOrigin<Item>[] =>
    items.map((item) => ({ ...item, origin: origins.get(item) ?? { path: [] } }));
  const {
    version: _version,
    columns = [],
    checks,
    functions,
    mapping,
    ...settings
  } = mergeDocuments(layers.map(({ document }) => document));
  const resolveMapping = ({ source: _path, steps, fields, ...rest }: MappingDocument): Mapping => ({
    ...{ mode: 'replace', missing: 'error', ambiguous: 'error', group_by: [], sort_by: [] },
    ...rest,
    ...(source && { source }),
    steps: withOrigins(steps),
    fields: withOrigins(fields),
  });
  return {
    ...{ strict: false, ordered: false, add_missing_columns: false, read: {}, params: {} },
    ...settings,
    functions: withOrigins(functions),
    columns: columns.map((column) => resolveColumn(column, origins.get(column))),
    checks: withOrigins(checks),
    ...(mapping && { mapping: resolveMapping(mapping) }),
  };
}

/** The schema of a document that names no other file and is known to be valid, such as a draft. */
export const schemaOf = (document: SchemaDocument): Schema => resolveLayers([{ file: undefined, document }]);
