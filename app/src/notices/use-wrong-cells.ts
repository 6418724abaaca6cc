import type { Problem, RowFilter } from '@schema-studio/engine';
import type { SchemaDocument } from '@schema-studio/schema';
import { useEffect, useState } from 'react';
import { isAbort, runQuery } from '../engine/client.ts';
import { draftWithWrongValues } from '../state/drafts.ts';
import { setFilter, useStudio } from '../state/index.ts';
import type { Result } from '../state/store.ts';
import { toastFailure } from '../ui/toast.ts';

export const wrongRows: RowFilter = { rows: 'all', withProblems: true };

/** About as many rows as a small window shows. */
const rowsInView = 10;

const cellProblems = ({ outcome }: Result): Problem[] =>
  outcome.problems.filter(({ unit, marks }) => unit === 'rows' && marks.length > 0);

/** Counts by column, since one cell may fail several checks. */
async function countCells(result: Result, signal: AbortSignal): Promise<number> {
  const columns = new Set(cellProblems(result).flatMap(({ column, marks }) => column ?? marks));
  const counts = await Promise.all(
    [...columns].map((column) => runQuery(result.id, 'rowCount', [{ rows: 'all', column }], { signal })),
  );
  return counts.reduce((total, count) => total + count, 0);
}

/** The drafts whose first result has been shown. */
const shown = new WeakSet<SchemaDocument>();

/** Filters the grid to the wrong cells if its first rows have none, unless the user has chosen a filter. */
async function bringIntoView(result: Result, signal: AbortSignal): Promise<void> {
  const top = { filter: { rows: 'all' }, offset: 0, limit: rowsInView, names: [], fileIndexes: [] } as const;
  const { rows } = await runQuery(result.id, 'page', [top], { signal });
  const { filter } = useStudio.getState();
  const isUnfiltered = filter.rows === 'all' && Object.keys(filter).length === 1;
  if (isUnfiltered && rows.every(({ problems }) => problems.length === 0)) setFilter(wrongRows);
}

/** How many cells fail in a file whose draft found wrong values; undefined if there are none, or none is left. */
export function useWrongCells(): number | undefined {
  const document = useStudio((state) => draftWithWrongValues(state)?.document);
  const result = useStudio(({ result, file, data }) =>
    result && result.file === file && result.table.id === data?.table.id ? result : undefined,
  );
  const [counted, setCounted] = useState<{ readonly document: SchemaDocument; readonly count: number }>();

  useEffect(() => {
    if (!document || !result) return;
    const controller = new AbortController();
    const { signal } = controller;
    const update = async (): Promise<void> => {
      const count = await countCells(result, signal);
      if (count > 0 && !shown.has(document)) await bringIntoView(result, signal);
      shown.add(document);
      if (!signal.aborted) setCounted({ document, count });
    };
    update().catch((error: unknown) => {
      if (!signal.aborted && !isAbort(error)) toastFailure('The wrong cells could not be counted', error);
    });
    return () => controller.abort();
  }, [document, result]);

  const problems = result ? cellProblems(result) : [];
  if (!counted || counted.document !== document || counted.count === 0 || problems.length === 0) return undefined;
  return counted.count;
}
