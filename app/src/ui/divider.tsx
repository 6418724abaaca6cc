import type { ReactNode } from 'react';
import { Separator } from 'react-resizable-panels';
import styles from './divider.module.css';

/** The separator between two panels of react-resizable-panels. It moves by drag and by the arrow keys. */
export function Divider({ label }: { readonly label: string }): ReactNode {
  return <Separator aria-label={label} className={styles.divider} />;
}
