// In a narrow window the studio is one column, and the panels of the Checks view are tabs.
import { useSyncExternalStore } from 'react';
import { create } from 'zustand';

export type PanelTab = 'columns' | 'rows' | 'problems' | 'inspector';

/** The style sheets have the same width. */
const narrow = '(max-width: 899px)';

function subscribe(onChange: () => void): () => void {
  const query = matchMedia(narrow);
  query.addEventListener('change', onChange);
  return () => query.removeEventListener('change', onChange);
}

const isOneColumn = (): boolean => matchMedia(narrow).matches;

export const useIsOneColumn = (): boolean => useSyncExternalStore(subscribe, isOneColumn);

export const usePanelTab = create<{ readonly tab: PanelTab }>(() => ({ tab: 'rows' }));

/** Does nothing in a wide window, which shows all the panels. */
export function showTab(tab: PanelTab): void {
  if (isOneColumn()) usePanelTab.setState({ tab });
}
