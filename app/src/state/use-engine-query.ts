import { messageOf } from '@schema-studio/schema';
import { useEffect, useReducer } from 'react';
import { ask, isAbort, type QueryArguments, type QueryName, type QueryResult } from '../engine/client.ts';
import type { Priority } from '../engine/work-queue.ts';
import { useStudio } from './store.ts';

export interface QueryState<Data> {
  /** `idle`: there is nothing to ask, or no data to ask about. */
  readonly status: 'idle' | 'running' | 'done' | 'failed';
  /** While `running`, the last answer to the same question about this file, if there was one. */
  readonly data: Data | undefined;
  readonly error: string | undefined;
}

interface Answer {
  readonly validation: number;
  readonly data?: unknown;
  readonly error?: string;
}

const mostAnswers = 2_000;

/** The oldest first. They outlive components, so that a list that scrolls back need not ask again. */
const answers = new Map<string, Answer>();

function remember(key: string, answer: Answer): void {
  answers.delete(key);
  answers.set(key, answer);
  const [oldest] = answers.keys();
  if (answers.size > mostAnswers && oldest !== undefined) answers.delete(oldest);
}

/**
 * Asks one of the queries in `worker/queries`, and again after each validation: `useEngineQuery('profile', [name])`.
 * The arguments are compared as JSON; without them, nothing is asked.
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

  // The key stands for the name and the parameters.
  useEffect(() => {
    if (!key || !parameters || validation === undefined) return;
    if (answers.get(key)?.validation === validation) return render();
    const controller = new AbortController();
    const take = (answer: Answer): void => {
      if (controller.signal.aborted) return;
      remember(key, answer);
      render();
    };
    ask(validation, name, parameters, { priority, signal: controller.signal }).then(
      (data) => take({ validation, data }),
      (error: unknown) => isAbort(error) || take({ validation, error: messageOf(error) }),
    );
    return () => controller.abort();
  }, [key, validation, priority]);

  if (!key) return { status: 'idle', data: undefined, error: undefined };
  const answer = answers.get(key);
  const data = answer?.data as QueryResult<Name> | undefined;
  if (!answer || answer.validation !== validation) return { status: 'running', data, error: undefined };
  return { status: answer.error === undefined ? 'done' : 'failed', data, error: answer.error };
}
