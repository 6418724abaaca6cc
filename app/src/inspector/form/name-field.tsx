import { type ReactNode, useState } from 'react';
import { TextField } from '../../ui/index.ts';
import styles from './form.module.css';

interface NameFieldProps {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly className?: string;
  readonly value: string;
  /** Returns why the name cannot be taken, if it cannot. */
  onRename(name: string): string | undefined;
}

/** A name is committed on Enter or blur, since otherwise each keystroke would be a rename. */
export function NameField({ value, onRename, ...labelled }: NameFieldProps): ReactNode {
  const [draft, setDraft] = useState<{ readonly over: string; readonly text: string; readonly error?: string }>();
  if (draft && draft.over !== value) setDraft(undefined);
  const commit = (): void => {
    const error = draft && draft.text !== value ? onRename(draft.text) : undefined;
    setDraft(draft && error ? { ...draft, error } : undefined);
  };
  return (
    <form
      className={styles.name}
      onSubmit={(event) => {
        event.preventDefault();
        commit();
      }}
      onKeyDown={({ key }) => key === 'Escape' && setDraft(undefined)}
    >
      <TextField
        {...labelled}
        value={draft?.text ?? value}
        error={draft?.error}
        onChange={(text) => setDraft({ over: value, text })}
        onBlur={commit}
      />
    </form>
  );
}
