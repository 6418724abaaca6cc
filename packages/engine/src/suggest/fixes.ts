// All that can be done about a problem: repair its values, change the schema, or correct the cells by hand.
import { batchesOf } from '../draft/scanner.ts';
import type { QuickFix } from '../results.ts';
import { RowSet } from '../validate/row-set.ts';
import type { Validation } from '../validate/validation.ts';
import { type ByHand, byHandOf } from './by-hand.ts';
import { isOneOfMostMissing, type RenameFix, renameFix, valueTableFix } from './column-fixes.ts';
import { checkRemovals, quickFixesFor } from './quick-fixes.ts';
import { cautionsOf, findRepairs, type TestedRepair } from './repairs/find-repairs.ts';
import { canMap, combineRepairs, type Repair, repairEdits, type Target } from './repairs/repair.ts';
import { tryRepair, type ValueChange } from './repairs/trial.ts';

/** What a repair does. */
export interface RepairPreview {
  readonly label: string;
  /** How many rows it fixes. */
  readonly rows: number;
  /** The most frequent of its changes to them; if it fixes none, to the rows that then fail another check. */
  readonly changes: readonly ValueChange[];
}

export interface RepairFix extends QuickFix, RepairPreview {
  /** What it guesses, discards or changes besides. A repair without any is sure. */
  readonly cautions: readonly string[];
}

export interface Fixes {
  readonly repairs: readonly RepairFix[];
  readonly schemaChanges: readonly QuickFix[];
  readonly rename: RenameFix | undefined;
  /** Whether the file lacks this column and most others, which calls for a mapping. */
  readonly lacksMostColumns: boolean;
  /** For the rows that no repair fixes. */
  readonly valueTable: QuickFix | undefined;
  readonly byHand: ByHand;
  /** Whether the column's values can be merged. */
  readonly canMerge: boolean;
}

export interface SureFixes extends Pick<QuickFix, 'edits'> {
  readonly cells: number;
  readonly repairs: readonly (RepairPreview & { readonly column: string })[];
}

const changesShown = 4;

const previewOf = async ({ candidate: { label }, trial }: TestedRepair): Promise<RepairPreview> => ({
  label,
  rows: trial.fixed.size,
  changes: await trial.changesIn(trial.fixed.size > 0 ? trial.fixed : trial.failingOtherwise, changesShown),
});

const makesOptional = ({ edits }: QuickFix): boolean =>
  edits.some((edit) => 'set' in edit && edit.set.at(-1) === 'required');

export async function fixesFor(validation: Validation, id: string, signal?: AbortSignal): Promise<Fixes> {
  const problem = validation.outcome.problems.find((one) => one.id === id);
  const found = problem && (await findRepairs(validation, problem, { signal }));
  const repairs: RepairFix[] = [];
  for (const repair of found?.repairs ?? []) {
    const edits = repairEdits(validation, [[found?.target as Target, repair.candidate]]);
    repairs.push({ ...(await previewOf(repair)), edits, cautions: repair.cautions });
  }
  const rename = problem && (await renameFix(validation, problem, signal));
  const lacksMostColumns = problem !== undefined && isOneOfMostMissing(validation, problem);
  const offered = new Set([...repairs, ...(rename ? [rename] : [])].map(({ edits }) => JSON.stringify(edits)));
  const changes = problem
    ? [...(await quickFixesFor(validation, id, signal)), ...checkRemovals(validation, problem)]
    : [];
  const isOffered = (fix: QuickFix): boolean =>
    !offered.has(JSON.stringify(fix.edits)) && !(lacksMostColumns && makesOptional(fix));
  const failing =
    problem?.unit === 'rows' ? validation.rowsOf({ rows: 'all', problem: id }) : new RowSet(validation.frame.rowCount);
  return {
    repairs: repairs.toSorted((one, other) => Number(one.cautions.length > 0) - Number(other.cautions.length > 0)),
    schemaChanges: changes.filter(isOffered),
    rename,
    lacksMostColumns,
    valueTable:
      problem && found?.unrepaired.size ? await valueTableFix(validation, problem, found.target, signal) : undefined,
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
