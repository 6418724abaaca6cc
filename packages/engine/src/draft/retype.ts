import type { DocumentPath, Edit, FieldDocument } from '@schema-studio/schema';
import { decimalFor, widthOf } from './guess/numbers.ts';
import type { Reading } from './settle.ts';

/** The type of a reading. A guessed decimal is tried wide, and gets its precision from the values of all rows. */
export function typeOf({ guess: { field, isGiven }, facts }: Reading): FieldDocument {
  if (field.type !== 'decimal' || isGiven || !facts.range) return field;
  return { ...field, ...decimalFor(widthOf(facts.range).whole, field.scale ?? 0) };
}

/** The edits that make these keys of one field, which is at `path`, those of another. */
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
