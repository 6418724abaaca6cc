import type { ReactNode } from 'react';
import styles from './spinner.module.css';

export function Spinner(): ReactNode {
  return <span aria-hidden className={styles.spinner} />;
}
