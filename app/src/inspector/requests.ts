import { type RefObject, useEffect } from 'react';
import { create } from 'zustand';
import { setView } from '../state/view.ts';
import { tabStopsIn } from '../ui/focus.ts';
import { showTab } from '../ui/one-column.ts';

export type Mode = 'form' | 'yaml';

type Target = Mode | 'add-check';

const useRequest = create<{ readonly target: Target | undefined }>(() => ({ target: undefined }));

/** Brings the inspector on screen, with the selection's form, its menu of checks or the YAML. It takes the focus. */
export function showInInspector(target: Target): void {
  setView('checks');
  showTab('inspector');
  useRequest.setState({ target });
}

function focusOn(target: Target, panel: HTMLElement): void {
  const addCheck = panel.querySelector<HTMLElement>('[data-part="add-check"]');
  const form = panel.querySelector('[data-part="form"]');
  if (target === 'add-check' && addCheck) {
    addCheck.focus();
    // A click would open the menu without moving the focus to its first item.
    addCheck.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true, cancelable: true }));
  } else ((form && tabStopsIn(form)[0]) ?? panel.querySelector('h2'))?.focus();
}

/** Carries out `showInInspector` once the inspector has rendered in the right mode. */
export function useInspectorRequests(
  panel: RefObject<HTMLElement | null>,
  mode: Mode,
  setMode: (mode: Mode) => void,
): void {
  const target = useRequest((state) => state.target);
  useEffect(() => {
    if (target === undefined) return;
    const wanted = target === 'yaml' ? 'yaml' : 'form';
    if (mode !== wanted) return setMode(wanted);
    // A new selection's form replaces the old one in a later render.
    const frame = requestAnimationFrame(() => {
      useRequest.setState({ target: undefined });
      if (panel.current) focusOn(target, panel.current);
    });
    return () => cancelAnimationFrame(frame);
  }, [target, panel, mode, setMode]);
}
