import { formatCount } from '@schema-studio/schema';
import type { ReactNode } from 'react';
import styles from './board.module.css';

export interface LineFilter {
  readonly search: string;
  /** Shows only the unused sources, or the unfilled targets. */
  readonly onlyOpen: boolean;
}

export const noFilter: LineFilter = { search: '', onlyOpen: false };

interface SideHeadingProps {
  readonly title: string;
  readonly openCount: number;
  readonly openWord: string;
  readonly filter: LineFilter;
  onChange(filter: LineFilter): void;
}

export function SideHeading({ title, openCount, openWord, filter, onChange }: SideHeadingProps): ReactNode {
  const { search, onlyOpen } = filter;
  return (
    <div className={styles.heading}>
      <h2>{title}</h2>
      {(openCount > 0 || onlyOpen) && (
        <button
          type="button"
          title={`Show only what is ${openWord}`}
          aria-pressed={onlyOpen}
          onClick={() => onChange({ search, onlyOpen: !onlyOpen })}
        >
          {formatCount(openCount)} {openWord}
        </button>
      )}
      <input
        type="search"
        aria-label={`Filter the ${title.toLowerCase()}`}
        placeholder="Filter…"
        value={search}
        onChange={({ target }) => onChange({ onlyOpen, search: target.value })}
      />
    </div>
  );
}
