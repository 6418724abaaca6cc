import { type ColumnDocument, type FieldDocument, quoted } from '@schema-studio/schema';
import { draftSchema } from '../draft/draft.ts';
import type { QuickFix } from '../results.ts';
import type { Validation } from '../validate/validation.ts';
import { quickFixOn } from './editing.ts';

export interface Declaration extends QuickFix {
  readonly declared: ColumnDocument;
}

function find(field: FieldDocument, at: string, name: string): FieldDocument | undefined {
  if (at === name) return field;
  const inner: [string, FieldDocument | undefined][] = [
    [`${at}[]`, field.items],
    [`${at}{}`, field.values],
    ...(field.fields ?? []).map((one): [string, FieldDocument] => [`${at}.${one.name}`, one]),
  ];
  return inner.flatMap(([path, one]) => (one && name.startsWith(path) && find(one, path, name)) || [])[0];
}

/** Declares a column of the file, or a key of a declared struct, as the draft would. */
export async function declare(validation: Validation, name: string, signal?: AbortSignal): Promise<Declaration[]> {
  const { database, frame, plan, schema } = validation;
  const own = plan.columns.find((column) => column.name === name);
  const struct = plan.fields.findLast(
    (planned) => planned.field.type === 'struct' && name.startsWith(`${planned.name}.`),
  );
  const column = own ?? plan.columns.find((one) => one.name === struct?.column);
  const source = column ? column.source : name;
  if (source === undefined) return [];
  const { document } = await draftSchema(database, frame.file, { checks: 'none', only: [source] }, signal);
  const [drafted] = document.columns ?? [];
  const declared = drafted && (find(drafted, column?.name ?? name, name) as ColumnDocument | undefined);
  if (declared?.name === undefined) return [];
  const label = `Declare ${quoted(name)}`;
  if (declared !== drafted) {
    if (!struct || name !== `${struct.name}.${declared.name}`) return [];
    const fix = quickFixOn(schema, struct.field, label, (path) => [{ insert: [...path, 'fields'], value: declared }]);
    return [{ ...fix, declared }];
  }
  const next = own && plan.columns.slice(plan.columns.indexOf(own)).find(({ part }) => part)?.part?.field.origin;
  const position = next && next.file === undefined && { index: Number(next.path[1]) };
  return [{ label, declared, edits: [{ insert: ['columns'], value: declared, ...position }] }];
}
