import { closeData, closeSchema, loadData, useStudio } from '../state/index.ts';
import { createOpenSchema, putSchemas } from '../state/schemas.ts';
import type { OpenSchema } from '../state/store.ts';
import { closeSecondTable } from '../state/tables.ts';
import { setHome, setView } from '../state/view.ts';
import { pickFiles } from '../ui/pick-files.ts';
import { toast } from '../ui/toast.ts';
import { listRecords } from './database.ts';
import { contentOfRecord, entries, linkToRecord } from './entries.ts';
import { fileFor } from './handles.ts';
import { type DataReference, isReadable, type SavedSchema, withDependencies } from './record.ts';
import { saveNow } from './saver.ts';
import type { Session } from './session.ts';
import { recordSaveFailure, setDataToReopen } from './status.ts';

/** One that is open already keeps its undo stack, and any typing that could not be stored. */
function opened(record: SavedSchema): OpenSchema {
  const known = useStudio.getState().schemas.find(({ key }) => entries.get(key)?.id === record.id);
  if (known) return known;
  const open = createOpenSchema(record.file, record.text);
  linkToRecord(open, record.id, contentOfRecord(record));
  return open;
}

/** Opens a saved schema with all its bases. From the first screen, it replaces the open work. */
export async function openSaved(id: string): Promise<void> {
  await saveNow();
  const records = (await listRecords()).filter(isReadable);
  const record = records.find((one) => one.id === id);
  if (!record) return toast({ tone: 'error', message: 'This schema is no longer saved.' });
  const { isHome, data, tables, schemas } = useStudio.getState();
  const added = withDependencies(record, records).map(opened);
  if (isHome && data?.file.name !== record.data?.name) {
    if (!closeData()) return;
    for (const name of Object.keys(tables)) closeSecondTable(name);
  }
  // Left open, another schema that names one of these files would be saved as building on it.
  const isClash = schemas.some((open) => added.some(({ file, key }) => file === open.file && key !== open.key));
  if (isClash) for (const open of schemas.toReversed()) if (!added.includes(open)) closeSchema(open.file);
  setDataToReopen(useStudio.getState().data ? undefined : record.data);
  putSchemas(added, added[0]?.file);
}

export async function restoreSession({ schemas, file, view, isHome }: Session): Promise<void> {
  const items = await listRecords().catch((error: unknown) => void recordSaveFailure(error));
  // What the user has opened meanwhile is what they want.
  if (useStudio.getState().schemas.length > 0) return;
  const added = schemas.flatMap(({ file, id, data, unsaved }) => {
    const record = items?.filter(isReadable).find((one) => one.id === id);
    const text = unsaved?.text ?? record?.text;
    if (text === undefined) return [];
    const open = { ...createOpenSchema(file, text), opened: unsaved?.opened ?? text };
    const stored = record?.text === text ? contentOfRecord(record) : unsaved?.stored;
    linkToRecord(open, id, stored, data);
    return [open];
  });
  if (added.length === 0) return;
  setDataToReopen(schemas.find((one) => one.file === file)?.data);
  putSchemas(added, (added.find((open) => open.file === file) ?? added[0])?.file);
  setView(view);
  setHome(isHome);
}

/** Through its handle where there is one that still works, and else by asking for it. */
export async function reopenData(reference: DataReference): Promise<void> {
  const file = (await fileFor(reference)) ?? (await pickFiles())[0];
  if (file) await loadData(file);
}
