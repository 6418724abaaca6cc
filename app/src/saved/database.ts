import { type IDBPDatabase, openDB } from 'idb';
import { newKey } from '../state/new-key.ts';
import { isReadable, readRecord, type SavedSchema, type Unreadable } from './record.ts';
import { resolveWrite, type Write, type WriteResult } from './resolve-write.ts';

type Database = IDBPDatabase<{
  schemas: { key: string; value: unknown };
  handles: { key: string; value: FileSystemFileHandle };
}>;

let opening: Promise<Database> | undefined;

/** No version is asked for, so that the database opens even after a newer release has raised its own. */
export async function database(): Promise<Database> {
  const forget = (): void => {
    opening = undefined;
  };
  try {
    opening ??= openDB('schema-studio', undefined, {
      upgrade(created) {
        created.createObjectStore('schemas', { keyPath: 'id' });
        created.createObjectStore('handles');
      },
      blocking() {
        void opening?.then((open) => open.close());
        forget();
      },
      terminated: forget,
    });
    return await opening;
  } catch (error) {
    forget();
    throw error;
  }
}

type Listener = (id: string, isElsewhere: boolean) => void;

const listeners = new Set<Listener>();
let channel: BroadcastChannel | undefined;

export function listenToOtherTabs(): void {
  channel = new BroadcastChannel('schema-studio');
  channel.onmessage = ({ data }) => {
    for (const listener of listeners) listener(String(data), true);
  };
}

/** Subscribes to each record that is written or deleted, in this tab or another. */
export function onStored(listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function announce(id: string): void {
  channel?.postMessage(id);
  for (const listener of listeners) listener(id, false);
}

/** The latest first. */
export async function listRecords(): Promise<(SavedSchema | Unreadable)[]> {
  const items = (await (await database()).getAll('schemas')).map(readRecord);
  const timeOf = (item: SavedSchema | Unreadable): number => (isReadable(item) ? item.savedAt : 0);
  return items.sort((one, other) => timeOf(other) - timeOf(one));
}

export async function getRecord(id: string): Promise<SavedSchema | Unreadable | undefined> {
  const raw = await (await database()).get('schemas', id);
  return raw === undefined ? undefined : readRecord(raw);
}

/** Reads and writes in one transaction, so that no other tab comes between. */
export async function writeRecord(write: Write): Promise<WriteResult> {
  const { store, done } = (await database()).transaction('schemas', 'readwrite');
  const work = async (): Promise<WriteResult> => {
    const raw = await store.get(write.id);
    const own = raw === undefined ? undefined : readRecord(raw);
    const isUsual = isReadable(own) && own.text === write.base;
    const result = resolveWrite(write, isUsual ? [own] : (await store.getAll()).map(readRecord), newKey());
    if ('record' in result) await store.put(result.record);
    return result;
  };
  const [result] = await Promise.all([work(), done]);
  if ('record' in result) announce(result.record.id);
  return result;
}

/** Gives the record as it was. */
export async function deleteRecord(id: string): Promise<unknown> {
  const { store, done } = (await database()).transaction('schemas', 'readwrite');
  const [raw] = await Promise.all([store.get(id), store.delete(id), done]);
  announce(id);
  return raw;
}

/** If its id has been written to since, it is added under a new id. */
export async function addRecord(id: string, raw: object): Promise<void> {
  const { store, done } = (await database()).transaction('schemas', 'readwrite');
  const work = async (): Promise<unknown> => store.add({ ...raw, id: (await store.count(id)) > 0 ? newKey() : id });
  await Promise.all([work(), done]);
  announce(id);
}
