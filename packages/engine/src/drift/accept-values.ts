// The ways to accept values that fail, in the order that keeps earlier files passing.
import { isAmbiguousFormat, type MappingField, withFormat } from '@schema-studio/schema';
import { fieldInputOf, mappingSourceOf } from '../mapping/mapping-source.ts';
import { tryInputs } from '../mapping/trial.ts';
import type { Problem, QuickFix } from '../results.ts';
import { quickFixesFor } from '../suggest/quick-fixes.ts';
import { dateFormats } from '../suggest/repairs/date-repairs.ts';
import { findRepairs } from '../suggest/repairs/find-repairs.ts';
import { repairEdits } from '../suggest/repairs/repair.ts';
import { targetNamed } from '../suggest/repairs/values.ts';
import type { Validation } from '../validate/validation.ts';

export interface DriftFix extends QuickFix {
  /** What it guesses. */
  readonly caution?: string | undefined;
}

/** An inherited field is copied into the document, where it replaces the base's. */
export function mappingFieldEdits(
  { schema }: Validation,
  to: string,
  change: Partial<MappingField>,
): QuickFix['edits'] {
  const field = schema.mapping?.fields.find((one) => one.to === to);
  if (!field) return [];
  const { origin, ...written } = field;
  return origin.file === undefined
    ? Object.entries(change).map(([key, value]) => ({ set: [...origin.path, key], value }))
    : [{ insert: ['mapping', 'fields'], value: { ...written, ...change } }];
}

/** For a field that starts by reading dates: the further formats that let more of its values pass. */
export async function transformFixes(
  validation: Validation,
  problem: Problem,
  signal?: AbortSignal,
): Promise<DriftFix[]> {
  const target = targetNamed(validation, problem.column ?? '');
  const input = target && fieldInputOf(validation, target.name);
  const [first, ...rest] = input?.transforms ?? [];
  if (!target || first?.transform !== 'to_timestamp' || first.format === undefined) return [];
  const parse = { format: first.format };
  const failing = await validation.failingValues(problem.id, signal);
  const values = failing.flatMap(({ value, count }) => (value === null ? [] : { value, count }));
  const candidates = await dateFormats({ field: { ...target.field, parse }, values, passingValues: async () => [] });
  const options = candidates.flatMap(({ label, caution, parse: added }) =>
    (added?.format ?? []).map((format) => ({
      label,
      caution,
      transforms: [{ ...first, format: withFormat(parse, format) }, ...rest],
    })),
  );
  const inputs = [{ ...input }, ...options.map(({ transforms }) => ({ ...input, transforms }))];
  const [before, ...after] = await tryInputs(mappingSourceOf(validation, signal), target.field, inputs);
  return options
    .filter((_, index) => (after[index]?.passing ?? 0) > (before?.passing ?? 0))
    .map(({ transforms, ...fix }) => ({ ...fix, edits: mappingFieldEdits(validation, target.name, { transforms }) }));
}

/**
 * Sure repairs and further date formats come before changes to the schema. A format that the column's own would
 * misread comes after them, since both cannot hold at once.
 */
export async function valueFixes(validation: Validation, problem: Problem, signal?: AbortSignal): Promise<DriftFix[]> {
  const found = await findRepairs(validation, problem, { signal });
  const [early, late]: [DriftFix[], DriftFix[]] = [[], []];
  for (const { candidate, cautions } of found?.repairs ?? []) {
    const formats = candidate.parse?.format ?? [];
    if (!found || (cautions.length > 0 && formats.length === 0)) continue;
    const edits = repairEdits(validation, [[found.target, candidate]]);
    const isMisread = formats.some((format) => isAmbiguousFormat(found.target.field.parse, format));
    (isMisread ? late : early).push({ label: candidate.label, edits, caution: cautions.join(' ') || undefined });
  }
  const changes = await quickFixesFor(validation, problem.id, signal);
  return [...early, ...changes.filter(({ label }) => !early.some((fix) => fix.label === label)), ...late];
}
