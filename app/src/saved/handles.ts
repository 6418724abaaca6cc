// A handle is a way to ask for a file again. It holds none of the file, and the browser asks the user before each use.
import { database } from './database.ts';
import type { DataReference } from './record.ts';

declare global {
  interface DataTransferItem {
    getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
  }
  interface FileSystemHandle {
    requestPermission?(options: { mode: 'read' }): Promise<PermissionState>;
  }
}

const maxHandles = 100;
const dropped = new Map<string, Promise<FileSystemHandle | null>>();

/** Files of one name in two folders are told apart by their time and size. */
export const referenceTo = ({ name, size, lastModified }: File): DataReference => ({
  name,
  handle: `${lastModified} ${size} ${name}`,
});

/** Only a drop gives handles, and only while its event lasts. */
export function captureDropHandles({ dataTransfer }: DragEvent): void {
  for (const item of dataTransfer?.items ?? []) {
    const file = item.getAsFile();
    const handle = file && item.getAsFileSystemHandle?.().catch(() => null);
    if (file && handle) dropped.set(referenceTo(file).handle, handle);
  }
}

export async function keepHandle({ handle: key }: DataReference): Promise<void> {
  try {
    const handle = await dropped.get(key);
    if (handle?.kind !== 'file') return;
    const open = await database();
    // The keys sort by the files' age.
    for (const old of (await open.getAllKeys('handles')).slice(0, -maxHandles)) await open.delete('handles', old);
    await open.put('handles', handle as FileSystemFileHandle, key);
  } catch {
    // The file will be asked for by its name.
  }
}

/** Undefined where there is no handle, the user says no, or the file has moved. */
export async function fileFor({ handle: key }: DataReference): Promise<File | undefined> {
  try {
    const handle = await (await database()).get('handles', key);
    if (!handle || (await handle.requestPermission?.({ mode: 'read' })) === 'denied') return undefined;
    const file = await handle.getFile();
    dropped.set(referenceTo(file).handle, Promise.resolve(handle));
    return file;
  } catch {
    return undefined;
  }
}
