import { messageOf, schemaOf } from '@schema-studio/schema';
import { isAbort, validateTable } from '../engine/client.ts';
import { secondTableIds } from './choose-schema.ts';
import { correctionsOf } from './corrections.ts';
import { resetExploring } from './explore.ts';
import { type Result, type StudioState, shownTable, useStudio } from './store.ts';

let running: AbortController | undefined;

/** Drops a filter on a problem or column that is gone, which would show no rows and no reason. */
function filterFor({ outcome, schema }: Result): StudioState['filter'] {
  if (!schema) return { rows: 'all' };
  const { filter } = useStudio.getState();
  const isLive =
    (!filter.withProblems || outcome.problems.length > 0) &&
    (filter.problem === undefined || outcome.problems.some(({ id }) => id === filter.problem)) &&
    (filter.column === undefined || outcome.columns.some(({ name }) => name === filter.column));
  return isLive ? filter : { rows: filter.rows };
}

/** Likewise for the value filters and the order. */
function exploringFor({ outcome }: Result): Pick<StudioState, 'valueFilters' | 'sort'> {
  const { valueFilters, sort } = useStudio.getState();
  const isLive = ({ column }: { column: string }): boolean =>
    outcome.columns.some(({ name }) => column.startsWith(name) && /^($|[.[{])/.test(column.slice(name.length)));
  return {
    valueFilters: valueFilters.every(isLive) ? valueFilters : valueFilters.filter(isLive),
    sort: sort && isLive(sort) ? sort : undefined,
  };
}

/** Validates all rows against the active schema, cancelling any validation in progress. */
export async function check(): Promise<void> {
  running?.abort();
  const state = useStudio.getState();
  const table = shownTable(state);
  const last = state.result?.table.id === table?.id ? state.result : undefined;
  if (state.result && !last) resetExploring();
  useStudio.setState({ result: last, checking: { status: table ? 'running' : 'idle' } });
  if (!table) return;

  running = new AbortController();
  const { signal } = running;
  const schema = state.validSchema?.schema;
  const tables = secondTableIds();
  try {
    const request = {
      schema: schema ?? schemaOf({ version: 1 }),
      table: table.id,
      tables,
      corrections: correctionsOf(state),
    };
    const result = { ...(await validateTable(request, signal)), table, schema, file: state.file };
    if (!signal.aborted)
      useStudio.setState({ result, checking: { status: 'done' }, filter: filterFor(result), ...exploringFor(result) });
  } catch (error) {
    if (signal.aborted || isAbort(error)) return;
    useStudio.setState({ checking: { status: 'failed', message: messageOf(error) } });
  }
}

export function cancelCheck(): void {
  running?.abort();
  useStudio.setState({ checking: { status: 'cancelled' } });
}
