// What the first screen does to a saved schema.
import { applyEdits, listed, UserError } from '@schema-studio/schema';
import { freeSchemaFile } from '../state/file-names.ts';
import { closeSchema, useStudio } from '../state/index.ts';
import { newKey } from '../state/new-key.ts';
import { toast, toastFailure } from '../ui/toast.ts';
import { addRecord, deleteRecord, listRecords, writeRecord } from './database.ts';
import { entries } from './entries.ts';
import { isReadable, type SavedSchema } from './record.ts';
import { saveNow } from './saver.ts';

async function latest(id: string): Promise<{ record: SavedSchema; records: SavedSchema[] }> {
  await saveNow();
  const records = (await listRecords()).filter(isReadable);
  const record = records.find((one) => one.id === id);
  if (!record) throw new UserError('It is no longer saved.');
  return { record, records };
}

const dependantsOf = (id: string, records: readonly SavedSchema[]): SavedSchema[] =>
  records.filter(({ needs }) => needs.some((need) => need.id === id));

/** Broken text stays as it is, and only the list has the name. */
function withName(text: string, name: string): string {
  try {
    return applyEdits(text, [{ set: ['name'], value: name }]);
  } catch (error) {
    if (error instanceof UserError) return text;
    throw error;
  }
}

function fileFor(name: string, others: readonly SavedSchema[]): string {
  const taken = others.map(({ file }) => file);
  return freeSchemaFile(name, taken);
}

export async function renameSaved(id: string, name: string): Promise<void> {
  const { record, records } = await latest(id);
  // Others know a base by its file's name, which therefore stays.
  const others = records.filter((other) => other !== record);
  const file = dependantsOf(id, records).length > 0 ? record.file : fileFor(name, others);
  const renamed = { ...record, name, file, text: withName(record.text, name) };
  await writeRecord({ ...renamed, writer: newKey(), savedAt: Date.now(), base: record.text, isStored: true });
}

export async function duplicateSaved(id: string): Promise<void> {
  const { record, records } = await latest(id);
  let name = `${record.name}-copy`;
  for (let number = 2; records.some((other) => other.name === name); number++) name = `${record.name}-copy-${number}`;
  const copy = { ...record, name, file: fileFor(name, records), text: withName(record.text, name) };
  await addRecord(newKey(), { ...copy, writer: newKey(), savedAt: Date.now() });
}

export async function deleteSaved(id: string, name: string): Promise<void> {
  await saveNow();
  const dependants = dependantsOf(id, (await listRecords()).filter(isReadable)).map((record) => record.name);
  const raw = await deleteRecord(id);
  if (typeof raw !== 'object' || raw === null) return;
  for (const { key, file } of useStudio.getState().schemas) if (entries.get(key)?.id === id) closeSchema(file);
  const undo = (): void => void addRecord(id, raw).catch((error) => toastFailure(`${name} was not restored`, error));
  const warning = dependants.length > 0 ? ` It is needed by ${listed(dependants, 'and')}.` : '';
  toast({ message: `Deleted ${name}.${warning}`, stays: true, actions: [{ label: 'Undo', run: undo }] });
}
