import type { RowFilter } from '@schema-studio/engine';
import { counted } from '@schema-studio/schema';
import { type ReactNode, useMemo } from 'react';
import { DownloadMenu } from '../download/download-menu.tsx';
import { missingCause } from '../problems/problem-text.ts';
import { showAllRows } from '../state/explore.ts';
import { hasCaveat, isStale, setFilter, useEngineQuery, useStudio } from '../state/index.ts';
import type { Result } from '../state/store.ts';
import { Button, classNames, DeferredRender, EmptyState, Segmented } from '../ui/index.ts';
import panel from '../ui/panel.module.css';
import { ChangesList } from './changes-list.tsx';
import { FilterChips } from './filter-chips.tsx';
import { Grid } from './grid.tsx';
import { RowSearch } from './row-search.tsx';
import styles from './rows-panel.module.css';

const choices = [
  { value: 'all', label: 'All rows' },
  { value: 'valid', label: 'Valid' },
  { value: 'rejected', label: 'Rejected' },
] as const;

const isNarrowed = ({ problem, column, withProblems, search, values }: RowFilter): boolean =>
  (problem ?? column) !== undefined || Boolean(withProblems || search || values?.length);

function NoRows({ result, filter }: { readonly result: Result; readonly filter: RowFilter }): ReactNode {
  const isPass = useStudio((state) => result.outcome.valid && !hasCaveat(state));
  const { read, total } = result.outcome.rows;
  if (read === 0 && result.table.rowCount > 0) return <EmptyState title="Every row is left out" />;
  if (total === 0) return <EmptyState title={read === 0 ? 'The file has no rows' : 'The mapping leaves no rows'} />;
  const cause = filter.rows === 'valid' && missingCause(result.outcome);
  const title = isNarrowed(filter) ? 'No row fits this filter' : `No row is ${filter.rows}`;
  return (
    <EmptyState
      title={title}
      tone={isPass && !isNarrowed(filter) && filter.rows === 'rejected' ? 'success' : undefined}
    >
      {cause && <p>{cause}.</p>}
      <Button variant="link" onPress={showAllRows}>
        Show all rows
      </Button>
    </EmptyState>
  );
}

function Rows({ result }: { readonly result: Result }): ReactNode {
  const ofProblems = useStudio((state) => state.filter);
  const search = useStudio((state) => state.search);
  const values = useStudio((state) => state.valueFilters);
  const filter = useMemo(() => ({ ...ofProblems, search, values }), [ofProblems, search, values]);
  const stale = useStudio(isStale);
  const { rows } = result.outcome;
  const { data: narrowed, error } = useEngineQuery('rowCount', isNarrowed(filter) ? [filter] : undefined, 'now');
  const count = isNarrowed(filter) ? narrowed : filter.rows === 'all' ? rows.total : rows[filter.rows];
  return (
    <>
      <div className={classNames(panel.bar, styles.bar)}>
        <Segmented
          label="Which rows"
          options={choices}
          value={filter.rows}
          isDisabled={!result.schema}
          onChange={(which) => setFilter({ rows: which })}
        />
        <RowSearch />
        <span className={classNames(panel.note, styles.count)}>
          {count === undefined ? !error && 'Searching…' : counted(count, 'row')}
        </span>
        <ChangesList />
        <DownloadMenu result={result} filter={filter} />
      </div>
      <FilterChips outcome={result.outcome} />
      {error ? (
        <EmptyState title="The rows could not be filtered" tone="error">
          {error}
        </EmptyState>
      ) : count === 0 ? (
        <NoRows result={result} filter={filter} />
      ) : (
        <DeferredRender>
          <Grid key={JSON.stringify(ofProblems)} result={result} filter={filter} count={count ?? 0} isStale={stale} />
        </DeferredRender>
      )}
    </>
  );
}

export function RowsPanel(): ReactNode {
  const result = useStudio((state) => state.result);
  const isWorking = useStudio((state) => state.checking.status === 'running');
  return (
    <section aria-label="Data" className={panel.panel}>
      {result ? (
        <Rows key={result.table.id} result={result} />
      ) : (
        <EmptyState title={isWorking ? 'Checking the rows…' : 'The rows have not been checked'} />
      )}
    </section>
  );
}
