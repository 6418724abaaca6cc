import type { ComponentType } from 'react';
import type { View } from '../state/store.ts';
import { ChecksView } from './checks-view.tsx';

export interface ViewEntry {
  readonly id: View;
  readonly label: string;
  /** Fills the window below the header. It may be lazy. */
  readonly Content: ComponentType;
}

/** In the order of their tabs. */
export const views: readonly ViewEntry[] = [{ id: 'checks', label: 'Checks', Content: ChecksView }];
