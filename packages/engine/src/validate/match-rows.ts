// The rows that a search and filters by value let through.
import { duckdb } from '@schema-studio/compile';
import {
  build,
  cellOfKind,
  convertPart,
  type Expression,
  Kind,
  resolveField,
  textOf,
  type ValueType,
} from '@schema-studio/schema';
import { sizeOf } from '../profile/bins.ts';
import { cachingScanner } from '../profile/caching-scanner.ts';
import { locate } from '../profile/locate.ts';
import { type Measures, measuresOf } from '../profile/profile.ts';
import type { RowFilter, ValueFilter } from '../results.ts';
import { RowSet } from './row-set.ts';
import { displayed, shownCell } from './shown-cell.ts';
import type { Validation } from './validation.ts';

const { and, call, coalesce, isPresent, nullAsFalse, toExpression } = build;

/** A bin's edge, on the scale of `sizeOf`. Null if the column's type has changed and cannot hold it. */
function edgeSize(text: string, type: ValueType): Expression {
  const field =
    type.name === 'decimal'
      ? resolveField({ type: 'decimal', precision: type.precision, scale: type.scale })
      : resolveField({ type: binnedTypes[type.name] ?? 'int64' });
  return sizeOf(convertPart(cellOfKind(toExpression(text), Kind.untyped), field).value);
}

const binnedTypes: Partial<Record<ValueType['name'], 'float64' | 'date' | 'timestamp' | 'time' | 'duration'>> = {
  float: 'float64',
  date: 'date',
  timestamp: 'timestamp',
  time: 'time',
  duration: 'duration',
};

function profileCondition(filter: Exclude<ValueFilter, { kind: 'text' }>, { value, binned }: Measures): Expression {
  if (filter.kind === 'value') return nullAsFalse(call('equal', textOf(value), filter.value));
  const size = build.share(sizeOf(binned));
  const bound = (comparison: 'greater_or_equal' | 'less', text: string | undefined): Expression =>
    text === undefined ? build.TRUE : call(comparison, size, edgeSize(text, binned.type));
  // A text or a list that was a number when the filter was made has lengths, and the reverse.
  const isSameMeasure = Boolean(filter.ofLength) === (binned !== value);
  return isSameMeasure
    ? nullAsFalse(and(isPresent(size), bound('greater_or_equal', filter.from), bound('less', filter.to)))
    : build.FALSE;
}

/** A filter on the items of a list lets a row through if any item fits. */
async function rowsWithValue(validation: Validation, filter: ValueFilter, signal?: AbortSignal): Promise<RowSet> {
  const { database, frame, run } = validation;
  const none = new RowSet(frame.rowCount);
  if (filter.kind === 'text') {
    const shown = shownCell(validation, filter.column);
    return shown ? run.rowsWhere([call('equal', coalesce(shown.text, ''), filter.text)], signal) : none;
  }
  const located = locate(validation, filter.column);
  if (!located) return none;
  const condition = profileCondition(filter, measuresOf(located));
  if (located.isPerRow) return run.rowsWhere([condition], signal);
  const sql = duckdb.scanSql([condition], { ...located.ref.level(frame), rowCount: frame.rowCount });
  const [[bits = null] = []] = await cachingScanner(database, frame, signal).rows<[string | null]>(sql);
  return RowSet.fromBase64(frame.rowCount, bits);
}

/** The rows in which a cell has this text, in any case. A malformed row is searched as the file has it. */
async function rowsWithText(
  { frame, plan, run, schema }: Validation,
  text: string,
  signal?: AbortSignal,
): Promise<RowSet> {
  const sought = call('lower', toExpression(text.toWellFormed()));
  const conditions = plan.columns.map((column) =>
    nullAsFalse(call('contains', call('lower', displayed(column, schema)), sought)),
  );
  const rows = await run.rowsWhere(conditions, signal);
  const lower = text.toLowerCase();
  const malformed = new Set(
    frame.file.malformed.flatMap((one) => (one.text.toLowerCase().includes(lower) ? one.row : [])),
  );
  for (let position = 0; malformed.size > 0 && position < frame.rowCount; position++) {
    if (malformed.has((frame.sourcePositions?.[position] ?? position) + 1)) rows.add(position);
  }
  return rows;
}

/** Of the filters on one column, any may hold; the columns and the search must all hold. */
export async function matchRows(
  validation: Validation,
  { search, values = [] }: RowFilter,
  signal?: AbortSignal,
): Promise<RowSet> {
  const { rowCount } = validation.frame;
  let rows = search ? await rowsWithText(validation, search, signal) : RowSet.all(rowCount);
  for (const column of new Set(values.map((filter) => filter.column))) {
    const sets: RowSet[] = [];
    for (const filter of values)
      if (filter.column === column) sets.push(await rowsWithValue(validation, filter, signal));
    rows = rows.intersection(RowSet.union(rowCount, sets));
  }
  return rows;
}
