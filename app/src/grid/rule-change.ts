import type { ShownColumn } from './shown-columns.ts';
import type { GridRow } from './use-page.ts';

/** The file's text, with any edit, where a rule made this cell differ from it. Null for an empty cell. */
export function textBeforeRule(row: GridRow, { name, target, marksChanges }: ShownColumn): string | null | undefined {
  if (!marksChanges || target.reason || !row.cells.has(name) || !row.sourceCells.has(target.fileIndex))
    return undefined;
  const before = row.sourceCells.get(target.fileIndex) ?? null;
  return before === (row.cells.get(name) ?? null) ? undefined : before;
}
