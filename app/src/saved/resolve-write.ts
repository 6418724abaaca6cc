// Decides where a text is stored, so that it never overwrites a version that its author has not seen.
import { type Content, isReadable, type SavedSchema, storedFormat, type Unreadable } from './record.ts';

export interface Write extends Content {
  readonly id: string;
  readonly writer: string;
  readonly savedAt: number;
  /** The text that this one was made from: as it was last stored or, before that, as it was opened. */
  readonly base: string;
  readonly isStored: boolean;
}

export type WriteResult =
  /** `forked`: the record had changed elsewhere, so this is another beside it. */
  | { readonly outcome: 'written' | 'forked'; readonly record: SavedSchema }
  /** There is nothing of the user's to store, and the record has moved on or is gone. */
  | { readonly outcome: 'behind' };

export function resolveWrite(write: Write, items: readonly (SavedSchema | Unreadable)[], spareId: string): WriteResult {
  const { base, isStored, ...content } = write;
  const at = (id: string, outcome: 'written' | 'forked' = 'written'): WriteResult => ({
    outcome,
    record: { format: storedFormat, ...content, id },
  });
  const findDuplicate = (text: string): SavedSchema | undefined =>
    items.filter(isReadable).find((other) => other.file === write.file && other.text === text);
  const stored = items.find(({ id }) => id === write.id);

  if (isReadable(stored)) {
    const isOwn = stored.writer === write.writer;
    if (isOwn && stored.savedAt > write.savedAt) return { outcome: 'behind' };
    if (isOwn || stored.text === base || stored.text === write.text) return at(write.id);
  }
  if (isStored && write.text === base) return { outcome: 'behind' };
  if (stored) return at(findDuplicate(write.text)?.id ?? spareId, 'forked');
  // A file that is opened again reuses the record that has its text.
  return at((findDuplicate(write.text) ?? (isStored ? undefined : findDuplicate(base)))?.id ?? write.id);
}
