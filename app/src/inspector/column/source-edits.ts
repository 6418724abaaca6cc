import type { Edit, MappingField, Schema, WithOrigin } from '@schema-studio/schema';

export const mappingFieldFor = ({ mapping }: Schema, name: string): WithOrigin<MappingField> | undefined =>
  mapping?.fields.find(({ to }) => to === name);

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
