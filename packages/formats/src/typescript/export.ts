import { typescript } from '@schema-studio/compile';
import { type Column, columnCheckMessage, type Field, innerFields, tableCheckMessage } from '@schema-studio/schema';
import type { Exported, ExportInput } from '../format.ts';
import { Ledger } from '../shared/ledger.ts';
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

/** What no type can say is still worth a line in the editor's tooltip. */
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

function account(field: Field, ledger: Ledger, isKey = false): void {
  if ('regex' in field && field.regex) {
    ledger.weaken(field, 'regex', 'A type cannot name keys by a pattern, so any other key is allowed, as unknown.');
    return;
  }
  if (field.type !== 'any') ledger.carry(field, 'nullable');
  if ('name' in field) ledger.carry(field, 'required', 'title', 'description');
  const check = isKey ? undefined : choicesOf(field)?.check;
  if (check && (check.ignore_nulls !== false || !field.nullable)) ledger.carry(check);
  for (const inner of innerFields('', field))
    account(inner.field, ledger, field.type === 'map' && inner.field === field.keys);
}

export function exportTypes({ schema }: ExportInput): Exported {
  const ledger = new Ledger(schema);
  ledger.carry(schema, 'title', 'description');
  for (const column of schema.columns) account(column, ledger);
  const about = docComment([schema.title, schema.description, bullets(schema.checks.map(tableCheckMessage))]);
  const text = `${about}export interface ${typeNameOf(schema)} ${objectType(schema.columns, { comment })}\n`;
  return { text, losses: ledger.losses() };
}
