import {
  build,
  cellAtPath,
  commonType,
  compileKey,
  convert,
  type Expression,
  lowerTableCheck,
  MissingSource,
  quoted,
  type Scope,
  type TableCheck,
  type Test,
  tableCheckMessage,
  textOf,
  type WithOrigin,
  widen,
} from '@schema-studio/schema';
import { couldNotBeChecked } from './column-rules.ts';
import type { PlannedColumn, RuleTest } from './plan.ts';
import type { PlanBuilder } from './plan-builder.ts';
import { describeMissing, orMissing, sourceScope } from './source-scope.ts';
import { describeValues } from './stage-values.ts';

const { and, coalesce, not, when } = build;

type Reference = Extract<Test, { kind: 'reference' }>;
type Keys = Pick<Extract<RuleTest, { kind: 'reference' }>, 'keys' | 'targets'>;

function ownTargets({ keys, references }: Reference, scope: Scope): Keys {
  const pairs = references.map((name, index) => {
    const [key, target] = [keys[index] as Expression, compileKey(name, scope).value];
    const type = commonType([key, target]) ?? key.type;
    return [widen(key, type), widen(target, type)] as const;
  });
  return { keys: pairs.map(([key]) => key), targets: pairs.map(([, target]) => target) };
}

/** The other file has no schema, so its cells are converted to the types of the columns that refer to them. */
function otherTargets(
  test: Reference,
  table: string,
  check: WithOrigin<TableCheck>,
  scope: Scope,
  plan: PlanBuilder,
): Keys | undefined {
  const other = plan.table(table, check.check, check.origin);
  if (!other) return undefined;
  const cells = orMissing(() =>
    test.references.map((path) => cellAtPath(path, sourceScope(other.columns, plan.forOtherTable())).cell),
  );
  if (cells instanceof MissingSource) {
    plan.headerProblem({
      column: null,
      check: check.check,
      origin: check.origin,
      ...describeMissing(cells, `the table ${quoted(table)}`),
    });
    return undefined;
  }
  const fields = test.columns.map((name) => compileKey(name, scope).part?.field);
  const targets = cells.map((cell, index) => {
    const field = fields[index];
    return when(
      not(other.malformed),
      field ? coalesce(convert(cell, field, field.parse).value, convert(cell, field).value) : cell.text,
    );
  });
  return { keys: test.keys.map((key, index) => (fields[index] ? key : textOf(key))), targets };
}

/**
 * `trackingScope` gives a scope that reports each column that a check uses, or undefined for a missing required one.
 */
export function planTableRules(
  trackingScope: (seen: (column: PlannedColumn | undefined) => void) => Scope,
  plan: PlanBuilder,
): void {
  for (const check of plan.schema.checks) {
    const seen: (PlannedColumn | undefined)[] = [];
    const lowered = lowerTableCheck(
      check,
      trackingScope((column) => seen.push(column)),
    );
    const scope = trackingScope(() => undefined);
    const isKey = (column: PlannedColumn): boolean =>
      check.check !== 'foreign_key' || check.columns.some((name) => name.startsWith(column.name));
    const used = [...new Set(seen)].filter((column) => column !== undefined).filter(isKey);
    if (seen.includes(undefined)) continue;
    const message = tableCheckMessage(check);
    const originalText = describeValues(used);
    const problem = {
      column: null,
      check: check.check,
      name: check.name,
      severity: check.severity ?? 'error',
      origin: check.origin,
      marks: used.map(({ name }) => name),
      originalText,
    };
    const applies = and(not(plan.alreadyRejected), lowered.applies);
    for (const test of lowered.tests) {
      if (test.kind === 'row')
        plan.rule({ ...problem, message, test: { kind: 'row', fails: and(applies, not(test.passes)) } });
      else if (test.kind !== 'reference')
        plan.rule({
          ...problem,
          message,
          test: { ...test, applies: check.check === 'row_count' && check.where === undefined ? build.TRUE : applies },
        });
      else {
        const keys =
          test.table === undefined ? ownTargets(test, scope) : otherTargets(test, test.table, check, scope, plan);
        if (keys) plan.rule({ ...problem, message, test: { kind: 'reference', applies, table: test.table, ...keys } });
      }
    }
    plan.rule({
      ...problem,
      message: `${couldNotBeChecked}: it ${message}`,
      test: { kind: 'row', fails: and(not(plan.alreadyRejected), lowered.cannotEvaluate) },
    });
  }
}
