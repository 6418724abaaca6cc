import type { ReactNode } from 'react';
import styles from './list.module.css';

interface ItemWordsProps {
  readonly label: string;
  readonly description: string | undefined;
}

/** Without react-aria's slots, so that all that is shown is in the item's name, as voice control needs. */
export function ItemText({ label, description }: ItemWordsProps): ReactNode {
  return (
    <span className={styles.words}>
      <span>{label}</span>
      {description && <span className={styles.description}>{description}</span>}
    </span>
  );
}
