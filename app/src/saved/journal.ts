// A page that is closing cannot wait for IndexedDB. It leaves its last keystrokes in localStorage, which is
// synchronous, and the next page to start stores them.

import { writeRecord } from './database.ts';
import { fieldsOf, isReadable, readRecord, storedFormat } from './record.ts';
import type { Write } from './resolve-write.ts';
import { recordSaveFailure, setUnrecovered } from './status.ts';

const prefix = 'schema-studio:unsaved:';

/** Web Storage throws where it is forbidden or full. It is only a second line of defence. */
export function tryStorage<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function leaveInJournal(write: Write): void {
  tryStorage(() => localStorage.setItem(prefix + write.writer, JSON.stringify({ format: storedFormat, ...write })));
}

export function dropFromJournal(writer: string): void {
  tryStorage(() => localStorage.removeItem(prefix + writer));
}

export function readJournalEntry(text: string | null): Write | undefined {
  const raw: unknown = tryStorage(() => JSON.parse(text ?? ''));
  const [record, { base, isStored }] = [readRecord(raw), fieldsOf(raw)];
  return isReadable(record) && typeof base === 'string' ? { ...record, base, isStored: isStored === true } : undefined;
}

/** `except` lists the writers whose work this tab restores itself. */
export async function recoverJournal(except: readonly string[] = []): Promise<void> {
  const keys = (tryStorage(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(prefix));
  const unrecovered: Write[] = [];
  for (const write of keys.flatMap((key) => readJournalEntry(localStorage.getItem(key)) ?? [])) {
    try {
      await writeRecord(write);
      dropFromJournal(write.writer);
    } catch (error) {
      if (except.includes(write.writer)) dropFromJournal(write.writer);
      else unrecovered.push(write);
      recordSaveFailure(error);
    }
  }
  setUnrecovered(unrecovered);
}
