import { duckdb, type PlannedColumn } from '@schema-studio/compile';
import {
  build,
  convertPart,
  type Expression,
  Kind,
  type NamedType,
  quoted,
  resolveColumn,
  UserError,
} from '@schema-studio/schema';
import { LossCounter, type OutputFormat, type OutputRow, type WriteOptions, writeTable } from '@schema-studio/write';
import { draftSchema } from '../draft/draft.ts';
import { malformedAt } from '../load/malformed-at.ts';
import { sourceOf } from '../load/source-of.ts';
import type { RowFilter } from '../results.ts';
import { rowAndLineOf, valuesAt } from '../validate/frame.ts';
import type { Validation } from '../validate/validation.ts';
import { absentIn, asRead, converted, convertedOrOriginal, type OutputColumn } from './output-columns.ts';
import { readBackNotices, readBackRowCount } from './read-back.ts';
import { rejectedNotices } from './rejected-notices.ts';
import { losesType, typeLoss } from './type-loss.ts';

export type Sink = (bytes: Uint8Array) => void | Promise<void>;

export interface WriteRowsOptions extends Readonly<WriteOptions> {
  /** `_errors` unless the table has such a column. */
  readonly errorsColumn?: string;
  readonly signal?: AbortSignal;
  /** From 0 to 1. */
  onProgress?(progress: number): void;
}

export interface Written {
  readonly rowCount: number;
  readonly notices: readonly string[];
}

const cellsPerBatch = 1_000_000;

function errorsType(names: readonly string[], wanted: string | undefined): NamedType {
  if (wanted !== undefined && names.includes(wanted))
    throw new UserError(`The table already has a column ${quoted(wanted)}. Give the errors column another name.`);
  let name = wanted ?? '_errors';
  for (let count = 2; names.includes(name); count++) name = `_errors_${count}`;
  const texts = ['column', 'check', 'severity', 'message', 'value'].map((key) => ({
    name: key,
    type: 'string' as const,
  }));
  return { name, type: 'list', items: { type: 'struct', fields: [{ name: 'row', type: 'int64' }, ...texts] } };
}

/** Parquet needs a type for JSON's numbers, also in a column that only passes through: they get that of the draft. */
async function withNumberTypes(
  { database, frame, plan }: Validation,
  signal: AbortSignal | undefined,
): Promise<PlannedColumn[]> {
  const asLoaded = new Map(sourceOf(frame.file).columns.map(({ name, cell }) => [name, duckdb.fingerprint(cell.text)]));
  const only = plan.columns
    .filter(
      ({ name, part, cell }) =>
        !part &&
        !cell.stored &&
        cell.kinds.join() === Kind.number &&
        asLoaded.get(name) === duckdb.fingerprint(cell.text),
    )
    .map(({ name }) => name);
  const drafted =
    only.length > 0 ? (await draftSchema(database, frame.file, { checks: 'none', only }, signal)).document.columns : [];
  return plan.columns.map((column) => {
    const found = only.includes(column.name) ? drafted?.find(({ name }) => name === column.name) : undefined;
    return found && !found.parse ? { ...column, part: convertPart(column.cell, resolveColumn(found)) } : column;
  });
}

async function columnsFor(
  validation: Validation,
  { rows }: RowFilter,
  format: OutputFormat,
  signal: AbortSignal | undefined,
): Promise<OutputColumn[]> {
  const { plan, run } = validation;
  // Values that were never checked may not fit their types, so they are written as they came.
  if (!run.isComplete) return plan.columns.map(({ name, cell }) => asRead(name, cell));
  if (rows === 'rejected') return plan.columns.map(({ name, original }) => asRead(name, original));
  const isSuspect = (name: string): boolean =>
    run.violations.some(
      ({ problem: { check, marks, column, inSource } }) =>
        inSource ||
        (['type', 'transform', 'malformed_row'].includes(check) && (column === null || marks.includes(name))),
    );
  // Parquet has one type for a column, so a value that does not fit is null there, and appears in the errors column.
  if (format === 'parquet') return (await withNumberTypes(validation, signal)).map((column) => converted(column, plan));
  const keepsOriginals = rows === 'all';
  return plan.columns.map((column) =>
    (keepsOriginals && isSuspect(column.name) ? convertedOrOriginal : converted)(column, plan),
  );
}

