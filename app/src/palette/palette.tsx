import type { Format } from '@schema-studio/formats';
import { Search } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import {
  Autocomplete,
  Dialog,
  Header,
  Input,
  ListBox,
  ListBoxItem,
  ListBoxSection,
  Modal,
  ModalOverlay,
  TextField,
} from 'react-aria-components';
import { flushSync } from 'react-dom';
import { useLazy } from '../editor/use-lazy.ts';
import { closeDialog } from '../header/dialogs.ts';
import { useStudio } from '../state/store.ts';
import { classNames } from '../ui/index.ts';
import list from '../ui/list.module.css';
import overlay from '../ui/overlay.module.css';
import { firstScreenCommands, workspaceCommands } from './commands.ts';
import { type Command, findCommands } from './find-commands.ts';
import styles from './palette.module.css';

/** The formats are large, and checking a file needs none of them. */
const loadFormats = (): Promise<{ readonly formats: readonly Format[] }> => import('@schema-studio/formats');

/** The closing dialog gives the focus back in the next frame. The command runs after that, since it may move it. */
function closeAndRun(command: Command): void {
  flushSync(closeDialog);
  requestAnimationFrame(() => command.run());
}

export function Palette({ isInWorkspace }: { readonly isInWorkspace: boolean }): ReactNode {
  const formats = useLazy(loadFormats).module?.formats;
  const state = useStudio();
  const groups = isInWorkspace ? workspaceCommands(state, formats ?? []) : firstScreenCommands(state);
  const [query, setQuery] = useState('');
  const found = findCommands(groups, query);
  const hasMovedInList = useRef(false);
  const search = (text: string): void => {
    hasMovedInList.current = false;
    setQuery(text);
  };
  // The list's focus lags behind fast typing, so Enter takes the best match unless the user has chosen another.
  const onKeyDown = (event: KeyboardEvent): void => {
    if (/^(Arrow(Up|Down)|Page|Home|End)/.test(event.key)) hasMovedInList.current = true;
    if (event.key !== 'Enter' || event.nativeEvent.isComposing || hasMovedInList.current) return;
    event.preventDefault();
    event.stopPropagation();
    const best = found[0]?.commands[0];
    if (best) closeAndRun(best);
  };
  return (
    <ModalOverlay isOpen isDismissable onOpenChange={closeDialog} className={overlay.backdrop}>
      <Modal className={classNames(overlay.modal, styles.palette)}>
        <Dialog aria-label="Command palette" className={overlay.dialog}>
          <Autocomplete inputValue={query} onInputChange={search}>
            <TextField aria-label="Find a command" autoFocus className={styles.search}>
              <Search size={16} aria-hidden />
              <Input
                onKeyDownCapture={onKeyDown}
                role="combobox"
                aria-expanded
                placeholder={isInWorkspace ? 'Find an action, a column, a view or an export' : 'Find an action'}
              />
            </TextField>
            <ListBox
              shouldFocusOnHover
              // Mounted anew when the exports arrive, which focuses the best match again.
              key={formats?.length}
              aria-label="Commands"
              autoFocus="first"
              escapeKeyBehavior="none"
              className={list.list}
              renderEmptyState={() => <p className={styles.empty}>Nothing has that in its name.</p>}
            >
              {found.map(({ title, commands }) => (
                <ListBoxSection key={title} id={title}>
                  <Header className={list.heading}>{title}</Header>
                  {commands.map((command) => (
                    <ListBoxItem
                      key={`${command.label} ${command.hint}`}
                      textValue={command.label}
                      onAction={() => closeAndRun(command)}
                      onHoverStart={() => {
                        hasMovedInList.current = true;
                      }}
                      className={list.item}
                    >
                      <span className={list.words}>{command.label}</span>
                      {command.hint && <span className={styles.hint}>{command.hint}</span>}
                    </ListBoxItem>
                  ))}
                </ListBoxSection>
              ))}
            </ListBox>
          </Autocomplete>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
