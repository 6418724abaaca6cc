import type { RowFilter } from '@schema-studio/engine';
import { counted } from '@schema-studio/schema';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { DownloadMenu } from '../download/download-menu.tsx';
import { missingCause, subjectOf } from '../problems/problem-text.ts';
import { hasCaveat, isStale, setFilter, useEngineQuery, useStudio } from '../state/index.ts';
import type { Result } from '../state/store.ts';
import { Button, classNames, DeferredRender, EmptyState, Segmented } from '../ui/index.ts';
import panel from '../ui/panel.module.css';
import { ChangesList } from './changes-list.tsx';
import styles from './grid.module.css';
import { Grid } from './grid.tsx';

const choices = [
  { value: 'all', label: 'All rows' },
  { value: 'valid', label: 'Valid' },
  { value: 'rejected', label: 'Rejected' },
] as const;

function NoRows({ result, filter }: { readonly result: Result; readonly filter: RowFilter }): ReactNode {
  const isPass = useStudio((state) => result.outcome.valid && !hasCaveat(state));
  const { read, total } = result.outcome.rows;
  if (read === 0 && result.table.rowCount > 0) return <EmptyState title="Every row is left out" />;
  if (total === 0) return <EmptyState title={read === 0 ? 'The file has no rows' : 'The mapping leaves no rows'} />;
  const cause = filter.rows === 'valid' && missingCause(result.outcome);
  const isNarrowed = (filter.problem ?? filter.column) !== undefined;
  const title = isNarrowed ? 'No row fits this filter' : `No row is ${filter.rows}`;
  return (
    <EmptyState title={title} tone={isPass && !isNarrowed && filter.rows === 'rejected' ? 'success' : undefined}>
      {cause && <p>{cause}.</p>}
      <Button variant="link" onPress={() => setFilter({ rows: 'all' })}>
        Show all rows
      </Button>
    </EmptyState>
  );
}

function Rows({ result }: { readonly result: Result }): ReactNode {
  const filter = useStudio((state) => state.filter);
  const stale = useStudio(isStale);
  const { rows, problems } = result.outcome;
  const problem = problems.find(({ id }) => id === filter.problem);
  const filterLabel = problem
    ? `${subjectOf(problem)} ${problem.message}`
    : filter.column && `Problems in ${filter.column}`;
  const { data: narrowed } = useEngineQuery('rowCount', filterLabel ? [filter] : undefined, 'now');
  const count = filterLabel ? narrowed : filter.rows === 'all' ? rows.total : rows[filter.rows];
  return (
    <>
      <div className={panel.bar}>
        <Segmented
          label="Which rows"
          options={choices}
          value={filter.rows}
          isDisabled={!result.schema}
          onChange={(which) => setFilter({ rows: which })}
        />
        {filterLabel && (
          <Button
            aria-label={`Clear the filter: ${filterLabel}`}
            onPress={() => setFilter({ rows: filter.rows })}
            className={styles.chip}
          >
            <span title={filterLabel}>{filterLabel}</span>
            <X size={13} aria-hidden />
          </Button>
        )}
        <span className={classNames(panel.note, styles.count)}>{count !== undefined && counted(count, 'row')}</span>
        <ChangesList />
        <DownloadMenu result={result} filter={filter} />
      </div>
      {count === 0 ? (
        <NoRows result={result} filter={filter} />
      ) : (
        <DeferredRender>
          <Grid key={JSON.stringify(filter)} result={result} filter={filter} count={count ?? 0} isStale={stale} />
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
