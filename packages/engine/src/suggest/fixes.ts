// All that can be done about a problem: repair its values, change the schema, or correct the cells by hand.
import { batchesOf } from '../draft/scanner.ts';
import type { QuickFix } from '../results.ts';
import { rowAndLineOf, valuesAt } from '../validate/frame.ts';
import { RowSet } from '../validate/row-set.ts';
import type { Validation } from '../validate/validation.ts';
import { checkRemovals, quickFixesFor } from './quick-fixes.ts';
import { cautionsOf, findRepairs, type TestedRepair } from './repairs/find-repairs.ts';
import { canMap, combineRepairs, type Repair, repairEdits, type Target } from './repairs/repair.ts';
import { tryRepair, type ValueChange } from './repairs/trial.ts';

/** What a repair does. */
export interface RepairPreview {
  readonly label: string;
  /** How many rows it fixes. */
  readonly rows: number;
  /** The most frequent of its changes to them. */
  readonly changes: readonly ValueChange[];
}

export interface RepairFix extends QuickFix, RepairPreview {
  /** What it guesses, discards or changes besides. A repair without any is sure. */
  readonly cautions: readonly string[];
}

export interface Fixes {
  readonly repairs: readonly RepairFix[];
  readonly schemaChanges: readonly QuickFix[];
  /** The rows that no rule repairs, and the first of them. */
  readonly byHand: {
    readonly rows: number;
    readonly examples: readonly { readonly row: number; readonly value: string | null }[];
  };
  /** Whether the column's values can be merged. */
  readonly canMerge: boolean;
}

export interface SureFixes extends Pick<QuickFix, 'edits'> {
  readonly cells: number;
  readonly repairs: readonly (RepairPreview & { readonly column: string })[];
}

const changesShown = 4;
const rowsShown = 5;

const previewOf = async ({ candidate: { label }, trial }: TestedRepair): Promise<RepairPreview> => ({
  label,
  rows: trial.fixed.size,
  changes: await trial.changesIn(trial.fixed, changesShown),
});

async function byHandOf(
  { database, frame, run }: Validation,
  id: string,
  rows: RowSet,
  signal: AbortSignal | undefined,
): Promise<Fixes['byHand']> {
  const { found } = run.violations.find(({ problem }) => problem.id === id) ?? {};
  const positions = rows.slice(0, rowsShown);
  // A problem of the source schema has its values in another table.
  const texts = found?.frame === frame ? [found.rule.originalText] : [];
  const values = await valuesAt(database, frame, positions, texts, signal);
  const examples = positions.map((at, index) => ({
    row: rowAndLineOf(frame, at).row,
    value: values[index]?.[0] ?? null,
  }));
  return { rows: rows.size, examples };
}

export async function fixesFor(validation: Validation, id: string, signal?: AbortSignal): Promise<Fixes> {
  const problem = validation.outcome.problems.find((one) => one.id === id);
  const found = problem && (await findRepairs(validation, problem, { signal }));
  const repairs: RepairFix[] = [];
  for (const repair of found?.repairs ?? []) {
    const edits = repairEdits(validation, [[found?.target as Target, repair.candidate]]);
    repairs.push({ ...(await previewOf(repair)), edits, cautions: repair.cautions });
  }
  const offered = new Set(repairs.map(({ edits }) => JSON.stringify(edits)));
  const changes = problem
    ? [...(await quickFixesFor(validation, id, signal)), ...checkRemovals(validation, problem)]
    : [];
  const failing =
    problem?.unit === 'rows' ? validation.rowsOf({ rows: 'all', problem: id }) : new RowSet(validation.frame.rowCount);
  return {
    repairs: repairs.toSorted((one, other) => Number(one.cautions.length > 0) - Number(other.cautions.length > 0)),
    schemaChanges: changes.filter(({ edits }) => !offered.has(JSON.stringify(edits))),
    byHand: await byHandOf(validation, id, found?.unrepaired ?? failing, signal),
    canMerge:
      found?.target.field.type === 'string' && canMap(validation, found.target) && problem?.check !== 'nullable',
  };
}

/** The sure repairs of all problems, as one edit. A column's repairs are tried again together. */
export async function sureFixes(validation: Validation, signal?: AbortSignal): Promise<SureFixes> {
  const combined: [Target, Repair][] = [];
  const repairs: SureFixes['repairs'][number][] = [];
  let cells = 0;
  for (const problems of batchesOf(validation.outcome.problems, ({ column }) => column)) {
    let accepted: { target: Target; repair: Repair; rows: number } | undefined;
    const ids: string[] = [];
    const tested: [Target, TestedRepair][] = [];
    for (const problem of problems) {
      const found = await findRepairs(validation, problem, { onlySure: true, signal });
      const sure = found?.repairs.filter(({ cautions }) => cautions.length === 0) ?? [];
      if (!found || sure.length === 0) continue;
      ids.push(problem.id);
      tested.push(...sure.map((repair): [Target, TestedRepair] => [found.target, repair]));
    }
    for (const [target, next] of tested) {
      const repair = combineRepairs([accepted?.repair ?? {}, next.candidate]);
      const trial = await tryRepair(validation, target, repair, ids, signal);
      const rows = (trial?.fixed.size ?? 0) - (accepted?.rows ?? 0);
      if (!trial || rows <= 0 || cautionsOf(validation, target, trial).length > 0) continue;
      accepted = { target, repair, rows: trial.fixed.size };
      repairs.push({ ...(await previewOf(next)), rows, column: target.name });
      cells += rows;
    }
    if (accepted) combined.push([accepted.target, accepted.repair]);
  }
  return { edits: repairEdits(validation, combined), cells, repairs };
}
