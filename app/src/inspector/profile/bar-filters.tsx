import type { Profile } from '@schema-studio/engine';
import { formatCount } from '@schema-studio/schema';
import type { ReactNode } from 'react';
import { ToggleButton, Toolbar } from 'react-aria-components';
import styles from './profile.module.css';
import { useValueFilters } from './use-value-filters.ts';

/** A button over each bar, which filters the rows to those that it counts. */
export function BarFilters({ profile: { bins, binsOf } }: { readonly profile: Profile }): ReactNode {
  const toggleFor = useValueFilters();
  return (
    <Toolbar aria-label="Filter by a bar" className={styles.barFilters}>
      {[...bins.entries()].map(([index, { from, to, count }]) => {
        const label = `${from === to ? from : `${from} to ${to}`}: ${formatCount(count)}`;
        // The outer edges may lie beyond what the type holds, and no value is outside them.
        const range = { from: index > 0 ? from : undefined, to: bins[index + 1]?.from, ofLength: binsOf === 'lengths' };
        return (
          <span key={index} title={label}>
            {count > 0 && <ToggleButton aria-label={label} {...toggleFor({ kind: 'range', ...range })} />}
          </span>
        );
      })}
    </Toolbar>
  );
}
