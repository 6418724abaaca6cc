import type { Schema } from '@schema-studio/schema';
import { create } from 'zustand';
import { unloadTable } from '../engine/client.ts';
import { pickFiles } from '../ui/pick-files.ts';
import { loadData, readFile } from './data.ts';
import { undoSchemaSwitch } from './dropped-file.ts';
import { stemOf } from './file-names.ts';
import { useStudio } from './store.ts';
import { runTask } from './tasks.ts';

export function tablesNamedBy(schema: Schema | undefined): string[] {
  if (!schema) return [];
  const users = [...schema.checks, ...(schema.mapping?.steps ?? [])];
  const names = users.flatMap((user) => ('table' in user && typeof user.table === 'string' ? user.table : []));
  return [...names, ...tablesNamedBy(schema.mapping?.source)];
}

/** The second table whose rows are on screen. */
export const useShownSecondTable = create<{ readonly name?: string | undefined }>(() => ({}));

export const showSecondTable = (name: string | undefined): void => useShownSecondTable.setState({ name });

/** Loads a second file, which foreign keys, joins and patches know by `name`. */
export function loadSecondTable(file: File, name = stemOf(file.name)): Promise<boolean> {
  const task = { label: `Reading ${file.name}`, failure: `${file.name} could not be opened`, slot: `table ${name}` };
  return runTask(task, async (control) => {
    const table = await readFile(file, {}, control);
    const { tables } = useStudio.getState();
    useStudio.setState({ tables: { ...tables, [name]: { file, table, read: {} } } });
    const old = Object.hasOwn(tables, name) ? tables[name] : undefined;
    if (old) unloadTable(old.table);
  });
}

/** Asks for the file. Without `name`, the table is named after it. Returns the name, once it is loaded. */
export async function chooseSecondTable(name?: string): Promise<string | undefined> {
  const [file] = await pickFiles();
  return file && (await loadSecondTable(file, name)) ? (name ?? stemOf(file.name)) : undefined;
}

export function closeSecondTable(name: string): void {
  const { [name]: closed, ...tables } = useStudio.getState().tables;
  useStudio.setState({ tables });
  if (closed) unloadTable(closed.table);
}

/** Makes the data file a second table, and reloads the file that it replaced. */
export async function takeAsSecondTable(name: string): Promise<void> {
  const { data, replaced } = useStudio.getState();
  if (!data || !replaced) return;
  useStudio.setState({ replaced: undefined });
  undoSchemaSwitch();
  if ((await loadSecondTable(data.file, name)) && (await loadData(replaced)))
    useStudio.setState({ replaced: undefined });
}
