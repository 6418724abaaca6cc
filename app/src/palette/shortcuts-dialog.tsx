import type { ReactNode } from 'react';
import { closeDialog } from '../header/dialogs.ts';
import { Dialog } from '../ui/index.ts';
import { withModifier } from '../ui/modifier-key.ts';
import styles from './palette.module.css';

/** By panel: what each shortcut does, and then its keys. */
const shortcuts: Readonly<Record<string, readonly (readonly [string, ...string[]])[]>> = {
  Anywhere: [
    ['Find an action, a column or an export', withModifier('K')],
    ['Next or previous panel', 'F6', 'Shift+F6'],
    ['Undo, redo', withModifier('Z'), withModifier('Y')],
    ['Download the YAML', withModifier('S')],
    ['Paste a table or a schema', withModifier('V')],
    ['These shortcuts', '?'],
  ],
  Columns: [
    ["Go to the column's form", 'Enter'],
    ['Show its failing rows', 'Shift+Enter'],
    ['Select a range', 'Shift+↑↓', 'Shift+click'],
    ['Add a column to the selection', `${withModifier('↑↓')}, Space`, withModifier('click')],
    ['Select all', withModifier('A')],
    ['Move the column', 'Alt+↑↓'],
  ],
  Rows: [
    ['Edit the cell', 'Enter', 'F2'],
    ['Keep or cancel the edit', 'Enter', 'Esc'],
    ['Menu of the cell', 'Shift+F10'],
    ['Leave out the row, on its number', 'Delete'],
    ['Select the column', 'Space'],
    ['Jump to an edge', withModifier('arrow')],
    ['Copy the cell', withModifier('C')],
    ['Resize the column', 'Alt+←→'],
  ],
  YAML: [
    ['Complete', 'Ctrl+Space'],
    ['Leave the editor', 'F6'],
  ],
};

export function ShortcutsDialog(): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts" size="medium" onClose={closeDialog}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, and must do so by keyboard. */}
      <div tabIndex={0} className={styles.shortcuts}>
        {Object.entries(shortcuts).map(([title, entries]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {entries.map(([action, ...keys]) => (
                <div key={action}>
                  <dt>{action}</dt>
                  <dd>
                    {keys.map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
