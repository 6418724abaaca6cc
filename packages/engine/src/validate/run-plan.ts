import type { Plan } from '@schema-studio/compile';
import { counted } from '@schema-studio/schema';
import type { Database } from '../database/database.ts';
import type { Notice, Outcome } from '../results.ts';
import type { Frame } from './frame.ts';
import { convertedValues, type Keeper } from './keeper.ts';
import { missingColumnsSummary } from './missing-columns.ts';
import { Recent } from './recent.ts';
import type { RowSet } from './row-set.ts';
import { runStages, type StageResult } from './run-stages.ts';
import { runTests, type TestResult } from './run-tests.ts';
import { carriedOver, noticeOfRule, rejectedBy, type Verdict, verdictOfFinding, verdictOfRule } from './verdict.ts';

export type Depth = 'schema' | 'data' | 'all';

/** What is remembered of one loaded file from one validation to the next. */
export class Memory {
  readonly results = new Recent<TestResult>(20);
  /** These are whole tables, so only those of the last validation and the one before it stay. */
  readonly stages = new Recent<StageResult>(2);
}

export interface RunContext {
  readonly database: Database;
  readonly memory: Memory;
  readonly keeper: Keeper | undefined;
  readonly depth: Depth;
  readonly failFast: boolean;
  readonly signal: AbortSignal | undefined;
  table(name: string): Frame;
}

export interface PlanRun {
  readonly frame: Frame;
  readonly stages: readonly StageResult[];
  readonly verdicts: readonly Verdict[];
  readonly hypotheses: Outcome['hypotheses'];
  readonly notices: readonly Notice[];
  /** Whether every rule was run, so that a row that none rejects is known to be valid. */
  readonly isComplete: boolean;
}

const hasError = (verdicts: readonly Verdict[]): boolean =>
  verdicts.some(({ problem }) => problem.severity === 'error');

const keyOfRows = (rows: RowSet): string => rows.slice(0, Number.POSITIVE_INFINITY).join();

export async function runPlan(plan: Plan, loaded: Frame, context: RunContext): Promise<PlanRun> {
  const { database, memory, keeper, depth, failFast, signal, table } = context;
  const input = plan.input && (await runPlan(plan.input, loaded, context));
  const rejected = input && rejectedBy(input.verdicts, loaded.rowCount);
  const screened = rejected && { rows: rejected, key: keyOfRows(rejected) };
  const stages = await runStages(plan.stages, loaded, { database, cache: memory.stages, signal, screened, table });
  const last = stages.at(-1)?.frame ?? loaded;
  const frame = keeper?.attach(last) ?? last;
  const converted = keeper ? convertedValues(plan) : [];

  const verdicts = [
    ...(input?.verdicts.map((verdict) => carriedOver(verdict, frame, plan)) ?? []),
    ...(depth === 'data' ? [] : plan.headerProblems.map((finding) => verdictOfFinding(finding, frame))),
  ];
  const hypotheses = [...(input?.hypotheses ?? [])];
  const notices = [...(input?.notices ?? []), ...plan.notices];
  const unreported = depth === 'data' ? missingColumnsSummary(plan.headerProblems) : undefined;
  if (unreported) notices.push({ message: `${unreported}, which the depth "data" does not count as a problem.` });
  for (const [index, stage] of plan.stages.entries()) {
    if (stage.kind !== 'join') continue;
    const [unused = 0, malformed] = [stages[index]?.unused, table(stage.table).file.malformed.length];
    if (unused > 0) notices.push({ message: `${counted(unused, 'row')} of ${stage.table} found no row to patch.` });
    if (malformed > 0)
      notices.push({ message: `${counted(malformed, 'malformed row')} of ${stage.table} could not be used.` });
  }

  // To fail fast, what needs a query of its own waits for the scan, and is not run after an error.
  const [ofRows, others] = [
    plan.rules.filter(({ test }) => test.kind === 'row'),
    plan.rules.filter(({ test }) => test.kind !== 'row'),
  ];
  const rounds = failFast ? [ofRows, ...others.map((rule) => [rule])] : [plan.rules];
  for (const rules of rounds) {
    if (depth === 'schema' || (failFast && hasError(verdicts)))
      return { frame, stages, verdicts, hypotheses, notices, isComplete: false };
    const results = await runTests(
      rules.map(({ test }) => test),
      { database, frame, cache: memory.results, keeper, converted, signal, table },
    );
    for (const [index, rule] of rules.entries()) {
      const result = results[index] as TestResult;
      const { count, statistics, error } = result;
      if (statistics && rule.origin)
        hypotheses.push({ origin: rule.origin, name: rule.name, holds: count === 0, statistics });
      if (count === 0) continue;
      if (rule.isNotice && error === undefined) notices.push(noticeOfRule(rule, count));
      else verdicts.push(verdictOfRule(rule, result, frame));
    }
  }
  return { frame, stages, verdicts, hypotheses, notices, isComplete: true };
}
