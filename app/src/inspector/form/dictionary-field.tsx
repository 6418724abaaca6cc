import { type DocumentPath, quoted } from '@schema-studio/schema';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton, TextField } from '../../ui/index.ts';
import styles from './form.module.css';
import { NameField } from './name-field.tsx';
import { AddButton } from './parts.tsx';
import { applyOrToast, tryEdit } from './try-edit.ts';
import { errorAt, useForm, type Values } from './use-form.ts';
import { formatValue, parseValue, unusedName } from './values.ts';

interface DictionaryProps {
  readonly label: string;
  /** What one entry is called. */
  readonly noun: string;
  readonly path: DocumentPath;
  readonly entries: Values | undefined;
}

/** Keys and values of the user's own choosing. */
export function DictionaryField({ label, noun, path, entries = {} }: DictionaryProps): ReactNode {
  const form = useForm(`dictionary of ${noun}`, path, entries);
  const keys = Object.keys(entries);
  const rename = (key: string, name: string): string | undefined => {
    if (keys.includes(name)) return `There is already a ${noun} ${quoted(name)}.`;
    const value = Object.fromEntries(keys.map((one) => [one === key ? name : one, entries[one]]));
    return tryEdit([{ set: path, value }])?.message;
  };
  return (
    <fieldset className={styles.rows}>
      <legend>{label}</legend>
      {[...keys.entries()].map(([position, key]) => (
        <div key={position} className={styles.pair}>
          <NameField
            label={`Name of ${noun} ${position + 1}`}
            hideLabel
            value={key}
            onRename={(name) => rename(key, name)}
          />
          <TextField
            label={`Value of ${key}`}
            hideLabel
            placeholder="5, text or [a, b]"
            value={formatValue(form.values[key])}
            error={errorAt(form, key)}
            onChange={(text) => form.change(key, parseValue(text))}
          />
          <IconButton
            icon={X}
            label={`Remove ${key}`}
            onPress={() => applyOrToast([{ remove: keys.length > 1 ? [...path, key] : path }])}
          />
        </div>
      ))}
      <AddButton
        onPress={() => applyOrToast([{ set: [...path, unusedName(noun, keys)], value: '' }])}
      >{`Add ${noun}`}</AddButton>
    </fieldset>
  );
}
