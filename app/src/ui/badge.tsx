import type { ReactNode } from 'react';
import styles from './badge.module.css';

interface BadgeProps {
  readonly count: number;
  readonly tone?: 'error' | 'warning';
  /** A word after the count: "35 fail". */
  readonly children?: ReactNode;
}

/** The width of the widest of these counts, so that text beside a column of badges lines up. */
export function badgeWidth(counts: readonly number[]): number {
  const largest = counts.reduce((most, count) => Math.max(most, count), 0);
  return Math.max(16 + 7 * largest.toLocaleString('en-US').length, 30);
}

export function Badge({ count, tone, children }: BadgeProps): ReactNode {
  return (
    <span className={styles.badge} data-tone={tone}>
      {count.toLocaleString('en-US')}
      {children && <> {children}</>}
    </span>
  );
}
