// The clean file: the file's own columns and cells, with the repairs and corrections in them.
import type { PlannedColumn } from '@schema-studio/compile';
import {
  build,
  type Cell,
  type ColumnType,
  cellOfKind,
  cellOfPart,
  chooseCell,
  isKind,
  Kind,
  kindOfType,
  listed,
  quoted,
  textKinds,
} from '@schema-studio/schema';
import { type Loss, LossCounter, type OutputFormat, type OutputRow } from '@schema-studio/write';
import { sourceOf } from '../load/source-of.ts';
import { editTargetOf } from '../validate/edit-target.ts';
import { valuesAt } from '../validate/frame.ts';
import { repairedCell } from '../validate/repaired-cell.ts';
import type { Validation } from '../validate/validation.ts';
import { asRead, converted, type OutputColumn } from './output-columns.ts';

const { and, call, FALSE, isNull, isPresent, nullAsFalse, when } = build;

const rewritten: Loss = {
  noun: 'value',
  how: "in the column's own notation: a date in its first format, true and false in its first words, or an unreadable value as empty.",
};

interface CleanColumn extends OutputColumn {
  readonly flags?: Readonly<Record<'absent' | 'rewritten' | 'temporal', OutputColumn['text']>>;
}

/** The position of the file's column that this one is, under whatever name. Undefined for a new column. */
function fileIndexOf(column: PlannedColumn, { frame, schema, plan }: Validation): number | undefined {
  const index = frame.file.columns.findIndex(({ name }) => name === (column.source ?? column.name));
  if (index >= 0) return index;
  // A mapping field that reads its own name may have found it under an alias, or in another spelling.
  const field = schema.mapping?.fields.find(({ to }) => to === column.name);
  const readsOwnName = field && field.expr === undefined && [field.from ?? field.to].flat().includes(field.to);
  return readsOwnName ? editTargetOf(column, plan).fileIndex : undefined;
}

/** A repaired text becomes a number, a boolean or a date where the file stores others of its column so. */
function withColumnKind(cell: Cell, source: Cell, { part }: PlannedColumn): Cell {
  const kind = part && kindOfType(part.field);
  const isStoredKind = kind === Kind.number || kind === Kind.boolean || kind === Kind.temporal;
  if (!part || cell === source || !isStoredKind || !source.kinds.includes(kind)) return cell;
  const isChanged = build.coalesce(call('not_equal', cell.text, source.text), FALSE);
  return chooseCell([[and(isChanged, isKind(cell, ...textKinds), isPresent(part.value)), cellOfPart(part)]], cell);
}

function cleanColumn(
  column: PlannedColumn,
  name: string,
  source: Cell,
  { plan }: Validation,
  format: OutputFormat,
): CleanColumn {
  const repaired = repairedCell(column, source);
  const isText = source.stored ? source.stored.type === 'string' : source.kinds.join() === Kind.untyped;
  if (repaired.cell !== source && source.stored && !isText) {
    const { type, text } = converted(column, plan);
    return { type: { ...type, name }, text };
  }
  const cell = isText ? cellOfKind(repaired.cell.text, Kind.string) : withColumnKind(repaired.cell, source, column);
  const output = asRead(name, cell);
  const mayHaveDates = format === 'xlsx' && output.type.type === 'any';
  return {
    ...output,
    flags: {
      absent: and(nullAsFalse(source.absent ?? FALSE), isNull(cell.text)),
      rewritten: repaired.isRewritten,
      temporal: mayHaveDates ? and(isPresent(cell.text), isKind(cell, Kind.temporal)) : FALSE,
    },
  };
}

function temporalType(text: string): ColumnType {
  if (/^-?P/.test(text)) return { type: 'duration' };
  if (/^\d+:/.test(text)) return { type: 'time' };
  return { type: text.includes(':') ? 'timestamp' : 'date' };
}

export interface CleanTable {
  readonly columns: readonly OutputColumn[];
  cellsAt(positions: readonly number[], signal: AbortSignal | undefined): Promise<OutputRow[]>;
  /** What differs from the file, other than by transforms and corrections. Complete once all rows are read. */
  notices(): string[];
}

/** For a schema that `isInPlace`. */
export function cleanTable(validation: Validation, format: OutputFormat): CleanTable {
  const { database, frame, plan, schema, outcome } = validation;
  const sources = sourceOf(frame.file).columns;
  const mapped = schema.mapping?.fields.map(({ to }) => to) ?? [];
  const isMapped = ({ name, source }: PlannedColumn): boolean =>
    source === undefined && mapped.some((to) => to === name || to.startsWith(`${name}.`));
  const byIndex = new Map<number | undefined, PlannedColumn>();
  const added: PlannedColumn[] = [];
  for (const column of plan.columns) {
    const index = fileIndexOf(column, validation);
    if (index !== undefined && !byIndex.get(index)?.part) byIndex.set(index, column);
    else if (isMapped(column)) added.push(column);
  }
  const own = sources.flatMap(({ name, repeats, cell }, index) => {
    const column = byIndex.get(index);
    const header = format === 'csv' || format === 'xlsx' ? (repeats ?? name) : name;
    // Without a mapping field, `column.cell` is the file's cell after any steps.
    return column
      ? cleanColumn(column, header, column.source === undefined ? cell : column.cell, validation, format)
      : [];
  });
  const made = added.map((column) => converted(column, plan));
  const columns: CleanColumn[] = schema.mapping?.mode === 'prepend' ? [...made, ...own] : [...own, ...made];
  const flags = columns
    .flatMap(({ flags = {}, type: { name } }, index) =>
      Object.entries<OutputColumn['text']>(flags).map(([flag, holds]) => ({ flag, holds, index, name })),
    )
    .filter(({ holds }) => !build.isFalse(holds));
  const expressions = [...columns.map(({ text }) => text), ...flags.map(({ holds }) => when(holds, ''))];
  const losses = new LossCounter();

  function rowOf(values: readonly (string | null)[]): OutputRow {
    const cells: OutputRow[number][] = values.slice(0, columns.length);
    const types: ColumnType[] = [];
    for (const [position, { flag, index, name }] of flags.entries()) {
      if (values[columns.length + position] === null) continue;
      if (flag === 'absent') cells[index] = undefined;
      else if (flag === 'rewritten') losses.add(rewritten, name);
      else {
        const text = JSON.parse(cells[index] as string) as string;
        [cells[index], types[index]] = [text, temporalType(text)];
      }
    }
    return types.length > 0 ? Object.assign(cells, { types }) : cells;
  }

  const isWhole = sources.every((_, index) => byIndex.has(index));
  return {
    columns,
    async cellsAt(positions, signal) {
      const values = await valuesAt(database, frame, positions, expressions, signal);
      return flags.length > 0 ? values.map(rowOf) : values;
    },
    notices: () => [
      ...losses.notices(),
      ...(added.length > 0
        ? [
            `The mapping adds ${listed(
              added.map(({ name }) => quoted(name)),
              'and',
              10,
            )}.`,
          ]
        : []),
      ...outcome.notices
        .filter(({ code }) => code === 'rows_removed' || (code === 'undeclared_dropped' && !isWhole))
        .map(({ message }) => message),
    ],
  };
}
