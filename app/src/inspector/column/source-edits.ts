import type { Column, Edit, MappingField, Schema, WithOrigin } from '@schema-studio/schema';

export const mappingFieldFor = ({ mapping }: Schema, name: string): WithOrigin<MappingField> | undefined =>
  mapping?.fields.find(({ to }) => to === name);

/**
 * For a column that this file lacks. An alias still finds the column's own name in other files, where a mapping field
 * would not. Undefined where the column has a field, is inherited, or `source` is another column's name.
 */
export function aliasEdits(schema: Schema, { name, origin }: Column, source: string): Edit[] | undefined {
  const isTaken = schema.columns.some((other) => other.name === source || other.aliases.includes(source));
  if (isTaken || origin.file !== undefined || mappingFieldFor(schema, name)) return undefined;
  return [{ insert: [...origin.path, 'aliases'], value: source }];
}

/** Fills the column `name` from a column of the file; from the one that matches by name if `source` is undefined. */
export function sourceEdits(schema: Schema, name: string, source: string | undefined): Edit[] {
  const { mapping } = schema;
  const { origin, ...mappingField } = mappingFieldFor(schema, name) ?? { origin: undefined };
  if (!mapping) {
    // The default mapping mode would drop undeclared columns, which pass through without a mapping. It would also stop
    // a strict schema from reporting them.
    return source === undefined
      ? []
      : [{ set: ['mapping'], value: { mode: 'append', fields: [{ to: name, from: source }] } }];
  }
  if (!origin && source === undefined) return [];
  if (!origin || origin.file !== undefined)
    return [{ insert: ['mapping', 'fields'], value: { to: name, ...mappingField, from: source } }];
  if (source !== undefined || Object.keys(mappingField).some((key) => key !== 'to' && key !== 'from'))
    return [{ set: [...origin.path, 'from'], value: source }];
  const { mode, missing, ambiguous, fields, steps, group_by, sort_by } = mapping;
  const isOnlySetting =
    mode === 'append' &&
    missing === 'error' &&
    ambiguous === 'error' &&
    !mapping.source &&
    fields.length + steps.length + group_by.length + sort_by.length === 1;
  return [{ remove: isOnlySetting ? ['mapping'] : origin.path }];
}
