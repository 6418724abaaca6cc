// Stores each schema as it is typed, and keeps it in step with other tabs.

import { isUntouchedDraft } from '../state/drafts.ts';
import { takeVersion } from '../state/schemas.ts';
import { currentSchema, type StudioState, useStudio } from '../state/store.ts';
import { toast } from '../ui/toast.ts';
import { getRecord, onStored, writeRecord } from './database.ts';
import { keepHandle, referenceTo } from './handles.ts';
import { provideFlush } from './index.ts';
import { dropFromJournal, leaveInJournal } from './journal.ts';
import { contentOf, contentOfRecord, dueEntries, type Entry, entries, note, writeOf } from './ledger.ts';
import { isReadable } from './record.ts';
import { rememberSession } from './remember-session.ts';
import { addFork, clearFailure, noteFailure, setDataToReopen, useSaved } from './status.ts';

const delayMs = 200;
let timer: ReturnType<typeof setTimeout> | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** One thing at a time, so that each finds the entries as the last left them. */
function inTurn(work: () => Promise<void>): Promise<boolean> {
  const result = queue.then(work).then(
    () => true,
    (error: unknown) => {
      noteFailure(error);
      return false;
    },
  );
  queue = result;
  return result;
}

/** Takes over what has been stored from elsewhere, unless there is typing here that it would replace. */
async function catchUp(entry: Entry, isElsewhere: boolean): Promise<void> {
  const record = await getRecord(entry.id);
  const { open, stored } = entry;
  const isOpen = useStudio.getState().schemas.includes(open);
  if (!stored || stored.text !== open.history.text) return;
  if (!isReadable(record)) {
    Object.assign(entry, { stored: undefined, deleted: stored.text });
    const message = `${stored.name} was deleted in another tab. It is saved again once you edit it.`;
    if (isElsewhere && isOpen && !record) toast({ message, stays: true });
  } else if (isOpen && (record.text !== stored.text || record.file !== stored.file)) {
    takeVersion(open.key, record.file, record.text);
    entry.stored = { ...contentOf(entry), name: record.name };
    if (isElsewhere) toast({ message: `${record.name} was changed in another tab, and this one has followed.` });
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
  const settled = await writeRecord(write);
  dropFromJournal(write.writer);
  requestPersistence(entry);
  if (settled.outcome === 'behind') {
    entry.stored = write;
    return catchUp(entry, true);
  }
  const { id, name } = settled.record;
  Object.assign(entry, { id, stored: contentOfRecord(settled.record), deleted: undefined });
  if (settled.outcome === 'forked') addFork({ name, id, other: write.id });
}

export async function saveNow(): Promise<boolean> {
  clearTimeout(timer);
  timer = undefined;
  const isSaved = await inTurn(async () => {
    for (let [entry] = dueEntries(); entry; [entry] = dueEntries()) {
      await store(entry);
      if (useSaved.getState().stranded.length === 0) clearFailure();
    }
  });
  rememberSession();
  return isSaved;
}

function follow(now: StudioState, before: StudioState): void {
  const isOtherPair = now.data !== before.data || currentSchema(now)?.key !== currentSchema(before)?.key;
  if (!isOtherPair && now.schemas === before.schemas && now.view === before.view && now.isHome === before.isHome)
    return;
  note(now.schemas);
  const entry = entries.get(currentSchema(now)?.key ?? '');
  if (isOtherPair && entry && now.data) {
    entry.data = referenceTo(now.data.file);
    void keepHandle(entry.data);
    setDataToReopen(undefined);
  }
  timer ??= setTimeout(saveNow, delayMs);
}

export function startSaving(): void {
  useStudio.subscribe(follow);
  // This module is loaded lazily, so a schema may be open already.
  follow(useStudio.getState(), useStudio.getInitialState());
  provideFlush(saveNow);
  onStored((id, isElsewhere) => {
    for (const entry of entries.values()) if (entry.id === id) void inTurn(() => catchUp(entry, isElsewhere));
  });
  document.addEventListener('visibilitychange', () => void (document.hidden && saveNow()));
  window.addEventListener('pagehide', () => {
    for (const entry of dueEntries()) leaveInJournal(writeOf(entry));
    rememberSession();
  });
  window.addEventListener('beforeunload', (event) => {
    if (useSaved.getState().problem !== undefined && dueEntries().length > 0) event.preventDefault();
  });
}
