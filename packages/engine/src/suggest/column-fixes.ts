// The fixes that come from drift and from the mapping's suggestions.
import { quoted } from '@schema-studio/schema';
import { columnDrift } from '../drift/drift.ts';
import { tableProposal } from '../mapping/proposals.ts';
import { valueTableFor } from '../mapping/value-table.ts';
import type { Problem, QuickFix } from '../results.ts';
import type { Validation } from '../validate/validation.ts';
import { canMap, repairEdits, type Target } from './repairs/repair.ts';

export interface RenameFix extends QuickFix {
  readonly reason: string;
}

/** For a missing column, or for the undeclared one that took its place. */
export async function renameFix(
  validation: Validation,
  { check, column, inSource }: Problem,
  signal: AbortSignal | undefined,
): Promise<RenameFix | undefined> {
  if (inSource || (check !== 'required' && check !== 'strict')) return undefined;
  const drift = (await columnDrift(validation, signal)).find(
    (one) => one.kind === 'renamed' && column === (check === 'required' ? one.column : one.renamedTo),
  );
  const [fix] = drift?.fixes ?? [];
  if (!drift || !fix) return undefined;
  return { ...fix, reason: `${quoted(drift.column)} ${drift.message}${drift.evidence ? `: ${drift.evidence}` : ''}.` };
}

/** Whether this is one of so many missing columns that making each optional would leave little to check. */
export function isOneOfMostMissing({ schema, outcome }: Validation, problem: Problem): boolean {
  const missing = outcome.problems.filter(
    ({ check, code, column, inSource }) =>
      check === 'required' &&
      code !== 'ambiguous_name' &&
      !inSource &&
      schema.columns.some(({ name }) => name === column),
  );
  const required = schema.columns.filter((column) => column.required);
  return missing.includes(problem) && missing.length > Math.max(1, required.length / 2);
}

/** Adds a value table for the user to fill in. It has no edits where the column's mapping field has a table. */
export async function valueTableFix(
  validation: Validation,
  { check }: Problem,
  target: Target,
  signal: AbortSignal | undefined,
): Promise<QuickFix | undefined> {
  const { mapping } = validation.schema;
  const { from, transforms = [] } = mapping?.fields.find(({ to }) => to === target.name) ?? {};
  const isMapped = mapping?.mode === 'replace' || from !== undefined;
  if (check !== 'isin' || !isMapped || !canMap(validation, target)) return undefined;
  const table = await valueTableFor(validation, target.name, transforms.length, signal);
  const proposal = tableProposal(table);
  const { label } = proposal;
  if (transforms.some(({ transform }) => transform === 'map_values')) return { label, edits: [] };
  if (!table.isComplete || table.values.length === 0) return undefined;
  return { label, edits: repairEdits(validation, [[target, proposal]]) };
}
