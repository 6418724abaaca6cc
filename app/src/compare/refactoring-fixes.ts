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
import type { ValidSchema } from '../state/store.ts';

/** The label counts the rules that the change removes. A rule in a base schema cannot be removed. */
function quickFixOf(label: string, refactoring: Refactoring): QuickFix[] {
  const { edits, dependents } = refactoring;
  if (edits.length === 0 || dependents.some(({ origin }) => origin.file !== undefined)) return [];
  const cost = dependents.length > 0 ? `, dropping ${counted(dependents.length, 'rule')}` : '';
  return [{ label: label + cost, edits: withRemovals(refactoring) }];
}

/** These fixes update every reference to the column, so they need the document, which the engine does not have. */
export function refactoringFixes(
  { kind, column: name, renamedTo, fixes, inSource }: Drift,
  validSchema: ValidSchema,
): QuickFix[] {
  const field = allFields(validSchema.schema.columns).find((one) => one.name === name)?.field;
  if (!field || inSource || field.origin.file !== undefined) return [];
  if (kind === 'gone')
    return quickFixOf('Remove it from the schema', removeColumn(validSchema.schema, field as Column));
  if (kind === 'type' && fixes.length === 0) {
    const isPlain = !['string', 'list', 'map', 'struct'].includes(field.type);
    return quickFixOf(
      isPlain ? 'Make it text' : 'Allow any value',
      changeTypeSafely(validSchema, field, isPlain ? 'string' : 'any'),
    );
  }
  if (renamedTo === undefined) return [];
  try {
    const edits = renameColumn(validSchema, field as Column, renamedTo, undefined);
    return [{ label: `Rename it to ${quoted(renamedTo)}`, edits }];
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}
