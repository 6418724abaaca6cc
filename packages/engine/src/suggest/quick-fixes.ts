import {
  allFields,
  counted,
  type DocumentPath,
  digitsOf,
  displayValue,
  type Edit,
  type Field,
  familyOf,
  listed,
  numberFrom,
  type Origin,
  quoted,
  type Scalar,
  scalarText,
} from '@schema-studio/schema';
import { totalOf } from '../draft/sample.ts';
import { type Located, locate } from '../profile/locate.ts';
import { profileOf } from '../profile/profile.ts';
import type { Problem, QuickFix } from '../results.ts';
import type { Validation } from '../validate/validation.ts';
import { declare } from './declare.ts';
import { columnOf, quickFixOn } from './editing.ts';
import { sampleField } from './sampled-field.ts';
import { typeFixes } from './type-fixes.ts';

interface FixContext {
  readonly validation: Validation;
  readonly problem: Problem;
  readonly name: string;
  /** The innermost field that the problem's rule is written in. */
  readonly field: Field | undefined;
  readonly signal: AbortSignal | undefined;
}

const maxAdded = 20;

const isWithin = (inner: Origin | undefined, outer: Origin): boolean =>
  inner?.file === outer.file && outer.path.every((step, index) => inner?.path[index] === step);

const fieldOf = ({ schema }: Validation, { origin }: Problem): Field | undefined =>
  allFields(schema.columns).findLast(({ field }) => isWithin(origin, field.origin))?.field;

/** Undefined for a column declared by a pattern, since a fix measured on one matching column may not fit the others. */
function locateField({ validation, name, field }: FixContext): Located | undefined {
  const located = locate(validation, name);
  return field && located?.field === field && !columnOf(validation.schema, field).regex ? located : undefined;
}

const flagFix = ({ validation }: FixContext, field: Field, label: string, key: string, value: boolean): QuickFix =>
  quickFixOn(validation.schema, field, label, (path) => [{ set: [...path, key], value }]);

const aliasFix = ({ validation }: FixContext, field: Field, header: string, name: string): QuickFix =>
  quickFixOn(validation.schema, field, `Take ${quoted(header)} for ${quoted(name)}`, (path) => [
    { insert: [...path, 'aliases'], value: header },
  ]);

async function nullableFixes(context: FixContext): Promise<QuickFix[]> {
  const { validation, field, signal } = context;
  if (!field) return [];
  const located = 'required' in field ? locateField(context) : undefined;
  const stats = located?.ref.cell.absent && (await sampleField(validation, located, signal)).stats;
  const isOnlyAbsent = stats && stats.empty === 0 && stats.absent > 0;
  return [
    ...(isOnlyAbsent ? [flagFix(context, field, 'Make it optional', 'required', false)] : []),
    flagFix(context, field, 'Allow empty values', 'nullable', true),
  ];
}

/** The values that an `isin` check lacks, as check arguments; none if the list would be incomplete. */
async function missingValues(
  context: FixContext,
  field: Field,
  allowed: readonly Scalar[],
  hasWhere: boolean,
): Promise<Scalar[]> {
  const { validation, problem, name, signal } = context;
  if (field.type === 'string' && locate(validation, name)?.isPerRow) {
    const failingValues = await validation.failingValues(problem.id, signal);
    const texts = failingValues.flatMap(({ value }) => value ?? []);
    const isWhole = texts.length === failingValues.length && totalOf(failingValues) === problem.count;
    return isWhole && !texts.some((text) => field.parse.nulls?.includes(text)) ? texts : [];
  }
  const isNumber = familyOf(field) === 'number';
  const { frequent, distinct } = await profileOf(validation, name, signal);
  if (hasWhere || distinct > frequent.length || !(isNumber || /^(string|date)$/.test(field.type))) return [];
  const plain = (value: Scalar): string | undefined =>
    isNumber ? digitsOf(value)?.replace(/\.0*$|(\.\d*?)0+$/, '$1') : scalarText(value);
  const known = new Set(allowed.map(plain));
  const missing = frequent.map(({ value }) => plain(value ?? '')).filter((text) => !known.has(text));
  return missing.every((text) => text !== undefined) ? missing.map((text) => (isNumber ? numberFrom(text) : text)) : [];
}

