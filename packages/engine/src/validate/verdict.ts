import type { HeaderProblem, Plan, Rule } from '@schema-studio/compile';
import { counted, quoted } from '@schema-studio/schema';
import type { Example, Notice, Problem } from '../results.ts';
import type { Frame } from './frame.ts';
import { RowSet } from './row-set.ts';
import type { TestResult } from './run-tests.ts';

/** A problem, with what is needed to reach its rows. */
export interface Verdict {
  readonly problem: Problem;
  /** Its rows in the checked table. */
  readonly rows: RowSet | undefined;
  readonly examples?: readonly Example[];
  /** Where it was found: for a problem of the source schema, that is the table as loaded. */
  readonly found?: { readonly rule: Rule; readonly frame: Frame; readonly rows: RowSet };
}

export function verdictOfFinding(finding: HeaderProblem, { rowCount }: Frame): Verdict {
  return {
    problem: { ...finding, level: 'schema', count: 1, unit: finding.column === null ? 'table' : 'columns' },
    rows: finding.rejectsAllRows ? RowSet.all(rowCount) : undefined,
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

export function verdictOfRule(rule: Rule, result: TestResult, frame: Frame): Verdict {
  const { test, originalText: _shown, mapped: _mapped, isNotice: _onlyCounts, ...complaint } = rule;
  const { count, rows, examples = [], statistics } = result;
  const isGrouped = test.kind === 'groups' && test.by.length > 0 && result.error === undefined;
  const unit = rows ? 'rows' : isGrouped ? 'groups' : test.kind === 'presence' ? 'values' : 'table';
  const problem: Problem = {
    ...complaint,
    level: 'data',
    count,
    unit,
    message: messageFor(rule, result, frame),
    ...(statistics && { statistics }),
  };
  if (rows) return { problem, rows, found: { rule, frame, rows } };
  // Any row could have failed a rule on rows that did not run.
  if (['row', 'unique', 'reference'].includes(test.kind) && rule.severity === 'error')
    return { problem: { ...problem, rejectsAllRows: true }, rows: RowSet.all(frame.rowCount), examples };
  return { problem, rows, examples };
}

export const noticeOfRule = ({ column, message }: Rule, count: number): Notice => ({
  message: `In ${counted(count, 'row')}, ${quoted(column ?? '')} ${message}.`,
  ...(column !== null && { column }),
});

/** A problem of the source schema, as one of the rows that its rows became. */
export function carriedOver(
  { problem, rows, ...rest }: Verdict,
  { rowCount, sourcePositions }: Frame,
  plan: Plan,
): Verdict {
  const marks = plan.columns
    .filter(({ source }) => source !== undefined && problem.marks.includes(source))
    .map(({ name }) => name);
  const carried = rows && new RowSet(rowCount);
  for (let position = 0; rows && position < rowCount; position++) {
    if (rows.has(sourcePositions?.[position] ?? position)) carried?.add(position);
  }
  return { ...rest, rows: carried, problem: { ...problem, id: `source ${problem.id}`, marks, inSource: true } };
}

export function rejectedBy(verdicts: readonly Verdict[], rowCount: number): RowSet {
  return RowSet.union(
    rowCount,
    verdicts.flatMap(({ problem, rows }) => (rows && problem.severity === 'error' ? [rows] : [])),
  );
}
