import { listed, looseName, quoted, type Schema } from '@schema-studio/schema';
import { stemOf } from '../state/file-names.ts';
import { loadData, useStudio } from '../state/index.ts';
import { loadSecondTable } from '../state/tables.ts';
import { toast, toastFailure } from '../ui/index.ts';
import { importForeignSchema, openOwnSchemas } from './open-schemas.ts';
import { type Recognised, recognise } from './recognise.ts';

function tablesNamedBy(schema: Schema | undefined): string[] {
  if (!schema) return [];
  const users = [...schema.checks, ...(schema.mapping?.steps ?? [])];
  const names = users.flatMap((user) => ('table' in user && typeof user.table === 'string' ? user.table : []));
  return [...names, ...tablesNamedBy(schema.mapping?.source)];
}

/** A file that is called as a table that the schema names is that table. Of the rest, the first is the data. */
async function openData(files: readonly File[], afresh: boolean): Promise<void> {
  const names = tablesNamedBy(useStudio.getState().good?.schema);
  const tableFor = (file: File): string | undefined =>
    names.find((name) => name === file.name || looseName(name) === looseName(stemOf(file.name)));
  const [main, ...spare] = files.filter((file) => tableFor(file) === undefined);

  const kept: string[] = [];
  for (const file of files.filter((each) => each !== main)) {
    const isLoaded = await loadSecondTable(file, tableFor(file));
    if (isLoaded && spare.includes(file)) kept.push(quoted(stemOf(file.name)));
  }
  if (main && (await loadData(main)) && afresh) useStudio.setState({ replaced: undefined });
  if (main && kept.length > 0) {
    const tables = kept.length > 1 ? 'second tables' : 'a second table';
    toast({
      message: `${listed(kept, 'and')} ${kept.length > 1 ? 'are' : 'is'} open as ${tables}, for keys and joins.`,
    });
  }
}

/** Schemas come first, since they say how the data is to be read. `afresh`: the files owe nothing to the open work. */
export async function openFiles(files: readonly File[], { afresh = false } = {}): Promise<void> {
  const found: Recognised[] = [];
  for (const file of files) {
    try {
      found.push(await recognise(file));
    } catch (error) {
      toastFailure(`${file.name} could not be opened`, error);
    }
  }
  for (const each of found) if (each.kind === 'foreign') await importForeignSchema(each);
  openOwnSchemas(found.filter((each) => each.kind === 'schema'));
  const data = found.filter(({ kind }) => kind === 'data').map(({ file }) => file);
  await openData(data, afresh || data.length < found.length);
}
