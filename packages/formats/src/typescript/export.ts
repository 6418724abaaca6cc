import { typescript } from '@schema-studio/compile';
import { type Column, columnCheckMessage, type Field, innerFields, tableCheckMessage } from '@schema-studio/schema';
import type { Exported, ExportInput } from '../format.ts';
import { LossTracker } from '../shared/loss-tracker.ts';
import { choicesOf } from './choices.ts';
import { typeNameOf } from './names.ts';
import { objectType, typeNote } from './types.ts';

const { docComment } = typescript;

function bullets(sentences: readonly string[]): string {
  const [only = ''] = sentences;
  if (sentences.length > 1) return sentences.map((sentence) => `- ${sentence}`).join('\n');
  // A sentence may also start with a column's name, or be the user's own message.
  return /^(must|should|the) /.test(only)
    ? `${only.charAt(0).toUpperCase()}${only.slice(1).replace(/\w$/, '$&.')}`
    : only;
}

/** What no type can express is still worth a line in the editor's tooltip. */
function comment(column: Column): string {
  const typed = choicesOf(column)?.check;
  const rules = column.checks.filter((check) => check !== typed).map((check) => columnCheckMessage(check, column));
  const note = typed ? undefined : typeNote(column);
  return docComment([
    column.title,
    column.description,
    note,
    bullets(column.unique ? ['must be unique', ...rules] : rules),
  ]);
}

function markField(field: Field, tracker: LossTracker, isKey = false): void {
  if ('regex' in field && field.regex) {
    tracker.markWeakened(
      field,
      'regex',
      'A type cannot name keys by a pattern, so any other key is allowed, as unknown.',
    );
    return;
  }
  if (field.type !== 'any') tracker.markExported(field, 'nullable');
  if ('name' in field) tracker.markExported(field, 'required', 'title', 'description');
  const check = isKey ? undefined : choicesOf(field)?.check;
  if (check && (check.ignore_nulls !== false || !field.nullable)) tracker.markExported(check);
  for (const inner of innerFields('', field))
    markField(inner.field, tracker, field.type === 'map' && inner.field === field.keys);
}

export function exportTypes({ schema }: ExportInput): Exported {
  const tracker = new LossTracker(schema);
  tracker.markExported(schema, 'title', 'description');
  for (const column of schema.columns) markField(column, tracker);
  const about = docComment([schema.title, schema.description, bullets(schema.checks.map(tableCheckMessage))]);
  const text = `${about}export interface ${typeNameOf(schema)} ${objectType(schema.columns, { comment })}\n`;
  return { text, losses: tracker.losses() };
}
