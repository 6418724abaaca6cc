import { type Edit, messageOf, type ReadOptions } from '@schema-studio/schema';
import { isAbort, unloadTable } from '../engine/client.ts';
import type { TableInfo } from '../engine/types.ts';
import { serialiseRead } from './choose-schema.ts';
import { currentReadOptions, dataSlot, putData, readFile } from './data.ts';
import { isUntouchedDraft, makeDraft, replaceDraft } from './drafts.ts';
import { edit } from './edits.ts';
import { changeSchema } from './schemas.ts';
import { currentSchema, type DataFile, useStudio } from './store.ts';
import { cancelTask, isRunning, runTask } from './tasks.ts';

/** The overrides that are being tried, or that have failed. */
let pendingRead: { readonly data: DataFile; readonly read: string } | undefined;

/** Writes overrides into the document's `read`. One that is undefined goes back to what is detected. */
export function overrideReading(overrides: ReadOptions): void {
  const before = currentSchema(useStudio.getState());
  const edits = Object.entries(overrides).map(
    ([key, value]): Edit => (value === undefined ? { remove: ['read', key] } : { set: ['read', key], value }),
  );
  // A draft of a misread file is useless, so it stays marked as unedited, and is drafted again.
  if (edit(edits) && isUntouchedDraft(before)) {
    changeSchema(before.file, (open) => ({ ...open, draft: open.draft && { ...open.draft, text: open.history.text } }));
  }
}

async function readAgain({ file }: DataFile, read: ReadOptions): Promise<void> {
  const mine = pendingRead;
  const task = { label: `Reading ${file.name}`, failure: `${file.name} could not be read`, slot: dataSlot };
  let hasStarted = false;
  await runTask(task, async (control) => {
    hasStarted = true;
    let table: TableInfo | undefined;
    try {
      table = await readFile(file, read, control);
      const open = currentSchema(useStudio.getState());
      if (isUntouchedDraft(open) && serialiseRead(open.draft?.document.read ?? {}) !== serialiseRead(read)) {
        const draft = await makeDraft(table, read, control.signal);
        if (currentSchema(useStudio.getState())?.history === open.history) replaceDraft(open.file, draft);
      }
      pendingRead = undefined;
      putData({ file, table, read });
    } catch (error) {
      if (table) unloadTable(table);
      if (pendingRead !== mine) return;
      useStudio.setState({ readFailure: isAbort(error) ? 'The reading was cancelled.' : messageOf(error) });
    }
  });
  if (!hasStarted && pendingRead === mine)
    useStudio.setState({ readFailure: 'Reading it again would discard your edited cells and left-out rows.' });
}

/** Reads the file again when the document's `read` options change. */
export function syncReadOptions(): void {
  const { data, readFailure } = useStudio.getState();
  const isRereading = pendingRead !== undefined && pendingRead.data === data && readFailure === undefined;
  if (!data || (isRunning(dataSlot) && !isRereading)) return;
  const read = currentReadOptions();
  if (pendingRead?.data === data && pendingRead.read === serialiseRead(read)) return;
  if (serialiseRead(read) === serialiseRead(data.read)) {
    pendingRead = undefined;
    if (isRereading) cancelTask(dataSlot);
    if (readFailure) useStudio.setState({ readFailure: undefined });
    return;
  }
  pendingRead = { data, read: serialiseRead(read) };
  useStudio.setState({ readFailure: undefined });
  void readAgain(data, read);
}

export function retryReading(): void {
  pendingRead = undefined;
  syncReadOptions();
}
