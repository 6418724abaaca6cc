import { useEffect } from 'react';
import { redo, undo } from '../state/index.ts';

function onKeyDown(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return;
  const key = event.key.toLowerCase();
  if (key !== 'z' && key !== 'y') return;
  // What is typed in these is no part of the schema, and keeps the browser's own undo.
  if (event.target instanceof Element && event.target.closest('[type=search], [role=dialog], .monaco-editor')) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}

export function useUndoKeys(): void {
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}
