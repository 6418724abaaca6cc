import type { Plan } from '@schema-studio/compile';
import { counted, type Expression } from '@schema-studio/schema';
import type { Database } from '../database/database.ts';
import type { Notice, Outcome } from '../results.ts';
import { type ConvertedColumnCache, convertedValues } from './converted-column-cache.ts';
import type { Frame } from './frame.ts';
import { missingColumnsSummary } from './missing-columns.ts';
import { RecentlyUsedCache } from './recently-used-cache.ts';
import { RowSet } from './row-set.ts';
import { runStages, type StageResult } from './run-stages.ts';
import { runTests, type TestResult } from './run-tests.ts';
import {
  fromSourceSchema,
  noticeOfRule,
  rejectedBy,
  type Violation,
  violationOfHeader,
  violationOfRule,
} from './violation.ts';

export type Depth = 'schema' | 'data' | 'all';

/** The results for one loaded file that are reused from one validation to the next. */
export class ValidationCache {
  readonly results = new RecentlyUsedCache<TestResult>(20);
  /** These are whole tables, so only those of the last validation and the one before it stay. */
  readonly stages = new RecentlyUsedCache<StageResult>(2);
}

export interface RunContext {
  readonly database: Database;
  readonly cache: ValidationCache;
  readonly columnCache: ConvertedColumnCache | undefined;
  readonly depth: Depth;
  readonly failFast: boolean;
  readonly signal: AbortSignal | undefined;
  table(name: string): Frame;
}

export interface PlanRun {
  readonly frame: Frame;
  readonly stages: readonly StageResult[];
  readonly violations: readonly Violation[];
  readonly hypotheses: Outcome['hypotheses'];
  readonly notices: readonly Notice[];
  /** Whether every rule was run, so that a row that none rejects is known to be valid. */
  readonly isComplete: boolean;
  /** The rows for which any of these is true. They are run and cached as row rules are. */
  rowsWhere(conditions: readonly Expression[], signal: AbortSignal | undefined): Promise<RowSet>;
}

const hasError = (violations: readonly Violation[]): boolean =>
  violations.some(({ problem }) => problem.severity === 'error');

const keyOfRows = (rows: RowSet): string => rows.slice(0, Number.POSITIVE_INFINITY).join();

export async function runPlan(plan: Plan, loaded: Frame, context: RunContext): Promise<PlanRun> {
  const { database, cache, columnCache, depth, failFast, signal, table } = context;
  const input = plan.input && (await runPlan(plan.input, loaded, context));
  const rejected = input && rejectedBy(input.violations, loaded.rowCount);
  const rejectedBySource = rejected && { rows: rejected, key: keyOfRows(rejected) };
  const stages = await runStages(plan.stages, loaded, {
    database,
    cache: cache.stages,
    signal,
    rejectedBySource,
    table,
  });
  const last = stages.at(-1)?.frame ?? loaded;
  const frame = columnCache?.attach(last) ?? last;
  const converted = columnCache ? convertedValues(plan) : [];
  const testContext = { database, frame, cache: cache.results, columnCache, converted, signal, table };
  const rowsWhere: PlanRun['rowsWhere'] = async (conditions, ownSignal) => {
    const tests = conditions.map((fails) => ({ kind: 'row', fails }) as const);
    const sets = (await runTests(tests, { ...testContext, signal: ownSignal })).map(({ rows, error }) => {
      if (!rows) throw new Error(error);
      return rows;
    });
    return RowSet.union(frame.rowCount, sets);
  };

  const violations = [
    ...(input?.violations.map((violation) => fromSourceSchema(violation, frame, plan)) ?? []),
    ...(depth === 'data' ? [] : plan.headerProblems.map((headerProblem) => violationOfHeader(headerProblem, frame))),
  ];
  const hypotheses = [...(input?.hypotheses ?? [])];
  const notices: Notice[] = [...(input?.notices ?? []), ...plan.notices];
  const unreported = depth === 'data' ? missingColumnsSummary(plan.headerProblems) : undefined;
  if (unreported)
    notices.push({
      code: 'missing_columns_ignored',
      message: `${unreported}, which the depth "data" does not count as a problem.`,
    });
  for (const [index, stage] of plan.stages.entries()) {
    if (stage.kind !== 'join') continue;
    const [unused = 0, malformed] = [stages[index]?.unused, table(stage.table).file.malformed.length];
    if (unused > 0)
      notices.push({
        code: 'unused_patch_rows',
        message: `${counted(unused, 'row')} of ${stage.table} found no row to patch.`,
      });
    if (malformed > 0)
      notices.push({
        code: 'malformed_join_rows',
        message: `${counted(malformed, 'malformed row')} of ${stage.table} could not be used.`,
      });
  }

  // To fail fast, tests that need their own query run after the row scan, and are skipped after an error.
  const [rowRules, others] = [
    plan.rules.filter(({ test }) => test.kind === 'row'),
    plan.rules.filter(({ test }) => test.kind !== 'row'),
  ];
  const rounds = failFast ? [rowRules, ...others.map((rule) => [rule])] : [plan.rules];
  for (const rules of rounds) {
    if (depth === 'schema' || (failFast && hasError(violations)))
      return { frame, stages, violations, hypotheses, notices, rowsWhere, isComplete: false };
    const results = await runTests(
      rules.map(({ test }) => test),
      testContext,
    );
    for (const [index, rule] of rules.entries()) {
      const result = results[index] as TestResult;
      const { count, statistics, error } = result;
      if (statistics && rule.origin)
        hypotheses.push({ origin: rule.origin, name: rule.name, holds: count === 0, statistics });
      if (count === 0) continue;
      if (rule.isNotice && error === undefined) notices.push(noticeOfRule(rule, count));
      else violations.push(violationOfRule(rule, result, frame));
    }
  }
  return { frame, stages, violations, hypotheses, notices, rowsWhere, isComplete: true };
}
