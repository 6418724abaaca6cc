import type { DocumentPath, Edit, FieldDocument } from '@schema-studio/schema';
import { decimalFor, widthOf } from './guess/numbers.ts';
import type { TypeCandidate } from './infer-types.ts';

/** A candidate's final type. A guessed decimal is tested with spare digits, then sized from the values of all rows. */
export function typeOf({ guess: { field, isGiven }, stats }: TypeCandidate): FieldDocument {
  if (field.type !== 'decimal' || isGiven || !stats.range) return field;
  return { ...field, ...decimalFor(widthOf(stats.range).whole, field.scale ?? 0) };
}

/** The edits that change these keys of the field at `path` from their values in `from` to those in `to`. */
export function editsBetween(
  path: DocumentPath,
  from: FieldDocument,
  to: FieldDocument,
  keys: readonly (keyof FieldDocument)[] = ['type', 'precision', 'scale', 'parse'],
): Edit[] {
  return keys
    .filter((key) => JSON.stringify(from[key]) !== JSON.stringify(to[key]))
    .map((key) => (to[key] === undefined ? { remove: [...path, key] } : { set: [...path, key], value: to[key] }));
}

/** The YAML keys that change a drafted text column to `to`, for users who have no button to click. */
export function retypeInstruction(from: FieldDocument, { type, precision, scale, parse }: FieldDocument): string {
  const parseKeys = Object.entries(parse ?? {}).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  const keys = [
    `type: ${type}`,
    ...(type === 'decimal' ? [`precision: ${precision}`, `scale: ${scale}`] : []),
    ...(parse?.nulls && !from.nullable ? ['nullable: true'] : []),
    ...(parse ? [`parse: { ${parseKeys.join(', ')} }`] : []),
  ];
  return `set { ${keys.join(', ')} } in the schema${from.checks ? ' and remove its checks' : ''}`;
}
