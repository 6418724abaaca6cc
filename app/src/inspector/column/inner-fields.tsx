import { type Field, innerFields, typeText } from '@schema-studio/schema';
import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { select } from '../../state/index.ts';
import { AddButton, Section } from '../form/parts.tsx';
import { applyOrToast } from '../form/try-edit.ts';
import { sentenceCase, unusedName } from '../form/values.ts';
import styles from '../inspector.module.css';

/** The parts of a list, a map or a struct; each has a form of its own. */
export function InnerFields(props: {
  readonly name: string;
  readonly field: Field;
  readonly canEdit: boolean;
}): ReactNode {
  const { name, field, canEdit } = props;
  const parts = innerFields(name, field);
  if (parts.length === 0 && field.type !== 'struct') return null;
  const labels = parts.map((part) =>
    'name' in part.field ? String(part.field.name) : sentenceCase(String(part.field.origin.path.at(-1))),
  );
  const add = (): void => {
    const value = { name: unusedName('field', labels), type: 'string', nullable: true, required: false };
    if (applyOrToast([{ insert: [...field.origin.path, 'fields'], value }])) select(`${name}.${value.name}`);
  };
  return (
    <Section title={field.type === 'struct' ? 'Fields' : 'Inside'}>
      {parts.length > 0 && (
        <ul className={styles.parts}>
          {parts.map((part, index) => (
            <li key={part.name}>
              <button type="button" onClick={() => select(part.name)}>
                <span>{labels[index]}</span> <code>{typeText(part.field)}</code>
                <ChevronRight size={14} aria-hidden />
              </button>
            </li>
          ))}
        </ul>
      )}
      {field.type === 'struct' && canEdit && <AddButton onPress={add}>Add field</AddButton>}
    </Section>
  );
}
