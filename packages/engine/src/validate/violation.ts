import type { HeaderProblem, Plan, Rule } from '@schema-studio/compile';
import { counted, quoted } from '@schema-studio/schema';
import type { Example, Notice, Problem } from '../results.ts';
import { type Frame, withoutLeftOut } from './frame.ts';
import { RowSet } from './row-set.ts';
import type { TestResult } from './run-tests.ts';

/** A problem, with what is needed to reach its rows. */
export interface Violation {
  readonly problem: Problem;
  /** Its rows in the checked table. */
  readonly rows: RowSet | undefined;
  readonly examples?: readonly Example[];
  /** Where it was found: for a problem of the source schema, that is the table as loaded. */
  readonly found?: { readonly rule: Rule; readonly frame: Frame; readonly rows: RowSet };
}

export function violationOfHeader(headerProblem: HeaderProblem, frame: Frame): Violation {
  return {
    problem: { ...headerProblem, level: 'schema', count: 1, unit: headerProblem.column === null ? 'table' : 'columns' },
    rows: headerProblem.rejectsAllRows ? withoutLeftOut(frame, RowSet.all(frame.rowCount)) : undefined,
    examples: [],
  };
}

function malformedMessage({ file }: Frame): string {
  const reasons = new Set(file.malformed.map(({ reason }) => reason));
  const [only] = reasons;
  if (reasons.size === 1 && only) return only;
  return file.reading.format === 'csv'
    ? 'has too many or too few cells, or a quote that is not closed'
    : 'is not a whole record';
}

function figure(value: number | null): string {
  return value === null ? 'unknown' : String(Number(value.toPrecision(4)));
}

function messageFor({ check, message, test }: Rule, { error, statistics }: TestResult, frame: Frame): string {
  if (error !== undefined) return `could not be checked (${error}): it ${message}`;
  if (check === 'malformed_row') return malformedMessage(frame);
  if (test.kind === 'presence') return `${message}, but some never occur`;
  if (!statistics) return message;
  const { t, p, df, samples } = statistics;
  if (p !== null)
    return `${message} (t = ${t === null ? 'infinite' : figure(t)}, p = ${figure(p)}, df = ${figure(df)})`;
  const sizes = samples.map(({ name, count }) => `${quoted(name)} has ${counted(count, 'value')}`);
  return `${message}, but that cannot be tested: a sample is too small, does not vary, or is not finite (${sizes.join(', ')})`;
}

export function violationOfRule(rule: Rule, result: TestResult, frame: Frame): Violation {
  const { test, originalText: _originalText, mapped: _mapped, isNotice: _isNotice, ...description } = rule;
  const { count, rows, examples = [], statistics } = result;
  const isGrouped = test.kind === 'groups' && test.by.length > 0 && result.error === undefined;
  const unit = rows ? 'rows' : isGrouped ? 'groups' : test.kind === 'presence' ? 'values' : 'table';
  const problem: Problem = {
    ...description,
    level: 'data',
    count,
    unit,
    message: messageFor(rule, result, frame),
    ...(statistics && { statistics }),
  };
  if (rows) return { problem, rows, found: { rule, frame, rows } };
  // If a row rule could not run, no row is known to be valid.
  if (['row', 'unique', 'reference'].includes(test.kind) && rule.severity === 'error')
    return {
      problem: { ...problem, rejectsAllRows: true },
      rows: withoutLeftOut(frame, RowSet.all(frame.rowCount)),
      examples,
    };
  return { problem, rows, examples };
}

export const noticeOfRule = ({ column, message }: Rule, count: number): Notice => ({
  code: 'rows_affected',
  message: `In ${counted(count, 'row')}, ${quoted(column ?? '')} ${message}.`,
  ...(column !== null && { column }),
});

/** Maps a violation of the source schema onto the rows and columns of the mapped table. */
export function fromSourceSchema(
  { problem, rows, ...rest }: Violation,
  { rowCount, sourcePositions }: Frame,
  plan: Plan,
): Violation {
  const marks = plan.columns
    .filter(({ source }) => source !== undefined && problem.marks.includes(source))
    .map(({ name }) => name);
  const mappedRows = rows && new RowSet(rowCount);
  for (let position = 0; rows && position < rowCount; position++) {
    if (rows.has(sourcePositions?.[position] ?? position)) mappedRows?.add(position);
  }
  return { ...rest, rows: mappedRows, problem: { ...problem, id: `source ${problem.id}`, marks, inSource: true } };
}

export function rejectedBy(violations: readonly Violation[], rowCount: number): RowSet {
  return RowSet.union(
    rowCount,
    violations.flatMap(({ problem, rows }) => (rows && problem.severity === 'error' ? [rows] : [])),
  );
}
