import type { FieldSuggestion } from '@schema-studio/engine';
import { documentVersion, type Edit, printDocument, quoted, type SchemaDocument } from '@schema-studio/schema';
import { runQuery } from '../engine/client.ts';
import { applyOrToast } from '../inspector/form/try-edit.ts';
import { stemOf } from '../state/file-names.ts';
import { isEditable, openSchema, runTask, schemaName, select, useStudio } from '../state/index.ts';
import { unusedFile } from '../state/schemas.ts';
import type { ValidSchema } from '../state/store.ts';
import { toast } from '../ui/index.ts';
import { acceptEdits, linkEdits } from './field-edits.ts';
import { columnsFor } from './new-columns.ts';
import type { SourceLine } from './source-lines.ts';
import type { TargetLine } from './target-lines.ts';

/** The active schema's paths match the text only while the text has no errors. */
function editable(): ValidSchema | undefined {
  const state = useStudio.getState();
  if (isEditable(state)) return state.validSchema;
  toast({ tone: 'error', title: 'The change was not made', message: 'The YAML has errors. Fix them first.' });
  return undefined;
}

export function link(path: string, target: TargetLine, isFallback: boolean): void {
  const validSchema = editable();
  if (validSchema && applyOrToast(linkEdits(validSchema.document, target, path, isFallback), `link ${Date.now()}`))
    select(target.name);
}

export function unlink({ name, field, match }: TargetLine): void {
  if (field && field.origin.file === undefined) {
    if (editable()) applyOrToast([{ remove: field.origin.path }]);
  } else if (field) {
    toast({ message: `The field for ${quoted(name)} is in ${field.origin.file}. Remove it there.` });
  } else if (match) {
    toast({ message: `${quoted(name)} is matched by its name. Link another source, or rename or remove the column.` });
  }
}

export function accept(suggestions: readonly FieldSuggestion[], targets: readonly TargetLine[]): void {
  const validSchema = editable();
  const pairs = suggestions.flatMap((one) =>
    targets.filter(({ name }) => name === one.to).map((to) => [to, one] as const),
  );
  if (validSchema) applyOrToast(acceptEdits(validSchema.document, pairs), `accept ${Date.now()}`);
}

/** Opens a schema of only these columns. It keeps the settings and steps that their paths depend on. */
function openAsNewSchema({ merged }: ValidSchema, { columns, fields }: ReturnType<typeof columnsFor>): void {
  const { read, params, functions, mapping: { source, steps } = {} } = merged;
  const file = unusedFile(`${schemaName(useStudio.getState())}_mapped`);
  const document: SchemaDocument = {
    version: documentVersion,
    name: stemOf(file),
    ...(read && { read }),
    ...(params && { params }),
    ...(functions && { functions }),
    columns,
    mapping: { ...(source !== undefined && { source }), ...(steps && { steps }), fields },
  };
  openSchema(file, printDocument(document));
}

/** Adds a column for each line, with a type that fits all its values. Returns whether they were added. */
export async function makeColumns(lines: readonly SourceLine[], where: 'here' | 'apart'): Promise<boolean> {
  const { result, file } = useStudio.getState();
  if (!result) return false;
  let isMade = false;
  const task = { label: 'Drafting the columns', failure: 'The columns could not be made', slot: 'draft' };
  await runTask(task, async ({ signal }) => {
    const drafted = await runQuery(result.id, 'draftedPaths', [lines.map(({ path }) => path)], { signal });
    const validSchema = useStudio.getState().file === file ? editable() : undefined;
    if (!validSchema) return;
    const made = columnsFor(lines, drafted, where === 'here' ? validSchema.schema.columns.map(({ name }) => name) : []);
    const edits: Edit[] = [
      ...made.columns.map((value) => ({ insert: ['columns'], value })),
      { set: ['mapping', 'fields'], value: [...(validSchema.document.mapping?.fields ?? []), ...made.fields] },
    ];
    if (where === 'apart') openAsNewSchema(validSchema, made);
    else if (!applyOrToast(edits)) return;
    isMade = true;
    select(made.columns[0]?.name ?? null);
    const ambiguities = drafted.flatMap((one) => one.ambiguities);
    if (result.table.partial)
      ambiguities.push('The file is still being read, so the types are based on its first rows.');
    if (ambiguities.length > 0) toast({ title: 'Check the new columns', message: ambiguities.join('\n'), stays: true });
  });
  return isMade;
}
