import type { Drift, QuickFix } from '@schema-studio/engine';
import { changeTypeSafely } from '@schema-studio/engine';
import {
  allFields,
  type Column,
  counted,
  quoted,
  type Refactoring,
  removeColumn,
  renameColumn,
  UserError,
  withRemovals,
} from '@schema-studio/schema';
import type { GoodSchema } from '../state/store.ts';

/** The label counts the rules that go with the change. One that stands in a base cannot go. */
function offerOf(label: string, reshaping: Refactoring): QuickFix[] {
  const { edits, dependents } = reshaping;
  if (edits.length === 0 || dependents.some(({ origin }) => origin.file !== undefined)) return [];
  const cost = dependents.length > 0 ? `, dropping ${counted(dependents.length, 'rule')}` : '';
  return [{ label: label + cost, edits: withRemovals(reshaping) }];
}

/** These reach all that names the column, so they need the document, which the engine does not have. */
export function reshapeOffers(
  { kind, column: name, renamedTo, offers, inSource }: Drift,
  good: GoodSchema,
): QuickFix[] {
  const field = allFields(good.schema.columns).find((one) => one.name === name)?.field;
  if (!field || inSource || field.origin.file !== undefined) return [];
  if (kind === 'gone') return offerOf('Remove it from the schema', removeColumn(good.schema, field as Column));
  if (kind === 'type' && offers.length === 0) {
    const isPlain = !['string', 'list', 'map', 'struct'].includes(field.type);
    return offerOf(
      isPlain ? 'Make it text' : 'Take any value',
      changeTypeSafely(good, field, isPlain ? 'string' : 'any'),
    );
  }
  if (renamedTo === undefined) return [];
  try {
    const edits = renameColumn(good, field as Column, renamedTo, undefined);
    return [{ label: `Rename it to ${quoted(renamedTo)}`, edits }];
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}
