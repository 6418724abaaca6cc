import { type EditTarget, missingColumnsSummary, type OutcomeColumn } from '@schema-studio/engine';
import type { Result } from '../state/store.ts';

export interface ShownColumn extends OutcomeColumn {
  /** Its position in the file, where it is no column of the checked table and is shown as read. */
  readonly fileIndex?: number;
  readonly target: EditTarget;
}

function findColumns({ outcome, table, schema }: Result): readonly ShownColumn[] {
  const { editTargets, problems, usedSources } = outcome;
  const columns = outcome.columns.map((column, index) => ({ ...column, target: editTargets[index] as EditTarget }));
  // A group is no single row of the file.
  const isGrouped = columns.length > 0 && Boolean(schema?.mapping?.group_by.length);
  if (missingColumnsSummary(problems) === undefined || isGrouped) return columns;
  const sources = new Set(columns.map(({ name, source }) => source ?? (usedSources.includes(name) ? name : undefined)));
  const taken = new Set([...columns, ...(schema?.columns ?? [])].map(({ name }) => name));
  const others = table.columns.flatMap(({ name }, fileIndex): ShownColumn[] =>
    sources.has(name)
      ? []
      : [
          {
            name: taken.has(name) ? `${name} (as read)` : name,
            type: { type: 'any' },
            fileIndex,
            target: { fileIndex, isMapped: false },
          },
        ],
  );
  return [...columns, ...others];
}

const found = new WeakMap<Result, readonly ShownColumn[]>();

/**
 * The checked table's columns. While a required one is missing, the file's other columns follow them, even those that
 * a mapping or `strict: filter` leaves out: it is likely to be among them under another name.
 */
export function shownColumns(result: Result): readonly ShownColumn[] {
  const columns = found.get(result) ?? findColumns(result);
  found.set(result, columns);
  return columns;
}
