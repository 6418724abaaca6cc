// What a file has and its schema lacks: columns, and keys inside declared structs.
import {
  type ColumnDocument,
  type Edit,
  type Field,
  type FieldDocument,
  innerFields,
  matchNames,
  quoted,
} from '@schema-studio/schema';
import { draftSchema } from '../draft/draft.ts';
import type { RawTable } from '../load/raw-table.ts';
import type { QuickFix } from '../results.ts';
import { quickFixOn } from '../suggest/editing.ts';
import type { Validation } from '../validate/validation.ts';

export interface Undeclared {
  /** As problems would name it. */
  readonly name: string;
  /** The struct that it is a key of. */
  readonly within: string | undefined;
  /** Its position among the file's columns, or among the struct's keys. */
  readonly index: number;
  readonly drafted: ColumnDocument;
  readonly declare: QuickFix;
}

/** Cached, since accepting one change triggers a new validation but leaves the other columns' drafts unchanged. */
const drafts = new WeakMap<RawTable, Map<string, ColumnDocument>>();

async function draftsOf(
  { database, frame }: Validation,
  names: readonly string[],
  signal?: AbortSignal,
): Promise<ReadonlyMap<string, ColumnDocument>> {
  const known = drafts.get(frame.file) ?? new Map<string, ColumnDocument>();
  drafts.set(frame.file, known);
  const only = names.filter((name) => !known.has(name));
  if (only.length === 0) return known;
  const { document } = await draftSchema(database, frame.file, { checks: 'none', only }, signal);
  for (const column of document.columns ?? []) known.set(column.name, column);
  return known;
}

function keysIn(validation: Validation, name: string, field: Field, drafted: FieldDocument | undefined): Undeclared[] {
  if (field.type === 'list') return keysIn(validation, `${name}[]`, field.items, drafted?.items);
  if (field.type === 'map') return keysIn(validation, `${name}{}`, field.values, drafted?.values);
  if (field.type !== 'struct') return [];
  const { schema } = validation;
  const keys = drafted?.fields ?? [];
  const keyNames = keys.map((key) => key.name);
  const matches = matchNames(field.fields, keyNames, schema.strict !== true);
  return keys.flatMap((key, index) => {
    const declared = field.fields[matches.findIndex((match) => match.by !== 'none' && match.name === key.name)];
    if (declared) return keysIn(validation, `${name}.${declared.name}`, declared, key);
    const path = `${name}.${key.name}`;
    const declare = quickFixOn(schema, field, `Declare ${quoted(path)}`, (at) => [
      { insert: [...at, 'fields'], value: key },
    ]);
    return [{ name: path, within: name, index, drafted: key, declare }];
  });
}

/** Before the declared column that follows it in the file, so that an `ordered` schema takes it. */
function insertion({ plan, frame }: Validation, drafted: ColumnDocument, index: number): Edit {
  const later = new Set(frame.file.columns.slice(index).map(({ name }) => name));
  const next = plan.columns.find(({ part, source }) => part && source !== undefined && later.has(source));
  const origin = next?.part?.field.origin;
  const position = origin && origin.file === undefined && { index: Number(origin.path[1]) };
  return { insert: ['columns'], value: drafted, ...position };
}

const holdsStruct = (field: Field): boolean =>
  field.type === 'struct' || innerFields('', field).some((inner) => holdsStruct(inner.field));

/** Under a mapping, these are the columns that it does not read. Empty where a source schema describes the file. */
export async function undeclaredIn(validation: Validation, signal?: AbortSignal): Promise<Undeclared[]> {
  const { plan, frame, schema } = validation;
  if (schema.mapping?.source) return [];
  const declared = plan.columns.flatMap(({ name, source, part }) =>
    part && source !== undefined ? [{ name, source, field: part.field }] : [],
  );
  const taken = new Set(schema.mapping ? plan.usedSources : declared.map(({ source }) => source));
  const nested = declared.filter(({ field }) => holdsStruct(field));
  const names = frame.file.columns.map(({ name }) => name);
  const wanted = [...names.filter((name) => !taken.has(name)), ...nested.map(({ source }) => source)];
  const known = await draftsOf(validation, wanted, signal);
  const columns = names.flatMap((name, index): Undeclared[] => {
    const drafted = taken.has(name) ? undefined : known.get(name);
    if (!drafted) return [];
    const declare = { label: `Declare ${quoted(name)}`, edits: [insertion(validation, drafted, index)] };
    return [{ name, within: undefined, index, drafted, declare }];
  });
  return [
    ...columns,
    ...nested.flatMap(({ name, source, field }) => keysIn(validation, name, field, known.get(source))),
  ];
}
