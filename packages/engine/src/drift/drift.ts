import {
  allFields,
  type Column,
  counted,
  familyOf,
  listed,
  probableRenames,
  quoted,
  resolveColumn,
  typeText,
} from '@schema-studio/schema';
import type { Problem, QuickFix } from '../results.ts';
import { quickFixOn } from '../suggest/editing.ts';
import { quickFixesFor } from '../suggest/quick-fixes.ts';
import type { Validation } from '../validate/validation.ts';
import { type Undeclared, undeclaredIn } from './undeclared.ts';

/** A way in which a file differs from what its schema expects. */
export interface Drift {
  readonly kind: 'added' | 'gone' | 'renamed' | 'type' | 'categories' | 'empty';
  /** As problems name it. */
  readonly column: string;
  /** Follows the column's name. */
  readonly message: string;
  /** The ways to accept it, the most likely first. */
  readonly fixes: readonly QuickFix[];
  /** For a renamed column: what the file calls it. */
  readonly renamedTo?: string;
  /** The problem whose rows show it. */
  readonly problem?: string;
  readonly inSource?: boolean;
}

interface MissingColumn {
  readonly problem: Problem;
  readonly name: string;
  readonly within: string | undefined;
  readonly column: Column;
}

function renamed({ schema }: Validation, name: string, column: Column, to: string, message: string): Drift {
  const alias = quickFixOn(schema, column, `Take ${quoted(to)} for ${quoted(column.name)}`, (path) => [
    { insert: [...path, 'aliases'], value: to },
  ]);
  return { kind: 'renamed', column: name, message, fixes: [alias], renamedTo: to };
}

/** Pairs each missing column with its probable new name. Only columns of one struct, or of the table, are paired. */
function successors(
  { schema }: Validation,
  gone: readonly MissingColumn[],
  added: readonly Undeclared[],
): Map<MissingColumn, Undeclared> {
  const pairs = [...new Set(gone.map(({ within }) => within))].flatMap((within) => {
    const olds = gone.filter((one) => one.within === within);
    const news = added.filter((one) => one.within === within);
    const positionOf = (column: Column): number =>
      within === undefined ? schema.columns.indexOf(column) : Number(column.origin.path.at(-1));
    const renames = probableRenames(
      olds.map(({ column }) => ({ name: column.name, family: familyOf(column), place: String(positionOf(column)) })),
      news.map(({ drafted, index }) => ({ name: drafted.name, family: familyOf(drafted), place: String(index) })),
    );
    return news.flatMap((now) => {
      const old = olds.find(({ column }) => column.name === renames.get(now.drafted.name));
      return old ? [[old, now] as const] : [];
    });
  });
  return new Map(pairs);
}

async function columnDrift(validation: Validation, signal?: AbortSignal): Promise<Drift[]> {
  const { schema, outcome } = validation;
  const fields = new Map(allFields(schema.columns).map(({ name, field }) => [name, field]));
  const missing = outcome.problems.filter(({ check }) => check === 'required');
  const gone = missing.flatMap((problem): MissingColumn[] => {
    const { column: name, inSource } = problem;
    const column = name === null || inSource ? undefined : fields.get(name);
    if (name === null || !column || !('name' in column)) return [];
    const own = (column as Column).name;
    return [
      { problem, name, column: column as Column, within: own === name ? undefined : name.slice(0, -own.length - 1) },
    ];
  });
  const added = await undeclaredIn(validation, signal);
  const became = successors(validation, gone, added);
  const claimed = new Set(became.values());

  const drifts = outcome.columns.flatMap(({ name, source, matchedBy }) => {
    const column = schema.columns.find((one) => one.name === name);
    if (matchedBy !== 'similar_name' || !column || source === undefined) return [];
    return [renamed(validation, name, column, source, `is now named ${quoted(source)}`)];
  });
  for (const problem of missing) {
    const one = gone.find((each) => each.problem === problem);
    const successor = one && became.get(one);
    const fixes = await quickFixesFor(validation, problem.id, signal);
    if (one && successor) {
      const { name } = successor.drafted;
      const drift = renamed(validation, one.name, one.column, name, `is probably renamed to ${quoted(name)}`);
      const apart = { ...successor.declare, label: `${successor.declare.label} as another column` };
      drifts.push({ ...drift, fixes: [...drift.fixes, apart] });
      continue;
    }
    // Quick fixes match similar names more loosely than drift does, so their alias comes last.
    const { column, message, inSource } = problem;
    drifts.push({
      kind: 'gone',
      column: column ?? '',
      message,
      fixes: fixes.toReversed(),
      inSource,
    });
  }
  for (const { name, drafted, declare } of added.filter((one) => !claimed.has(one))) {
    const message = `is new in the file, and reads as ${typeText(resolveColumn(drafted))}`;
    drifts.push({ kind: 'added', column: name, message, fixes: [declare] });
  }
  return drifts;
}

const kindsOfCheck = new Map<string, Drift['kind']>([
  ['type', 'type'],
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
  return `${check === 'type' ? message : 'has new categories'} in ${rows}${which}`;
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
    const ownFixes = await quickFixesFor(validation, id, signal);
    const fixes = kind === 'categories' ? [...ownFixes, ...withoutSet(validation, problem)] : ownFixes;
    drifts.push({ kind, column, message, fixes, inSource, ...(unit === 'rows' && { problem: id }) });
  }
  return drifts;
}
