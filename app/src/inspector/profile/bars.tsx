import type { Bin } from '@schema-studio/engine';
import { formatCount } from '@schema-studio/schema';
import type { ReactNode } from 'react';
import styles from './profile.module.css';

export function Bars({
  bins,
  isOutside,
}: {
  readonly bins: readonly Bin[];
  isOutside?(index: number): boolean;
}): ReactNode {
  const most = Math.max(1, ...bins.map(({ count }) => count));
  return (
    <div aria-hidden className={styles.bars}>
      {[...bins.entries()].map(([position, { from, to, count }]) => (
        <span key={position} title={`${from === to ? from : `${from} to ${to}`}: ${formatCount(count)}`}>
          {count > 0 && (
            <span data-outside={isOutside?.(position) || undefined} style={{ height: `${(100 * count) / most}%` }} />
          )}
        </span>
      ))}
    </div>
  );
}
