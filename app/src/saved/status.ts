import { create } from 'zustand';
import type { Content, DataReference } from './record.ts';

/** A schema that was changed in two tabs at once: the id of this tab's record, and of the other tab's. */
interface Fork {
  readonly name: string;
  readonly id: string;
  readonly other: string;
}

interface SavedStatus {
  /** Why work is not being saved. */
  readonly problem?: string;
  /** What a page that was closed could not store, and this one cannot either. */
  readonly unrecovered: readonly Content[];
  readonly forks: readonly Fork[];
  /** The data file that the restored schema was last used with. */
  readonly dataToReopen?: DataReference;
  readonly isRestoring: boolean;
}

export const useSaved = create<SavedStatus>(() => ({ unrecovered: [], forks: [], isRestoring: false }));

export function recordSaveFailure(error: unknown): void {
  const isFull = error instanceof Error && error.name === 'QuotaExceededError';
  const problem = isFull ? "This browser's storage is full." : "This browser's storage is not available.";
  useSaved.setState({ problem });
}

export const clearFailure = (): void => useSaved.setState({ problem: undefined });

export const setRestoring = (isRestoring: boolean): void => useSaved.setState({ isRestoring });

export const setUnrecovered = (unrecovered: readonly Content[]): void => useSaved.setState({ unrecovered });

export const setDataToReopen = (dataToReopen: DataReference | undefined): void => useSaved.setState({ dataToReopen });

export const addFork = (fork: Fork): void => useSaved.setState(({ forks }) => ({ forks: [...forks, fork] }));

export function dismissFork(fork: Fork): void {
  useSaved.setState(({ forks }) => ({ forks: forks.filter((other) => other !== fork) }));
}