/** Reads the cells of rows, with undefined for a key that must stay absent, and counts those that lose their type. */
function cellReader(
  { database, frame, plan, run }: Validation,
  columns: readonly OutputColumn[],
  { rows }: RowFilter,
  format: OutputFormat,
  losses: LossCounter,
): (positions: readonly number[], signal: AbortSignal | undefined) => Promise<OutputRow[]> {
  const isConverted = run.isComplete && rows !== 'rejected';
  const flags = plan.columns
    .flatMap((column, index) => {
      const { type } = columns[index] as OutputColumn;
      return [
        { index, name: column.name, isAbsent: true, when: absentIn(column, plan, isConverted) },
        { index, name: column.name, isAbsent: false, when: losesType(column, type, format, isConverted) },
      ];
    })
    .filter(({ when }) => !build.isFalse(when));
  const expressions: Expression[] = [
    ...columns.map(({ text }) => text),
    ...flags.map(({ when }) => build.when(when, '')),
  ];
  return async (positions, signal) => {
    const values = await valuesAt(database, frame, positions, expressions, signal);
    if (flags.length === 0) return values;
    return values.map((row) => {
      const cells: OutputRow[number][] = row.slice(0, columns.length);
      for (const [position, { index, name, isAbsent }] of flags.entries()) {
        if (row[columns.length + position] === null) continue;
        if (isAbsent) cells[index] = undefined;
        else losses.add(typeLoss, name);
      }
      return cells;
    });
  };
}

/** For each of these rows, its problems as JSON; null where it has none. */
async function errorsAt(
  validation: Validation,
  positions: readonly number[],
  signal: AbortSignal | undefined,
): Promise<(string | null)[]> {
  const { database, frame, run } = validation;
  const errors = new Map<number, object[]>();
  for (const { problem, rows, found } of run.violations) {
    const failing = positions.filter((position) => rows?.has(position));
    if (failing.length === 0) continue;
    const whereFound = (position: number): number =>
      found?.frame.key === frame.key ? position : rowAndLineOf(frame, position).row - 1;
    const sought = [...new Set(failing.map(whereFound))].sort((one, other) => one - other);
    const values = found ? await valuesAt(database, found.frame, sought, [found.rule.originalText], signal) : [];
    const shown = new Map(sought.map((position, index) => [position, values[index]?.[0] ?? null]));
    const { column, check, severity, message } = problem;
    for (const position of failing) {
      const { row } = rowAndLineOf(frame, position);
      const malformed = check === 'malformed_row' ? malformedAt(frame.file, row) : undefined;
      const error = {
        row,
        column,
        check,
        severity,
        message: malformed?.reason ?? message,
        value: malformed?.text ?? shown.get(whereFound(position)),
      };
      errors.set(position, [...(errors.get(position) ?? []), error]);
    }
  }
  return positions.map((position) => (errors.has(position) ? JSON.stringify(errors.get(position)) : null));
}

/** Valid rows are written converted. Rejected rows keep their original values; they, and all rows, get the errors column. */
export async function writeRows(
  validation: Validation,
  filter: RowFilter,
  format: OutputFormat,
  sink: Sink,
  options: WriteRowsOptions,
): Promise<Written> {
  const { run, schema } = validation;
  const { signal } = options;
  const unrun = run.violations.find(({ problem }) => problem.rejectsAllRows && problem.check === 'type');
  if (unrun)
    throw new UserError(`No rows are written, since ${quoted(unrun.problem.column ?? '')} ${unrun.problem.message}.`);
  const rows = validation.rowsOf(filter);
  const columns = await columnsFor(validation, filter, format, signal);
  const types = columns.map(({ type }) => type);
  const errors =
    filter.rows === 'valid'
      ? []
      : [
          errorsType(
            types.map(({ name }) => name),
            options.errorsColumn,
          ),
        ];
  const batchSize = Math.min(100_000, Math.ceil(cellsPerBatch / (columns.length + 1)));
  const losses = new LossCounter();
  const cellsAt = cellReader(validation, columns, filter, format, losses);
  const header = [...types, ...errors];
  const firstRows: OutputRow[] = [];

  async function* batches(): AsyncGenerator<OutputRow[]> {
    for (let offset = 0; offset < rows.size; offset += batchSize) {
      options.onProgress?.(offset / rows.size);
      const positions = rows.slice(offset, batchSize);
      const values = await cellsAt(positions, signal);
      const found = errors.length > 0 ? await errorsAt(validation, positions, signal) : undefined;
      const batch = found ? values.map((row, index) => [...row, found[index] ?? null]) : values;
      firstRows.push(...batch.slice(0, readBackRowCount(header.length) - firstRows.length));
      yield batch;
    }
  }
  const { rowCount, notices } = await writeTable(format, { columns: header, batches: batches() }, sink, options);
  // Rejected rows are meant to come back under the same schema.
  const [errorsColumn] = filter.rows === 'rejected' ? errors : [];
  const read = errorsColumn ? schema.read : {};
  return {
    rowCount,
    notices: [
      ...notices,
      ...losses.notices(),
      ...(errorsColumn ? rejectedNotices(validation, rows, errorsColumn.name) : []),
      ...(await readBackNotices(format, { columns: header, rows: firstRows, rowCount }, read, options)),
    ],
  };
}
