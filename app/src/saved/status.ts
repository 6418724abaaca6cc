import { create } from 'zustand';
import type { Content, DataReference } from './record.ts';

interface SavedStatus {
  /** Why work is not being saved. */
  readonly problem?: string;
  /** What a page that was closed could not store, and this one cannot either. */
  readonly stranded: readonly Content[];
  /** Schemas that were changed in two tabs at once: the id of this tab's record, and of the other's. */
  readonly forks: readonly { readonly name: string; readonly id: string; readonly other: string }[];
  /** The data file that the restored schema was last used with. */
  readonly offered?: DataReference;
  readonly isRestoring: boolean;
}

export const useSaved = create<SavedStatus>(() => ({ stranded: [], forks: [], isRestoring: false }));

export function noteFailure(error: unknown): void {
  const isFull = error instanceof Error && error.name === 'QuotaExceededError';
  const problem = isFull ? "This browser's storage is full." : "This browser's storage is not available.";
  useSaved.setState({ problem });
}
