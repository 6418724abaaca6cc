import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import styles from './grid.module.css';
import type { Editing } from './use-cell-editing.ts';

/** The text field in the cell that is being edited. Enter and Tab keep the text, and Escape drops it. */
export function CellEditor({ editing }: { readonly editing: Editing }): ReactNode {
  const field = useRef<HTMLTextAreaElement>(null);
  // Not a layout effect: the grid is inert until the menu that opened the field has closed.
  useEffect(() => {
    field.current?.focus({ preventScroll: true });
    field.current?.select();
  }, []);
  const onKeyDown = (event: KeyboardEvent): void => {
    event.stopPropagation();
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') editing.cancel();
    else if (event.key === 'Tab') editing.keep(event.shiftKey ? -1 : 1);
    else if (event.key === 'Enter' && !event.shiftKey) editing.keep(0);
    else return;
    event.preventDefault();
  };
  return (
    <textarea
      ref={field}
      aria-label={editing.label}
      rows={1}
      spellCheck={false}
      value={editing.text}
      onChange={({ target }) => editing.type(target.value)}
      onKeyDown={onKeyDown}
      // Switching to another window, as to copy a value from there, leaves the field open.
      onBlur={() => document.hasFocus() && editing.keep()}
      className={styles.editor}
    />
  );
}
