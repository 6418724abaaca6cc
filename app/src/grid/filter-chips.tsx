import type { Outcome, ValueFilter } from '@schema-studio/engine';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { subjectOf } from '../problems/problem-text.ts';
import { setSort, showAllRows, toggleValueFilter } from '../state/explore.ts';
import { setFilter, useStudio } from '../state/index.ts';
import { Button } from '../ui/index.ts';
import { shortText } from './cell-text.ts';
import styles from './rows-panel.module.css';

function describeFilter(filter: ValueFilter): string {
  if (filter.kind !== 'range')
    return `${filter.column} is ${shortText(filter.kind === 'text' ? filter.text : filter.value)}`;
  const { column, from, to, ofLength } = filter;
  const bounds = [from !== undefined && `at least ${from}`, to !== undefined && `below ${to}`].filter(Boolean);
  return `${ofLength ? `The length of ${column}` : column} is ${bounds.join(' and ') || 'not empty'}`;
}

function Chip({
  label,
  action,
  onClear,
}: {
  readonly label: string;
  readonly action: string;
  onClear(): void;
}): ReactNode {
  return (
    <Button size="small" aria-label={`${action}: ${label}`} onPress={onClear} className={styles.chip}>
      <span title={label}>{label}</span>
      <X size={13} aria-hidden />
    </Button>
  );
}

/** The filters and the order of the rows. A click takes one away. */
export function FilterChips({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const filter = useStudio((state) => state.filter);
  const values = useStudio((state) => state.valueFilters);
  const sort = useStudio((state) => state.sort);
  const problem = outcome.problems.find(({ id }) => id === filter.problem);
  const ofProblems = problem
    ? `${subjectOf(problem)} ${problem.message}`
    : (filter.column && `Problems in ${filter.column}`) || (filter.withProblems && 'With errors or warnings');
  const filters = [
    ...(ofProblems ? [{ key: 'problems', label: ofProblems, onClear: () => setFilter({ rows: filter.rows }) }] : []),
    ...values.map((value) => ({
      key: JSON.stringify(value),
      label: describeFilter(value),
      onClear: () => toggleValueFilter(value),
    })),
  ];
  if (filters.length === 0 && !sort) return null;
  return (
    <div className={styles.chips}>
      {filters.map(({ key, ...chip }) => (
        <Chip key={key} action="Clear the filter" {...chip} />
      ))}
      {sort && (
        <Chip
          action="Clear the order"
          label={`Sorted by ${sort.column}, ${sort.descending ? 'descending' : 'ascending'}`}
          onClear={() => setSort(undefined)}
        />
      )}
      {filters.length > 1 && (
        <Button variant="link" size="small" onPress={showAllRows}>
          Clear all filters
        </Button>
      )}
    </div>
  );
}
