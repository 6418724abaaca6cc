import type { Example, FieldPreview, Page, RowFilter, ValueCount } from '@schema-studio/engine';
import type { QueryContext } from '../query-context.ts';

export async function rowCount({ validation, signal }: QueryContext, filter: RowFilter): Promise<number> {
  await validation.prepare(filter, signal);
  return validation.count(filter);
}

interface PageRequest {
  readonly filter: RowFilter;
  readonly offset: number;
  readonly limit: number;
  /** Columns of the checked table. */
  readonly names: readonly string[];
  /** Columns of the file as it was read, by position. */
  readonly fileIndexes: readonly number[];
}

/** `fileCells` has the cells of `fileIndexes` by row number. */
export async function page(
  { validation, signal }: QueryContext,
  { filter, offset, limit, names, fileIndexes }: PageRequest,
): Promise<Page & { readonly fileCells: ReadonlyMap<number, readonly (string | null)[]> }> {
  const checked = await validation.page(filter, offset, limit, names, signal);
  const rows = checked.rows.map(({ row }) => row);
  return { ...checked, fileCells: await validation.fileCells(rows, fileIndexes, signal) };
}

export const examples = ({ validation, signal }: QueryContext, problem: string): Promise<Example[]> =>
  validation.examples(problem, signal);

export const failingValues = ({ validation, signal }: QueryContext, problem: string): Promise<ValueCount[]> =>
  validation.failingValues(problem, signal);

export const preview = (
  { validation, signal }: QueryContext,
  target: string,
  filter: RowFilter,
  limit: number,
): Promise<FieldPreview[]> => validation.preview(target, filter, limit, signal);

export const removedRows = (
  { validation, signal }: QueryContext,
  step: number,
  offset: number,
  limit: number,
): Promise<Page> => validation.removedRows(step, offset, limit, signal);
