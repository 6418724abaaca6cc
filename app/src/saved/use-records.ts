import { useEffect, useState } from 'react';
import { listRecords, onStored } from './database.ts';
import type { SavedSchema, Unreadable } from './record.ts';
import { recordSaveFailure } from './status.ts';

/** All that is saved, the latest first, kept up to date with every tab. */
export function useRecords(): readonly (SavedSchema | Unreadable)[] {
  const [items, setItems] = useState<readonly (SavedSchema | Unreadable)[]>([]);
  useEffect(() => {
    const refresh = (): void => void listRecords().then(setItems, recordSaveFailure);
    refresh();
    return onStored(refresh);
  }, []);
  return items;
}
