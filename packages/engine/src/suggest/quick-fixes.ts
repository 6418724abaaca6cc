import {
  allFields,
  counted,
  digitsOf,
  displayValue,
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
import { cureType } from './cure-type.ts';
import { declare } from './declare.ts';
import { columnOf, offerOn } from './editing.ts';
import { examine } from './examined.ts';

interface Case {
  readonly validation: Validation;
  readonly problem: Problem;
  readonly name: string;
  /** The innermost field that the problem's rule is written in. */
  readonly field: Field | undefined;
  readonly signal: AbortSignal | undefined;
}

const mostAdded = 20;

const isWithin = (inner: Origin | undefined, outer: Origin): boolean =>
  inner?.file === outer.file && outer.path.every((step, index) => inner?.path[index] === step);

/** Undefined where the field is a pattern's, since what was measured of one column need not cure the others. */
function placeOf({ validation, name, field }: Case): Located | undefined {
  const located = locate(validation, name);
  return field && located?.field === field && !columnOf(validation.schema, field).regex ? located : undefined;
}

const setting = ({ validation }: Case, field: Field, label: string, key: string, value: boolean): QuickFix =>
  offerOn(validation.schema, field, label, (path) => [{ set: [...path, key], value }]);

const alias = ({ validation }: Case, field: Field, header: string, name: string): QuickFix =>
  offerOn(validation.schema, field, `Take ${quoted(header)} for ${quoted(name)}`, (path) => [
    { insert: [...path, 'aliases'], value: header },
  ]);

async function cureEmpty(given: Case): Promise<QuickFix[]> {
  const { validation, field, signal } = given;
  if (!field) return [];
  const located = 'required' in field ? placeOf(given) : undefined;
  const facts = located?.spot.cell.absent && (await examine(validation, located, signal)).facts;
  const isOnlyAbsent = facts && facts.empty === 0 && facts.absent > 0;
  return [
    ...(isOnlyAbsent ? [setting(given, field, 'Make it optional', 'required', false)] : []),
    setting(given, field, 'Allow empty values', 'nullable', true),
  ];
}

/** All the values that a set lacks, as its check would spell them; none if they cannot all be told. */
async function missingValues(
  given: Case,
  field: Field,
  allowed: readonly Scalar[],
  hasWhere: boolean,
): Promise<Scalar[]> {
  const { validation, problem, name, signal } = given;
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

async function cureSet(given: Case): Promise<QuickFix[]> {
  const { validation, problem, field } = given;
  const index = Number(problem.origin?.path.at(-1));
  const check = field?.checks[index];
  if (!field || check?.check !== 'isin') return [];
  const values = await missingValues(given, field, check.values, check.where !== undefined);
  if (values.length === 0 || values.length > mostAdded) return [];
  const named = values.length > 4 ? counted(values.length, 'more value') : listed(values.map(displayValue), 'and');
  return [
    offerOn(validation.schema, field, `Allow ${named}`, (path) =>
      values.map((value) => ({ insert: [...path, 'checks', index, 'values'], value })),
    ),
  ];
}

async function declarations({ validation, signal }: Case, name: string): Promise<QuickFix[]> {
  return (await declare(validation, name, signal)).map(({ label, edits }) => ({ label, edits }));
}

const cures: Readonly<Record<string, (given: Case) => Promise<QuickFix[]>>> = {
  nullable: cureEmpty,
  isin: cureSet,
  async type(given) {
    const { validation, problem, signal } = given;
    const located = placeOf(given);
    if (!located) return [];
    return cureType(await examine(validation, located, signal), await validation.failingValues(problem.id, signal));
  },
  async required(given) {
    const { problem, name, field } = given;
    if (!field) return [];
    const aliases = problem.similarName === undefined ? [] : [alias(given, field, problem.similarName, name)];
    // An ambiguous name stays so, whether its column is required or not.
    const isMissing = problem.code !== 'ambiguous_name';
    return [...aliases, ...(isMissing ? [setting(given, field, 'Make it optional', 'required', false)] : [])];
  },
  async strict(given) {
    const { validation, problem, name, field } = given;
    if (field) return [];
    const meant = validation.schema.columns.find((column) => column.name === problem.similarName && !column.regex);
    return [...(meant ? [alias(given, meant, name, meant.name)] : []), ...(await declarations(given, name))];
  },
  async duplicate_column(given) {
    const { validation, problem } = given;
    const repeat = validation.frame.file.columns.find(
      ({ name, repeats }) => repeats === given.name && problem.marks.includes(name),
    );
    return repeat ? declarations(given, repeat.name) : [];
  },
};

/** The edits that would cure a problem, where the cure is plain. A source schema is not this document's to change. */
export async function quickFixesFor(
  validation: Validation,
  problemId: string,
  signal?: AbortSignal,
): Promise<QuickFix[]> {
  const problem = validation.outcome.problems.find(({ id }) => id === problemId);
  if (!problem || problem.column === null || problem.inSource) return [];
  const field = allFields(validation.schema.columns).findLast((one) =>
    isWithin(problem.origin, one.field.origin),
  )?.field;
  return cures[problem.check]?.({ validation, problem, name: problem.column, field, signal }) ?? [];
}
