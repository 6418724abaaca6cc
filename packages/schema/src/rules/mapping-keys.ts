// Parses the short notations in a mapping: sort keys, join keys and target paths.
import type { Column, Field } from '../document/schema.ts';
import { splitPath } from '../language/path.ts';
import { didYouMean } from '../names.ts';
import { SchemaError } from '../schema-error.ts';
import { quoted } from '../wording.ts';

/** `total DESC`. */
export function parseSortKey(text: string, isColumn: (name: string) => boolean): { text: string; descending: boolean } {
  const [, rest, direction] = (!isColumn(text) && /^(.*\S)\s+(asc|desc)\s*$/is.exec(text)) || [];
  return { text: rest ?? text, descending: direction?.toLowerCase() === 'desc' };
}

/** `id`, or `customer_id = id`. */
export function joinKey(text: string): { ours: string; theirs: string } {
  const [, ours = text, theirs = text] = /^(.*?\S)\s*=\s*(\S.*)$/s.exec(text) ?? [];
  return { ours, theirs };
}

/** The declared column or struct field that a field's `to` names, and the keys that lead to it. */
export function targetOf(to: string, columns: readonly Column[]): { keys: string[]; field: Field } {
  const { name, steps } = splitPath(to, (wanted) => columns.some((column) => column.name === wanted));
  const keys = [name, ...steps.map((step) => ('key' in step ? step.key : '[]'))];
  let field: Field | undefined;
  for (const [index, key] of keys.entries()) {
    if (field && field.type !== 'struct') {
      throw new SchemaError(
        `${quoted(keys.slice(0, index).join('.'))} is not a struct, so a field cannot fill a part of it.`,
      );
    }
    const available: readonly Column[] = field?.fields ?? columns;
    field = available.find((column) => column.name === key && !column.regex);
    if (!field) {
      const hint = didYouMean(
        key,
        available.map((column) => column.name),
      );
      throw new SchemaError(
        `No ${index === 0 ? 'column' : 'field'} ${quoted(key)} is declared.${hint || ' Add it under "columns".'}`,
      );
    }
  }
  return { keys, field: field as Field };
}
