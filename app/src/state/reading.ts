import { type Edit, messageOf, type ReadOptions } from '@schema-studio/schema';
import { isAbort, unloadTable } from '../engine/client.ts';
import type { TableInfo } from '../engine/types.ts';
import { dataSlot, putData, readFile, readInForce } from './data.ts';
import { isUntouchedDraft, makeDraft, replaceDraft } from './drafts.ts';
import { edit } from './edits.ts';
import { changeSchema } from './schemas.ts';
import { currentSchema, type DataFile, useStudio } from './store.ts';
import { cancelTask, isRunning, runTask } from './tasks.ts';

const spelling = (read: ReadOptions): string => JSON.stringify(Object.entries(read).sort());

/** The overrides that are being tried, or that have failed. */
let attempt: { readonly data: DataFile; readonly read: string } | undefined;

/** Writes overrides into the document's `read`. One that is undefined goes back to what is detected. */
export function overrideReading(overrides: ReadOptions): void {
  const before = currentSchema(useStudio.getState());
  const edits = Object.entries(overrides).map(
    ([key, value]): Edit => (value === undefined ? { remove: ['read', key] } : { set: ['read', key], value }),
  );
  // A draft of the file as it was misread is worth nothing, so this edit leaves it a draft, to be made again.
  if (edit(edits) && isUntouchedDraft(before)) {
    changeSchema(before.file, (open) => ({ ...open, draft: open.draft && { ...open.draft, text: open.history.text } }));
  }
}

async function readAgain({ file }: DataFile, read: ReadOptions): Promise<void> {
  const mine = attempt;
  const task = { label: `Reading ${file.name}`, failure: `${file.name} could not be read`, slot: dataSlot };
  await runTask(task, async (control) => {
    let table: TableInfo | undefined;
    try {
      table = await readFile(file, read, control);
      const open = currentSchema(useStudio.getState());
      if (isUntouchedDraft(open) && spelling(open.draft?.document.read ?? {}) !== spelling(read)) {
        const draft = await makeDraft(table, read, control.signal);
        if (currentSchema(useStudio.getState())?.history === open.history) replaceDraft(open.file, draft);
      }
      attempt = undefined;
      putData({ file, table, read });
    } catch (error) {
      if (table) unloadTable(table);
      if (attempt !== mine) return;
      useStudio.setState({ readFailure: isAbort(error) ? 'The reading was cancelled.' : messageOf(error) });
    }
  });
}

/** Keeps the data as the document's `read` says that it is to be read. */
export function followReading(): void {
  const { data, readFailure } = useStudio.getState();
  const isRereading = attempt !== undefined && attempt.data === data && readFailure === undefined;
  if (!data || (isRunning(dataSlot) && !isRereading)) return;
  const read = readInForce();
  if (attempt?.data === data && attempt.read === spelling(read)) return;
  if (spelling(read) === spelling(data.read)) {
    attempt = undefined;
    if (isRereading) cancelTask(dataSlot);
    if (readFailure) useStudio.setState({ readFailure: undefined });
    return;
  }
  attempt = { data, read: spelling(read) };
  useStudio.setState({ readFailure: undefined });
  void readAgain(data, read);
}

export function retryReading(): void {
  attempt = undefined;
  followReading();
}
