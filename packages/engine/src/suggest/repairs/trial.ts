// Tries a repair by planning the schema that it gives, and running the rules that differ on all rows.
import { duckdb, makePlan, type Plan, type Rule } from '@schema-studio/compile';
import { build, counted, type Expression, quoted, SchemaError, textOfPart } from '@schema-studio/schema';
import type { RawTable } from '../../load/raw-table.ts';
import { RecentlyUsedCache } from '../../validate/recently-used-cache.ts';
import { RowSet } from '../../validate/row-set.ts';
import { runTests, type TestResult } from '../../validate/run-tests.ts';
import type { Validation } from '../../validate/validation.ts';
import { canMap, needsMapping, type Repair, schemaAfter, type Target } from './repair.ts';
import { countCombinations, expressionOf } from './values.ts';

const { and, call, isPresent, not, nullAsFalse } = build;

export interface ValueChange {
  readonly before: string | null;
  /** The converted value; null where it becomes empty. */
  readonly after: string | null;
  readonly count: number;
}

export interface Trial {
  /** The rows that lose the problems, and get no other. */
  readonly fixed: RowSet;
  /** The rows that lose the problems, but get another. */
  readonly failingOtherwise: RowSet;
  /** The rows whose value converted, and is now another. */
  readonly changed: RowSet;
  /** Other rows than those of the problems, which get a new one. */
  readonly broken: RowSet;
  /** What else the schema then does differently, in sentences. */
  readonly sideEffects: readonly string[];
  /** The most frequent changes in these rows. */
  changesIn(rows: RowSet, limit: number): Promise<ValueChange[]>;
}

const trialsCached = 100;
const caches = new WeakMap<RawTable, RecentlyUsedCache<TestResult>>();

export const without = (rows: RowSet, others: RowSet): RowSet => rows.intersection(others.complement());

/** The checked table has been through the steps, and still has the columns that the fields read. */
function planAfter(validation: Validation, target: Target, repair: Repair): Plan | undefined {
  const { mapping, ...schema } = schemaAfter(validation, target, repair);
  const { availableColumns, alreadyRejected } = validation.plan;
  try {
    return makePlan(
      { ...schema, ...(mapping && { mapping: { ...mapping, source: undefined, steps: [], sort_by: [] } }) },
      { columns: availableColumns, malformed: alreadyRejected },
    );
  } catch (error) {
    // The document would refuse it, as it does a transform on the wrong type.
    if (error instanceof SchemaError) return undefined;
    throw error;
  }
}

function fingerprintsOf({ test }: Rule): string | undefined {
  if (test.kind === 'row') return duckdb.fingerprint(test.fails);
  if (test.kind !== 'unique' && test.kind !== 'reference') return undefined;
  return [test.applies, ...test.keys, ...('targets' in test ? test.targets : [])].map(duckdb.fingerprint).join();
}

function sideEffectsOf({ schema, plan }: Validation, after: Plan, { name }: Target): string[] {
  const names = ({ columns }: Plan): string[] => columns.map((column) => column.name);
  const source = plan.columns.find((column) => column.name === name)?.source ?? name;
  const kept = names(after).includes(source) ? `, and ${quoted(source)} is kept as it is` : '';
  const losesOrder = schema.ordered && !schema.mapping && after.mappedValues.size > 0;
  return [
    JSON.stringify(names(plan)) !== JSON.stringify(names(after)) &&
      `The file calls this column ${quoted(source)}, so ${quoted(name)} moves to the end${kept}.`,
    losesOrder && 'It adds a mapping, under which the order of the columns is not checked.',
  ].filter((sentence) => typeof sentence === 'string');
}

/** Undefined where the repair cannot be made, or would leave a column without its source. */
export async function tryRepair(
  validation: Validation,
  target: Target,
  repair: Repair,
  problems: readonly string[],
  signal: AbortSignal | undefined,
): Promise<Trial | undefined> {
  const { database, frame, plan } = validation;
  const after = needsMapping(repair) && !canMap(validation, target) ? undefined : planAfter(validation, target, repair);
  const known = new Set(plan.headerProblems.map(({ id }) => id));
  // The trial has no second files, which shows as a problem of the table.
  if (!after || after.headerProblems.some(({ id, column }) => column !== null && !known.has(id))) return undefined;
  const [oldValue, newValue] = [plan, after].map((one) => expressionOf(one, target, (part) => textOfPart(part, true)));
  const oldText = expressionOf(plan, target, ({ cell }) => cell.text);
  if (!oldValue || !newValue || !oldText) return undefined;

  const fingerprints = new Map(plan.rules.map((rule) => [rule.id, fingerprintsOf(rule)]));
  const rules = after.rules.filter((rule) => !rule.isNotice && fingerprintsOf(rule) !== fingerprints.get(rule.id));
  const differs: Expression = and(
    not(plan.alreadyRejected),
    isPresent(oldValue),
    not(nullAsFalse(call('equal', oldValue, newValue))),
  );
  const cache = caches.get(frame.file) ?? new RecentlyUsedCache<TestResult>(trialsCached);
  caches.set(frame.file, cache);
  cache.endRound();
  const [changed, ...results] = await runTests([{ kind: 'row', fails: differs }, ...rules.map(({ test }) => test)], {
    ...{ database, frame, cache, signal },
    ...{ columnCache: undefined, converted: [], table: () => frame },
  });
  if (!changed?.rows || results.some(({ rows }) => !rows)) return undefined;

  const rowsBefore = (problem: string): RowSet => validation.rowsOf({ rows: 'all', problem });
  const rowsAfter = new Map(rules.map(({ id }, index) => [id, results[index]?.rows as RowSet]));
  const union = (sets: readonly RowSet[]): RowSet => RowSet.union(frame.rowCount, sets);
  const failing = union(problems.map(rowsBefore));
  const added = union([...rowsAfter].map(([id, rows]) => without(rows, rowsBefore(id))));
  const left = union(problems.map((id) => rowsAfter.get(id) ?? rowsBefore(id)));
  return {
    fixed: without(failing, union([left, added])),
    failingOtherwise: without(failing, left).intersection(added),
    changed: changed.rows,
    broken: without(added, failing),
    sideEffects: sideEffectsOf(validation, after, target),
    async changesIn(rows, limit) {
      const texts = [oldText, newValue];
      const counts = await countCombinations<[string | null, string | null]>(validation, texts, {
        rows,
        limit,
        signal,
      });
      return counts.map(([before, value, count]) => ({ before, after: value, count }));
    },
  };
}

export const describeBroken = ({ broken: { size } }: Trial): string[] =>
  size > 0 ? [`${counted(size, 'other row')} then ${size === 1 ? 'fails' : 'fail'} a check.`] : [];
