import type { Example, FieldPreview, Page, RowFilter, ValueCount } from '@schema-studio/engine';
import type { QueryContext } from '../query-context.ts';

export const rowCount = ({ validation }: QueryContext, filter: RowFilter): number => validation.count(filter);

/** A column of the checked table or, with `fileIndex`, one of the file as it was read. */
interface PageColumn {
  readonly name: string;
  readonly fileIndex?: number;
}

export async function page(
  { validation, signal }: QueryContext,
  filter: RowFilter,
  offset: number,
  limit: number,
  columns: readonly PageColumn[],
): Promise<Page> {
  const names = columns.filter(({ fileIndex }) => fileIndex === undefined).map(({ name }) => name);
  const checked = await validation.page(filter, offset, limit, names, signal);
  const asRead = columns.filter(({ fileIndex }) => fileIndex !== undefined);
  if (asRead.length === 0 || checked.rows.length === 0) return checked;
  const indexes = asRead.flatMap(({ fileIndex }) => fileIndex ?? []);
  const cellsOf = await validation.fileCells(
    checked.rows.map(({ row }) => row),
    indexes,
    signal,
  );
  return {
    columns: [...checked.columns, ...asRead.map(({ name }) => name)],
    rows: checked.rows.map((row) => ({ ...row, cells: [...row.cells, ...(cellsOf.get(row.row) ?? [])] })),
  };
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
