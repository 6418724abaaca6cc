import type { ReactNode } from 'react';
import styles from './badge.module.css';

interface BadgeProps {
  readonly count: number;
  readonly tone?: 'error' | 'warning';
  /** A word after the count: "35 fail". */
  readonly children?: ReactNode;
}

export function Badge({ count, tone, children }: BadgeProps): ReactNode {
  return (
    <span className={styles.badge} data-tone={tone}>
      {count.toLocaleString('en-US')}
      {children && <> {children}</>}
    </span>
  );
}
