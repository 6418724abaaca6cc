import { allFields, type Column, counted, listed, quoted, resolveColumn, typeText } from '@schema-studio/schema';
import { describeFit } from '../mapping/trial.ts';
import type { Problem, QuickFix } from '../results.ts';
import { quickFixOn } from '../suggest/editing.ts';
import { quickFixesFor } from '../suggest/quick-fixes.ts';
import type { Validation } from '../validate/validation.ts';
import { type DriftFix, mappingFieldEdits, transformFixes, valueFixes } from './accept-values.ts';
import { type MissingColumn, renamesOf } from './renames.ts';
import { undeclaredIn } from './undeclared.ts';

/** A way in which a file differs from what its schema expects. */
export interface Drift {
  readonly kind: 'added' | 'gone' | 'renamed' | 'type' | 'transform' | 'categories' | 'empty';
  /** As problems name it. */
  readonly column: string;
  /** Follows the column's name. */
  readonly message: string;
  /** For a column that is recognised by its values: "all 60 values pass". */
  readonly evidence?: string;
  /** The ways to accept it, the most likely first. */
  readonly fixes: readonly DriftFix[];
  /** For a renamed column: what the file calls it. */
  readonly renamedTo?: string;
  /** The problem whose rows show it. */
  readonly problem?: string;
  readonly inSource?: boolean;
}

function renamed(validation: Validation, name: string, column: Column, to: string, message: string): Drift {
  const { schema } = validation;
  const field = schema.mapping?.fields.find((one) => one.to === name);
  const label = `Take ${quoted(to)} for ${quoted(column.name)}`;
  const drift = { kind: 'renamed', column: name, message } as const;
  if (field?.from === undefined) {
    const alias = quickFixOn(schema, column, label, (path) => [{ insert: [...path, 'aliases'], value: to }]);
    return { ...drift, fixes: [alias], renamedTo: to };
  }
  // A field that names its source does not look at aliases, so the new name becomes a fallback.
  const edits = mappingFieldEdits(validation, name, { from: [field.from, to].flat() });
  return { ...drift, fixes: [{ label, edits }] };
}

function missingColumns({ schema }: Validation, problems: readonly Problem[]): MissingColumn[] {
  const fields = new Map(allFields(schema.columns).map(({ name, field }) => [name, field]));
  return problems.flatMap(({ column: name, inSource }) => {
    const column = (name === null || inSource ? undefined : fields.get(name)) as Column | undefined;
    const field = schema.mapping?.fields.find(({ to }) => to === name);
    if (name === null || column?.name === undefined || field?.expr !== undefined) return [];
    const within = column.name === name || field ? undefined : name.slice(0, -column.name.length - 1);
    return [{ name, column, within, field }];
  });
}

/** The columns that are new, gone or renamed. */
export async function columnDrift(validation: Validation, signal?: AbortSignal): Promise<Drift[]> {
  const { schema, outcome } = validation;
  const missing = outcome.problems.filter(({ check }) => check === 'required');
  // A mapping that gives only the declared columns leaves others unused on purpose.
  const keepsColumns = schema.mapping?.mode !== 'replace';
  const added = keepsColumns || missing.length > 0 ? await undeclaredIn(validation, signal) : [];
  const renames = await renamesOf(validation, missingColumns(validation, missing), added, signal);

  const drifts = outcome.columns.flatMap(({ name, source, matchedBy }) => {
    const column = schema.columns.find((one) => one.name === name);
    if (matchedBy !== 'similar_name' || !column || source === undefined) return [];
    return [renamed(validation, name, column, source, `is now named ${quoted(source)}`)];
  });
  for (const { id, column, message, inSource } of missing) {
    const rename = inSource ? undefined : renames.find(({ old }) => old.name === column);
    if (rename) {
      const { old, now, fit } = rename;
      const { name } = now.drafted;
      const drift = renamed(validation, old.name, old.column, name, `is probably renamed to ${quoted(name)}`);
      const apart = { ...now.declare, label: `${now.declare.label} as another column` };
      const evidence = fit && fit.passing > 0 && { evidence: describeFit(fit) };
      drifts.push({ ...drift, ...evidence, fixes: [...drift.fixes, apart] });
      continue;
    }
    // Quick fixes match similar names more loosely than drift does, so their alias comes last.
    const fixes = (await quickFixesFor(validation, id, signal)).toReversed();
    drifts.push({ kind: 'gone', column: column ?? '', message, fixes, inSource });
  }
  const unclaimed = keepsColumns ? added.filter((one) => !renames.some(({ now }) => now === one)) : [];
  for (const { name, drafted, declare } of unclaimed) {
    const message = `is new in the file, and reads as ${typeText(resolveColumn(drafted))}`;
    drifts.push({ kind: 'added', column: name, message, fixes: [declare] });
  }
  return drifts;
}

const kindsOfCheck = new Map<string, Drift['kind']>([
  ['type', 'type'],
  ['transform', 'transform'],
  ['isin', 'categories'],
  ['unique_values_eq', 'categories'],
  ['nullable', 'empty'],
]);

async function describeValues(validation: Validation, problem: Problem, signal?: AbortSignal): Promise<string> {
  const { id, check, message, count, unit } = problem;
  if (unit !== 'rows') return message;
  const rows = counted(count, 'row');
  if (check === 'nullable') return `is empty in ${rows}`;
  const values = (await validation.failingValues(id, signal)).flatMap(({ value }) =>
    value === null ? [] : quoted(value),
  );
  const some = [...values.slice(0, 3), ...(values.length > 3 ? ['others'] : [])];
  const which = some.length > 0 ? `: ${listed(some, 'and')}` : '';
  return `${kindsOfCheck.get(check) === 'categories' ? 'has new categories' : message} in ${rows}${which}`;
}

/** Removes the check, for new categories that are too many to add or cannot be listed. */
function withoutSet({ schema }: Validation, { column, origin, inSource }: Problem): QuickFix[] {
  const field = allFields(schema.columns).find(({ name }) => name === column)?.field;
  const index = Number(origin?.path.at(-1));
  const isItsOwn = field && origin?.file === field.origin.file && origin?.path[1] === field.origin.path[1];
  if (inSource || !isItsOwn) return [];
  return [quickFixOn(schema, field, 'Allow any value', (path) => [{ remove: [...path, 'checks', index] }])];
}

/** How the file differs from the schema. A value that only fails a bound or a rule is a problem, not drift. */
export async function driftOf(validation: Validation, signal?: AbortSignal): Promise<Drift[]> {
  const drifts = await columnDrift(validation, signal);
  for (const problem of validation.outcome.problems) {
    const { id, column, check, unit, inSource } = problem;
    const kind = kindsOfCheck.get(check);
    if (!kind || column === null) continue;
    const message = await describeValues(validation, problem, signal);
    const ownFixes = await (kind === 'transform' ? transformFixes : valueFixes)(validation, problem, signal);
    const fixes = kind === 'categories' ? [...ownFixes, ...withoutSet(validation, problem)] : ownFixes;
    drifts.push({ kind, column, message, fixes, inSource, ...(unit === 'rows' && { problem: id }) });
  }
  return drifts;
}
