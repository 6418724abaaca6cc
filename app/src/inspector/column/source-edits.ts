import type { Edit, MappingField, Schema, WithOrigin } from '@schema-studio/schema';

export const feederOf = ({ mapping }: Schema, name: string): WithOrigin<MappingField> | undefined =>
  mapping?.fields.find(({ to }) => to === name);

/** Fills the column `name` from a column of the file; from the one that matches by name if `source` is undefined. */
export function sourceEdits(schema: Schema, name: string, source: string | undefined): Edit[] {
  const { mapping } = schema;
  const { origin, ...feeder } = feederOf(schema, name) ?? { origin: undefined };
  if (!mapping) {
    // A mapping's usual mode would drop the undeclared columns that pass through without one.
    // It would also keep a strict schema from finding fault with them.
    return source === undefined
      ? []
      : [{ set: ['mapping'], value: { mode: 'append', fields: [{ to: name, from: source }] } }];
  }
  if (!origin && source === undefined) return [];
  if (!origin || origin.file !== undefined)
    return [{ insert: ['mapping', 'fields'], value: { to: name, ...feeder, from: source } }];
  if (source !== undefined || Object.keys(feeder).some((key) => key !== 'to' && key !== 'from'))
    return [{ set: [...origin.path, 'from'], value: source }];
  const { mode, missing, ambiguous, fields, steps, group_by, sort_by } = mapping;
  const saysNoMore =
    mode === 'append' &&
    missing === 'error' &&
    ambiguous === 'error' &&
    !mapping.source &&
    fields.length + steps.length + group_by.length + sort_by.length === 1;
  return [{ remove: saysNoMore ? ['mapping'] : origin.path }];
}
