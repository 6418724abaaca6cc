import { messageOf } from '@schema-studio/schema';
import { useEffect, useReducer } from 'react';
import { isAbort, type QueryArguments, type QueryName, type QueryResult, runQuery } from '../engine/client.ts';
import type { Priority } from '../engine/work-queue.ts';
import { useStudio } from './store.ts';

export interface QueryState<Data> {
  /** `idle`: there are no arguments, or no data to query. */
  readonly status: 'idle' | 'running' | 'done' | 'failed';
  /** While `running`, the previous result of the same query on this file, if any. */
  readonly data: Data | undefined;
  readonly error: string | undefined;
}

interface CachedResult {
  readonly validation: number;
  readonly data?: unknown;
  readonly error?: string;
}

const maxCachedResults = 2_000;

/** Oldest first. Results outlive components, so that a list that scrolls back need not query again. */
const cache = new Map<string, CachedResult>();

function remember(key: string, cached: CachedResult): void {
  cache.delete(key);
  cache.set(key, cached);
  const [oldest] = cache.keys();
  if (cache.size > maxCachedResults && oldest !== undefined) cache.delete(oldest);
}

/**
 * Runs one of the queries in `engine/worker/queries`, and again after each validation: `useEngineQuery('profile',
 * [name])`. The arguments are compared as JSON. If they are undefined, nothing runs.
 */
export function useEngineQuery<Name extends QueryName>(
  name: Name,
  parameters: QueryArguments<Name> | undefined,
  priority: Priority = 'soon',
): QueryState<QueryResult<Name>> {
  const validation = useStudio((state) => state.result?.id);
  const subject = useStudio(({ result }) => result && `${result.table.id} ${result.file}`);
  const key = parameters && subject && JSON.stringify([subject, name, parameters]);
  const [, render] = useReducer((count: number) => count + 1, 0);

  // The key covers the name and the parameters.
  useEffect(() => {
    if (!key || !parameters || validation === undefined) return;
    if (cache.get(key)?.validation === validation) return render();
    const controller = new AbortController();
    const take = (cached: CachedResult): void => {
      if (controller.signal.aborted) return;
      remember(key, cached);
      render();
    };
    runQuery(validation, name, parameters, { priority, signal: controller.signal }).then(
      (data) => take({ validation, data }),
      (error: unknown) => isAbort(error) || take({ validation, error: messageOf(error) }),
    );
    return () => controller.abort();
  }, [key, validation, priority]);

  if (!key) return { status: 'idle', data: undefined, error: undefined };
  const cached = cache.get(key);
  const data = cached?.data as QueryResult<Name> | undefined;
  if (!cached || cached.validation !== validation) return { status: 'running', data, error: undefined };
  return { status: cached.error === undefined ? 'done' : 'failed', data, error: cached.error };
}
