import type { FieldSuggestion } from '@schema-studio/engine';
import { documentVersion, type Edit, printDocument, quoted, type SchemaDocument } from '@schema-studio/schema';
import { ask } from '../engine/client.ts';
import { perform } from '../inspector/form/attempt.ts';
import { stemOf } from '../state/file-names.ts';
import { isEditable, openSchema, runTask, schemaName, select, useStudio } from '../state/index.ts';
import { unusedFile } from '../state/schemas.ts';
import type { GoodSchema } from '../state/store.ts';
import { toast } from '../ui/index.ts';
import { acceptEdits, linkEdits } from './field-edits.ts';
import { columnsFor } from './new-columns.ts';
import type { SourceLine } from './source-lines.ts';
import type { TargetLine } from './target-lines.ts';

/** The places that the schema in force gives are those of the text only while that has no mistake. */
function editable(): GoodSchema | undefined {
  const state = useStudio.getState();
  if (isEditable(state)) return state.good;
  toast({ tone: 'error', title: 'The change was not made', message: 'The YAML has a mistake. Mend that first.' });
  return undefined;
}

export function link(path: string, target: TargetLine, isFallback: boolean): void {
  const good = editable();
  if (good && perform(linkEdits(good.document, target, path, isFallback), `link ${Date.now()}`)) select(target.name);
}

export function unlink({ name, field, match }: TargetLine): void {
  if (field && field.origin.file === undefined) {
    if (editable()) perform([{ remove: field.origin.path }]);
  } else if (field) {
    toast({ message: `The field for ${quoted(name)} is in ${field.origin.file}. Remove it there.` });
  } else if (match) {
    toast({ message: `${quoted(name)} is matched by its name. Link another source, or rename or remove the column.` });
  }
}

export function accept(suggestions: readonly FieldSuggestion[], targets: readonly TargetLine[]): void {
  const good = editable();
  const pairs = suggestions.flatMap((one) =>
    targets.filter(({ name }) => name === one.to).map((to) => [to, one] as const),
  );
  if (good) perform(acceptEdits(good.document, pairs), `accept ${Date.now()}`);
}

/** A schema of only these columns. It keeps all that the paths rest on. */
function openApart({ merged }: GoodSchema, { columns, fields }: ReturnType<typeof columnsFor>): void {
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

/** Makes a column for each line, with the type that all its values fit. Returns whether it came to that. */
export async function makeColumns(lines: readonly SourceLine[], where: 'here' | 'apart'): Promise<boolean> {
  const { result, file } = useStudio.getState();
  if (!result) return false;
  let isMade = false;
  const task = { label: 'Drafting the columns', failure: 'The columns could not be made', slot: 'draft' };
  await runTask(task, async ({ signal }) => {
    const drafted = await ask(result.id, 'draftedPaths', [lines.map(({ path }) => path)], { signal });
    const good = useStudio.getState().file === file ? editable() : undefined;
    if (!good) return;
    const made = columnsFor(lines, drafted, where === 'here' ? good.schema.columns.map(({ name }) => name) : []);
    const edits: Edit[] = [
      ...made.columns.map((value) => ({ insert: ['columns'], value })),
      { set: ['mapping', 'fields'], value: [...(good.document.mapping?.fields ?? []), ...made.fields] },
    ];
    if (where === 'apart') openApart(good, made);
    else if (!perform(edits)) return;
    isMade = true;
    select(made.columns[0]?.name ?? null);
    const ambiguities = drafted.flatMap((one) => one.ambiguities);
    if (result.table.partial) ambiguities.push('The file is still being read, so the types rest on its first rows.');
    if (ambiguities.length > 0) toast({ title: 'Check the new columns', message: ambiguities.join('\n'), stays: true });
  });
  return isMade;
}
