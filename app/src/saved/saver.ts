// Stores each schema as it is typed, and keeps it in step with other tabs.

import { isUntouchedDraft } from '../state/drafts.ts';
import { applyExternalVersion } from '../state/schemas.ts';
import { currentSchema, type StudioState, useStudio } from '../state/store.ts';
import { toast } from '../ui/toast.ts';
import { getRecord, onStored, writeRecord } from './database.ts';
import { contentOf, contentOfRecord, type Entry, entries, trackSchemas, unsavedEntries, writeOf } from './entries.ts';
import { keepHandle, referenceTo } from './handles.ts';
import { provideFlush } from './index.ts';
import { dropFromJournal, leaveInJournal } from './journal.ts';
import { isReadable } from './record.ts';
import { rememberSession } from './remember-session.ts';
import { addFork, clearFailure, recordSaveFailure, setDataToReopen, useSaved } from './status.ts';

const delayMs = 200;
let timer: ReturnType<typeof setTimeout> | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Serialises storage operations, so that each sees the entries as the last one left them. */
function enqueue(work: () => Promise<void>): Promise<boolean> {
  const result = queue.then(work).then(
    () => true,
    (error: unknown) => {
      recordSaveFailure(error);
      return false;
    },
  );
  queue = result;
  return result;
}

/** Adopts a version stored elsewhere, unless it would replace unsaved typing here. */
async function syncFromStorage(entry: Entry, isFromOtherTab: boolean): Promise<void> {
  const record = await getRecord(entry.id);
  const { open, stored } = entry;
  const isOpen = useStudio.getState().schemas.includes(open);
  if (!stored || stored.text !== open.history.text) return;
  if (!isReadable(record)) {
    Object.assign(entry, { stored: undefined, deleted: stored.text });
    const message = `${stored.name} was deleted in another tab. It is saved again once you edit it.`;
    if (isFromOtherTab && isOpen && !record) toast({ message, stays: true });
  } else if (isOpen && (record.text !== stored.text || record.file !== stored.file)) {
    applyExternalVersion(open.key, record.file, record.text);
    entry.stored = { ...contentOf(entry), name: record.name };
    if (isFromOtherTab) toast({ message: `${record.name} was changed in another tab, and has been updated here.` });
  }
}

let hasAskedToPersist = false;

/** Asks the browser not to evict saved work. Firefox puts that to the user, so it waits until there is an edit to lose. */
function requestPersistence({ open }: Entry): void {
  if (hasAskedToPersist || open.history.text === open.opened || isUntouchedDraft(open)) return;
  hasAskedToPersist = true;
  // Plain HTTP has no `navigator.storage`. Refused or not, the work is saved.
  navigator.storage?.persist?.().catch(() => undefined);
}

async function store(entry: Entry): Promise<void> {
  const write = writeOf(entry);
  const result = await writeRecord(write);
  dropFromJournal(write.writer);
  requestPersistence(entry);
  if (result.outcome === 'behind') {
    entry.stored = write;
    return syncFromStorage(entry, true);
  }
  const { id, name } = result.record;
  Object.assign(entry, { id, stored: contentOfRecord(result.record), deleted: undefined });
  if (result.outcome === 'forked') addFork({ name, id, other: write.id });
}

export async function saveNow(): Promise<boolean> {
  clearTimeout(timer);
  timer = undefined;
  const isSaved = await enqueue(async () => {
    for (let [entry] = unsavedEntries(); entry; [entry] = unsavedEntries()) {
      await store(entry);
      if (useSaved.getState().unrecovered.length === 0) clearFailure();
    }
  });
  rememberSession();
  return isSaved;
}

function scheduleSave(now: StudioState, before: StudioState): void {
  const schemaOrDataChanged = now.data !== before.data || currentSchema(now)?.key !== currentSchema(before)?.key;
  if (
    !schemaOrDataChanged &&
    now.schemas === before.schemas &&
    now.view === before.view &&
    now.isHome === before.isHome
  )
    return;
  trackSchemas(now.schemas);
  const entry = entries.get(currentSchema(now)?.key ?? '');
  if (schemaOrDataChanged && entry && now.data) {
    entry.data = referenceTo(now.data.file);
    void keepHandle(entry.data);
    setDataToReopen(undefined);
  }
  timer ??= setTimeout(saveNow, delayMs);
}

export function startSaving(): void {
  useStudio.subscribe(scheduleSave);
  // This module is loaded lazily, so a schema may be open already.
  scheduleSave(useStudio.getState(), useStudio.getInitialState());
  provideFlush(saveNow);
  onStored((id, isFromOtherTab) => {
    for (const entry of entries.values())
      if (entry.id === id) void enqueue(() => syncFromStorage(entry, isFromOtherTab));
  });
  document.addEventListener('visibilitychange', () => void (document.hidden && saveNow()));
  window.addEventListener('pagehide', () => {
    for (const entry of unsavedEntries()) leaveInJournal(writeOf(entry));
    rememberSession();
  });
  window.addEventListener('beforeunload', (event) => {
    if (useSaved.getState().problem !== undefined && unsavedEntries().length > 0) event.preventDefault();
  });
}
