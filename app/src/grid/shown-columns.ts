import { type EditTarget, missingColumnsSummary, type OutcomeColumn } from '@schema-studio/engine';
import { useMemo } from 'react';
import { type Result, useStudio } from '../state/store.ts';

export interface ShownColumn extends OutcomeColumn {
  /** Its position in the file, where it is no column of the checked table and is shown as read. */
  readonly fileIndex?: number;
  readonly target: EditTarget;
  /** Set where rules may change the file's cells in place. */
  readonly marksChanges?: boolean;
  /** Set for a struct: whether its fields follow it. */
  readonly isOpen?: boolean;
  /** Set for a field of an open struct. */
  readonly isField?: boolean;
}

function findColumns({ outcome, table, schema }: Result): readonly ShownColumn[] {
  const { editTargets, problems, usedSources } = outcome;
  const columns = outcome.columns.map((column, index) => {
    const target = editTargets[index] as EditTarget;
    // A column that the mapping computes from another is new, not changed.
    const field = schema?.mapping?.fields.find(({ to }) => to === column.name);
    const isOwn = !field || (field.expr === undefined && [field.from ?? field.to].flat().includes(field.to));
    const isChanged =
      !target.reason && target.isMapped && (isOwn || table.columns[target.fileIndex]?.name === column.name);
    return { ...column, target, marksChanges: outcome.isInPlace && isChanged };
  });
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

/** Each open struct is followed by its fields. An edit of a field is one of the whole cell's JSON. */
function withFields(columns: readonly ShownColumn[], openStructs: readonly string[]): ShownColumn[] {
  const taken = new Set(columns.map(({ name }) => name));
  const expand = (column: ShownColumn): ShownColumn[] => {
    const { name, type, target } = column;
    if (type.type !== 'struct' || type.fields.length === 0) return [column];
    const isOpen = openStructs.includes(name);
    const fields = (isOpen ? type.fields : []).map((field) => ({
      name: `${name}.${field.name}`,
      type: field,
      isField: true,
      target: target.reason ? target : { ...target, isMapped: true },
    }));
    return [{ ...column, isOpen }, ...fields.filter((field) => !taken.has(field.name)).flatMap(expand)];
  };
  return columns.flatMap(expand);
}

/**
 * The checked table's columns. While a required one is missing, the file's other columns follow them, even those that
 * a mapping or `strict: filter` leaves out: it is likely to be among them under another name.
 */
export function useShownColumns(result: Result): readonly ShownColumn[] {
  const openStructs = useStudio((state) => state.openStructs);
  return useMemo(() => withFields(findColumns(result), openStructs), [result, openStructs]);
}
