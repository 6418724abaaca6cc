import { listed, looseName, quoted, type Schema } from '@schema-studio/schema';
import { forgetReplacedFile } from '../state/data.ts';
import { stemOf } from '../state/file-names.ts';
import { loadData, useStudio } from '../state/index.ts';
import { loadSecondTable } from '../state/tables.ts';
import { toast, toastFailure } from '../ui/index.ts';
import { importForeignSchema, openOwnSchemas } from './open-schemas.ts';
import { type Recognised, recognise } from './recognise.ts';
import { useTableChoice } from './table-choice.ts';

function tablesNamedBy(schema: Schema | undefined): string[] {
  if (!schema) return [];
  const users = [...schema.checks, ...(schema.mapping?.steps ?? [])];
  const names = users.flatMap((user) => ('table' in user && typeof user.table === 'string' ? user.table : []));
  return [...names, ...tablesNamedBy(schema.mapping?.source)];
}

/** A file named like a table that the schema refers to becomes that table. Of the rest, the first is the data. */
async function openData(files: readonly File[], schema: 'its own' | 'a draft' | 'the open one'): Promise<void> {
  const names = schema === 'a draft' ? [] : tablesNamedBy(useStudio.getState().validSchema?.schema);
  const tableFor = (file: File): string | undefined =>
    names.find((name) => name === file.name || looseName(name) === looseName(stemOf(file.name)));
  const [main, ...spare] = files.filter((file) => tableFor(file) === undefined);

  const kept: string[] = [];
  for (const file of files.filter((each) => each !== main)) {
    if ((await loadSecondTable(file, tableFor(file))) && spare.includes(file)) kept.push(quoted(stemOf(file.name)));
  }
  const isLoaded = main && (await loadData(main, schema === 'a draft' ? { draft: true } : {}));
  if (isLoaded && schema === 'its own') forgetReplacedFile();
  if (main && kept.length > 0) {
    const tables = kept.length > 1 ? 'second tables' : 'a second table';
    toast({
      message: `${listed(kept, 'and')} ${kept.length > 1 ? 'are' : 'is'} open as ${tables}, for keys and joins.`,
    });
  }
}

/** Opens the schemas among the files, and gives back the rest. */
async function openSchemas(files: readonly File[]): Promise<{ data: File[]; hasSchema: boolean }> {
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
  return { data, hasSchema: data.length < found.length };
}

let earlier: Promise<unknown> = Promise.resolve();

/** Schemas come first, even those of an earlier drop, since they say how the data is to be read. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const { isHome } = useStudio.getState();
  useTableChoice.getState().choice?.answer([]);
  const opening = earlier.then(() => openSchemas(files));
  earlier = opening.catch(() => undefined);
  const { data, hasSchema } = await opening;
  // Data that is dropped on the first screen begins new work.
  await openData(data, hasSchema ? 'its own' : isHome ? 'a draft' : 'the open one');
}