async function isinFixes(context: FixContext): Promise<QuickFix[]> {
  const { validation, problem, field } = context;
  const index = Number(problem.origin?.path.at(-1));
  const check = field?.checks[index];
  if (!field || check?.check !== 'isin') return [];
  const values = await missingValues(context, field, check.values, check.where !== undefined);
  if (values.length === 0 || values.length > maxAdded) return [];
  const named = values.length > 4 ? counted(values.length, 'more value') : listed(values.map(displayValue), 'and');
  return [
    quickFixOn(validation.schema, field, `Allow ${named}`, (path) =>
      values.map((value) => ({ insert: [...path, 'checks', index, 'values'], value })),
    ),
  ];
}

async function declarations({ validation, signal }: FixContext, name: string): Promise<QuickFix[]> {
  return (await declare(validation, name, signal)).map(({ label, edits }) => ({ label, edits }));
}

const fixesByCheck: Readonly<Record<string, (context: FixContext) => Promise<QuickFix[]>>> = {
  nullable: nullableFixes,
  isin: isinFixes,
  async type(context) {
    const { validation, problem, signal } = context;
    const located = locateField(context);
    if (!located) return [];
    return typeFixes(
      await sampleField(validation, located, signal),
      await validation.failingValues(problem.id, signal),
    );
  },
  async required(context) {
    const { problem, name, field } = context;
    if (!field) return [];
    const aliases = problem.similarName === undefined ? [] : [aliasFix(context, field, problem.similarName, name)];
    // An ambiguous name stays so, whether its column is required or not.
    const isMissing = problem.code !== 'ambiguous_name';
    return [...aliases, ...(isMissing ? [flagFix(context, field, 'Make it optional', 'required', false)] : [])];
  },
  async strict(context) {
    const { validation, problem, name, field } = context;
    if (field) return [];
    const meant = validation.schema.columns.find((column) => column.name === problem.similarName && !column.regex);
    return [...(meant ? [aliasFix(context, meant, name, meant.name)] : []), ...(await declarations(context, name))];
  },
  async duplicate_column(context) {
    const { validation, problem } = context;
    const repeat = validation.frame.file.columns.find(
      ({ name, repeats }) => repeats === context.name && problem.marks.includes(name),
    );
    return repeat ? declarations(context, repeat.name) : [];
  },
};

/** The edits that fix a problem, if any are obvious. There are none for a source schema, which is another document. */
export async function quickFixesFor(
  validation: Validation,
  problemId: string,
  signal?: AbortSignal,
): Promise<QuickFix[]> {
  const problem = validation.outcome.problems.find(({ id }) => id === problemId);
  if (!problem || problem.column === null || problem.inSource) return [];
  const field = fieldOf(validation, problem);
  return fixesByCheck[problem.check]?.({ validation, problem, name: problem.column, field, signal }) ?? [];
}

/** For when a column's check is wrong, and not its values. */
export function checkRemovals(validation: Validation, problem: Problem): QuickFix[] {
  const field = problem.inSource ? undefined : fieldOf(validation, problem);
  const [key, index] = (field && problem.origin?.path.slice(field.origin.path.length)) ?? [];
  if (!field || key !== 'checks' || typeof index !== 'number') return [];
  const fix = (label: string, edit: (check: DocumentPath) => Edit): QuickFix =>
    quickFixOn(validation.schema, field, label, (path) => [edit([...path, key, index])]);
  const toWarning = fix('Make the check a warning', (check) => ({ set: [...check, 'severity'], value: 'warning' }));
  return [...(problem.severity === 'error' ? [toWarning] : []), fix('Remove the check', (remove) => ({ remove }))];
}
