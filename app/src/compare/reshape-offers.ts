import type { Drift, Offer } from '@schema-studio/engine';
import { allFields, type Column, quoted, removeColumn, renameColumn, UserError } from '@schema-studio/schema';
import type { GoodSchema } from '../state/store.ts';

/** Renaming and removing reach all that names the column, so they need the document, which the engine does not have. */
export function reshapeOffers({ kind, column: name, origin, renamedTo }: Drift, good: GoodSchema): Offer[] {
  const column = allFields(good.schema.columns).find((one) => one.name === name)?.field as Column | undefined;
  if (!column || !origin || origin.file !== undefined) return [];
  if (kind === 'gone') {
    const { edits, casualties } = removeColumn(good.schema, column);
    // A rule that names the column is not dropped in passing.
    return casualties.length === 0 ? [{ label: 'Remove it from the schema', edits }] : [];
  }
  if (renamedTo === undefined) return [];
  try {
    return [{ label: `Rename it to ${quoted(renamedTo)}`, edits: renameColumn(good, column, renamedTo, undefined) }];
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}
