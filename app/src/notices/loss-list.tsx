import type { Loss } from '@schema-studio/formats';
import type { ReactNode } from 'react';
import styles from './loss-list.module.css';
import { WithCode } from './with-code.tsx';

/** What a conversion dropped or weakened, by column. */
export function LossList({ losses }: { readonly losses: readonly Loss[] }): ReactNode {
  return (
    <ul className={styles.list}>
      {losses.map(({ column, message }, index) => (
        <li key={index}>
          <strong>{column ?? 'The table'}</strong>{' '}
          <span>
            <WithCode text={message} />
          </span>
        </li>
      ))}
    </ul>
  );
}
