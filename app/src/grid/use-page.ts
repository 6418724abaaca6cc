import type { PageRow, Problem, RowFilter } from '@schema-studio/engine';
import { messageOf } from '@schema-studio/schema';
import { useEffect, useState } from 'react';
import { isAbort, runQuery } from '../engine/client.ts';
import type { Result } from '../state/store.ts';
import type { ShownColumn } from './shown-columns.ts';

export interface GridRow extends Omit<PageRow, 'cells' | 'problems'> {
  /** Its index among the filtered rows. */
  readonly index: number;
  /** Only the columns that were fetched. */
  readonly cells: ReadonlyMap<string, string | null | undefined>;
  /** The file's cells behind the mapped columns that were fetched, by their position in the file. */
  readonly sourceCells: ReadonlyMap<number, string | null | undefined>;
  readonly problems: readonly Problem[];
}

export interface FetchedPage {
  readonly rows: readonly GridRow[];
  readonly error?: string;
}

interface Range {
  readonly start: number;
  readonly end: number;
}

/** Extends a range to whole blocks plus a margin, so that scrolling within them needs no query. */
function inBlocks({ start, end }: Range, block: number): Range {
  return { start: Math.max(Math.floor(start / block - 0.5), 0) * block, end: Math.ceil(end / block + 0.5) * block };
}

/** Fetches the rows and columns around the visible ones. The previous page stays until the next has loaded. */
export function usePage(
  result: Result,
  all: readonly ShownColumn[],
  filter: RowFilter,
  rowRange: Range,
  columnRange: Range,
): FetchedPage | undefined {
  const [page, setPage] = useState<FetchedPage>();
  const { start, end } = inBlocks(rowRange, 64);
  const { start: left, end: right } = inBlocks(columnRange, 16);
  const isMeasured = columnRange.end > 0 || all.length === 0;

  useEffect(() => {
    if (!isMeasured) return;
    const controller = new AbortController();
    const { signal } = controller;
    const wanted = all.slice(left, right);
    const names = wanted.flatMap(({ name, fileIndex }) => (fileIndex === undefined ? name : []));
    const asRead = wanted.flatMap(({ name, fileIndex }) => (fileIndex === undefined ? [] : { name, fileIndex }));
    const sources = wanted.flatMap(({ target }) => (!target.reason && target.isMapped ? target.fileIndex : []));
    const fileIndexes = [...new Set([...asRead.map(({ fileIndex }) => fileIndex), ...sources])];
    const problems = new Map(result.outcome.problems.map((problem) => [problem.id, problem]));
    runQuery(result.id, 'page', [{ filter, offset: start, limit: end - start, names, fileIndexes }], { signal }).then(
      ({ rows, columns, fileCells }) => {
        if (signal.aborted) return;
        setPage({
          rows: rows.map((row, position) => {
            const sourceCells = new Map(fileIndexes.map((index, at) => [index, fileCells.get(row.row)?.[at]]));
            return {
              ...row,
              index: start + position,
              cells: new Map([
                ...columns.map((name, at) => [name, row.cells[at]] as const),
                ...asRead.map(({ name, fileIndex }) => [name, sourceCells.get(fileIndex)] as const),
              ]),
              sourceCells,
              problems: row.problems.flatMap((id) => problems.get(id) ?? []),
            };
          }),
        });
      },
      (error: unknown) => isAbort(error) || setPage({ rows: [], error: messageOf(error) }),
    );
    return () => controller.abort();
  }, [result, all, filter, start, end, left, right, isMeasured]);

  return page;
}
