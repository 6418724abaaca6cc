import { looseName } from '@schema-studio/schema';
import { forgetReplacedFile } from '../state/data.ts';
import { stemOf } from '../state/file-names.ts';
import { loadData, useStudio } from '../state/index.ts';
import { loadSecondTable, tablesNamedBy } from '../state/tables.ts';
import { toastFailure } from '../ui/index.ts';
import { importForeignSchema, openOwnSchemas } from './open-schemas.ts';
import { type Recognised, recognise } from './recognise.ts';
import { useTableChoice } from './table-choice.ts';

/** A file named like a table that the schema refers to becomes that table. Of the rest, the first is the data. */
async function openData(files: readonly File[], schema: 'its own' | 'a draft' | 'the open one'): Promise<void> {
  const names = schema === 'a draft' ? [] : tablesNamedBy(useStudio.getState().validSchema?.schema);
  const tableFor = (file: File): string | undefined =>
    names.find((name) => name === file.name || looseName(name) === looseName(stemOf(file.name)));
  const main = files.find((file) => tableFor(file) === undefined);

  for (const file of files.filter((each) => each !== main)) await loadSecondTable(file, tableFor(file));
  const options = { ...(schema === 'a draft' && { draft: true }), choosesSchema: schema === 'the open one' };
  if (main && (await loadData(main, options)) && schema === 'its own') forgetReplacedFile();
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
