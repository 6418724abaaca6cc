// What the current schema is compared with.

import { create } from 'zustand';
import { setView } from '../state/view.ts';

export interface Baseline {
  readonly id: string;
  readonly label: string;
  readonly description?: string;
  /** The schema first, and then any that it builds on. Others are looked for among the open ones. */
  readonly files: readonly { readonly file: string; readonly text: string }[];
}

interface Comparison {
  readonly chosen?: string;
  /** Files that were chosen for comparing only. */
  readonly picked: readonly Baseline[];
  /** Whether the current schema is the older of the two. */
  readonly isSwapped: boolean;
}

export const useComparison = create<Comparison>(() => ({ picked: [], isSwapped: false }));

export const savedBaseline = (id: string): string => `saved ${id}`;

export function compareWithSaved(id: string): void {
  useComparison.setState({ chosen: savedBaseline(id), isSwapped: false });
  setView('compare');
}

export const chooseBaseline = (chosen: string): void => useComparison.setState({ chosen });

export const swapSides = (): void => useComparison.setState(({ isSwapped }) => ({ isSwapped: !isSwapped }));

export function addBaseline(baseline: Baseline): void {
  useComparison.setState(({ picked }) => ({ chosen: baseline.id, picked: [baseline, ...picked] }));
}
