import {
  argumentsOf,
  type ColumnCheckEntry,
  columnChecks,
  counted,
  type Field,
  fitsField,
} from '@schema-studio/schema';
import { type ReactNode, useRef, useState } from 'react';
import { declaredNames } from '../../editor/expression-names.ts';
import type { ValidSchema } from '../../state/store.ts';
import { Button, Menu, MenuItem, toast } from '../../ui/index.ts';
import checks from '../checks/checks.module.css';
import { ArgumentsForm } from '../form/arguments-form.tsx';
import formStyles from '../form/form.module.css';
import { AddButton, Lock, Section } from '../form/parts.tsx';
import { tryEdit } from '../form/try-edit.ts';
import { useCardFocus } from '../form/use-cards.ts';
import type { Form, Values } from '../form/use-form.ts';
import styles from '../inspector.module.css';
import { addCheckToAll } from './several-edits.ts';

interface SharedCheckProps {
  readonly validSchema: ValidSchema;
  readonly fields: readonly Field[];
}

interface NewCheckProps extends SharedCheckProps {
  readonly name: string;
  readonly entry: ColumnCheckEntry;
  onClose(): void;
}

/** Nothing is written until the check is complete, so that adding it is one undo step. */
function NewCheck({ validSchema, fields, name, entry, onClose }: NewCheckProps): ReactNode {
  const [values, setValues] = useState<Values>({});
  const [error, setError] = useState<string>();
  const card = useRef<HTMLFormElement>(null);
  useCardFocus(card, true);
  const args = argumentsOf(entry.args);
  const add = (): void => {
    const edits = addCheckToAll(validSchema, fields, { check: name, ...values }, args);
    const editError = edits.length > 0 ? tryEdit(edits) : { message: 'These columns have this check already.' };
    setError(editError?.message);
    if (editError) return;
    toast({ message: `Added “${entry.title}” to ${counted(edits.length, 'column')}.` });
    onClose();
  };
  const form: Form = {
    values,
    editError: undefined,
    change: (key, value) => setValues((old) => ({ ...old, [key]: value })),
    retry: add,
    revert: onClose,
  };
  return (
    <form
      ref={card}
      aria-label={entry.title}
      className={checks.card}
      onSubmit={(event) => {
        event.preventDefault();
        add();
      }}
    >
      <header>
        <h4>{entry.title}</h4>
      </header>
      <p className={checks.quiet}>{entry.help}</p>
      <Lock isLocked={false}>
        <ArgumentsForm
          args={args}
          form={form}
          type="string"
          names={{ ...declaredNames(validSchema.schema), hasValue: true }}
        />
      </Lock>
      {error && (
        <p role="alert" className={formStyles.error}>
          {error}
        </p>
      )}
      <div className={styles.line}>
        <Button type="submit" variant="primary" autoFocus={args.length === 0}>
          Add to {counted(fields.length, 'column')}
        </Button>
        <Button onPress={onClose}>Cancel</Button>
      </div>
    </form>
  );
}

export function SharedCheck({ validSchema, fields }: SharedCheckProps): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const addButton = useRef<HTMLButtonElement>(null);
  const fitting = Object.entries<ColumnCheckEntry>(columnChecks).filter(([, entry]) =>
    fields.every((field) => fitsField(entry, field)),
  );
  const [name, entry] = fitting.find(([check]) => check === chosen) ?? [];
  const close = (): void => {
    setChosen(undefined);
    addButton.current?.focus();
  };
  return (
    <Section title="Checks">
      {name && entry && <NewCheck key={name} {...{ validSchema, fields, name, entry }} onClose={close} />}
      <Menu
        trigger={
          <AddButton ref={addButton} data-part="add-check">
            Add check
          </AddButton>
        }
      >
        {fitting.map(([check, { title, help }]) => (
          <MenuItem key={check} label={title} description={help} onAction={() => setChosen(check)} />
        ))}
      </Menu>
    </Section>
  );
}
