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
import { sourceOf } from '../load/source-of.ts';
import type { RowFilter } from '../results.ts';
import { valuesAt } from '../validate/frame.ts';
import type { Validation } from '../validate/validation.ts';
import { cleanTable } from './clean-table.ts';
import { absentIn, asRead, converted, convertedOrOriginal, type OutputColumn } from './output-columns.ts';
import { readBackNotices, readBackRowCount } from './read-back.ts';
import { addedColumnNotices, rejectedNotices } from './rejected-notices.ts';
import { errorsAt, errorsJson, type RowError, reasonsText, severityOf } from './row-errors.ts';
import { losesType, typeLoss } from './type-loss.ts';

export type Sink = (bytes: Uint8Array) => void | Promise<void>;

export interface WriteRowsOptions extends Readonly<WriteOptions> {
  /** `_errors` unless the table has such a column. */
  readonly errorsColumn?: string;
  /** For valid rows: writes the file's own cells with the repairs in them, unless a mapping makes a new table. */
  readonly isClean?: boolean;
  readonly signal?: AbortSignal;
  /** From 0 to 1. */
  onProgress?(progress: number): void;
}

export interface Written {
  readonly rowCount: number;
  readonly notices: readonly string[];
}

const cellsPerBatch = 1_000_000;

function freeName(stem: string, taken: readonly string[]): string {
  let name = stem;
  for (let count = 2; taken.includes(name); count++) name = `${stem}_${count}`;
  return name;
}

/** The errors column, which is the last. In xlsx, which people read, the reasons column comes before it. */
function addedColumns(names: readonly string[], format: OutputFormat, wanted: string | undefined): NamedType[] {
  if (wanted !== undefined && names.includes(wanted))
    throw new UserError(`The table already has a column ${quoted(wanted)}. Give the errors column another name.`);
  const name = wanted ?? freeName('_errors', names);
  const texts = ['column', 'check', 'severity', 'message', 'value'].map((key) => ({
    name: key,
    type: 'string' as const,
  }));
  const errors: NamedType = {
    name,
    type: 'list',
    items: { type: 'struct', fields: [{ name: 'row', type: 'int64' }, ...texts] },
  };
  return format === 'xlsx' ? [{ name: freeName('_reasons', [...names, name]), type: 'string' }, errors] : [errors];
}

function withErrors(
  row: OutputRow,
  errors: readonly RowError[],
  names: readonly string[],
  format: OutputFormat,
): OutputRow {
  if (format !== 'xlsx') return [...row, errorsJson(errors)];
  const styles = errors.length > 0 ? [...names.map((name) => severityOf(errors, name)), 'wrapped' as const] : undefined;
  return Object.assign([...row, reasonsText(errors), errorsJson(errors)], { styles });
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
  const clean = options.isClean && validation.outcome.isInPlace ? cleanTable(validation, format) : undefined;
  const columns = clean?.columns ?? (await columnsFor(validation, filter, format, signal));
  const types = columns.map(({ type }) => type);
  const names = types.map(({ name }) => name);
  const added = filter.rows === 'valid' ? [] : addedColumns(names, format, options.errorsColumn);
  const batchSize = Math.min(100_000, Math.ceil(cellsPerBatch / (columns.length + 1)));
  const losses = new LossCounter();
  const cellsAt = clean?.cellsAt ?? cellReader(validation, columns, filter, format, losses);
  const header = [...types, ...added];
  const firstRows: OutputRow[] = [];

  async function* batches(): AsyncGenerator<OutputRow[]> {
    for (let offset = 0; offset < rows.size; offset += batchSize) {
      options.onProgress?.(offset / rows.size);
      const positions = rows.slice(offset, batchSize);
      const values = await cellsAt(positions, signal);
      const found = added.length > 0 ? await errorsAt(validation, positions, signal) : undefined;
      const batch = found ? values.map((row, index) => withErrors(row, found[index] ?? [], names, format)) : values;
      firstRows.push(...batch.slice(0, readBackRowCount(header.length) - firstRows.length));
      yield batch;
    }
  }
  const { rowCount, notices } = await writeTable(format, { columns: header, batches: batches() }, sink, options);
  // Rejected rows are meant to come back under the same schema, and so are the clean file and a sheet with coloured cells.
  const isRejected = filter.rows === 'rejected';
  const read = isRejected || clean ? schema.read : {};
  return {
    rowCount,
    notices: [
      ...notices,
      ...losses.notices(),
      ...(clean?.notices() ?? []),
      ...(isRejected
        ? rejectedNotices(validation, rows, added)
        : addedColumnNotices(schema, rowCount, format === 'xlsx' ? added : [])),
      ...(await readBackNotices(format, { columns: header, rows: firstRows, rowCount }, read, options)),
    ],
  };
}
