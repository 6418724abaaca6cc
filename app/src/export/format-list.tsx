import { formats } from '@schema-studio/formats';
import type { ReactNode } from 'react';
import { Header, ListBox, ListBoxItem, ListBoxSection } from 'react-aria-components';
import styles from './export-dialog.module.css';

const groups = [...new Set(formats.map(({ group }) => group))];

export function FormatList({ value, onChange }: { readonly value: string; onChange(id: string): void }): ReactNode {
  return (
    <ListBox
      aria-label="Format"
      autoFocus
      selectionMode="single"
      selectionBehavior="replace"
      disallowEmptySelection
      escapeKeyBehavior="none"
      selectedKeys={[value]}
      onSelectionChange={([id]) => onChange(String(id))}
      className={styles.formats}
    >
      {groups.map((group) => (
        <ListBoxSection key={group}>
          <Header className={styles.group}>{group}</Header>
          {formats
            .filter((format) => format.group === group)
            .map(({ id, title }) => (
              <ListBoxItem key={id} id={id} className={styles.format}>
                {title}
              </ListBoxItem>
            ))}
        </ListBoxSection>
      ))}
    </ListBox>
  );
}
