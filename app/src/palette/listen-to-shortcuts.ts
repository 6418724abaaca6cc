import { closeDialog, openDialog, useDialog } from '../header/dialogs.ts';
import { focusAdjacentPanel } from './panel-focus.ts';

const isOverlayOpen = (): boolean => document.querySelector('[role="dialog"], [role="menu"]') !== null;

/** These work in fields and in the editor too, so they are taken before those see them. */
function onCommandKey(event: KeyboardEvent): void {
  const hasModifier = event.ctrlKey || event.metaKey;
  if (event.altKey) return;
  // Autofill sends key events that have no key.
  if (hasModifier && !event.shiftKey && event.key?.toLowerCase() === 'k') {
    if (useDialog.getState().open === 'palette') closeDialog();
    else if (!isOverlayOpen()) openDialog('palette');
  } else if (event.key === 'F6' && !hasModifier && !isOverlayOpen()) focusAdjacentPanel(event.shiftKey ? -1 : 1);
  else return;
  event.preventDefault();
  event.stopPropagation();
}

function onHelpKey(event: KeyboardEvent): void {
  if (event.key !== '?' || event.metaKey || isOverlayOpen()) return;
  const fields = 'input:not([type="checkbox"]), textarea, [contenteditable], .monaco-editor';
  if (event.target instanceof Element && event.target.closest(fields)) return;
  event.preventDefault();
  event.stopPropagation();
  openDialog('shortcuts');
}

export function listenToShortcuts(): void {
  window.addEventListener('keydown', onCommandKey, { capture: true });
  window.addEventListener('keydown', onHelpKey, { capture: true });
}
