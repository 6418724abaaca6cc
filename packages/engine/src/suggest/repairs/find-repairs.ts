import { counted, familyOf } from '@schema-studio/schema';
import type { Problem } from '../../results.ts';
import { RowSet } from '../../validate/row-set.ts';
import type { Validation } from '../../validate/validation.ts';
import { dateFormats, timeOfDay } from './date-repairs.ts';
import { digitLookalikes, numberNotations, numberUnits } from './number-repairs.ts';
import type { Proposer } from './proposer.ts';
import type { Candidate, Target } from './repair.ts';
import { invisibleCharacters, leadingZeros, letterCase, spaces, variants } from './text-repairs.ts';
import { describeBroken, type Trial, tryRepair, without } from './trial.ts';
import { type FilledValueCount, targetNamed, textsOf } from './values.ts';
import { booleanWords, nullWords, unreadableValues } from './word-repairs.ts';

export interface TestedRepair {
  readonly candidate: Candidate;
  readonly trial: Trial;
  /** A repair without any is sure. */
  readonly cautions: readonly string[];
}

export interface FoundRepairs {
  readonly target: Target;
  readonly repairs: readonly TestedRepair[];
  /** The rows that no repair fixes, other than by discarding their values. */
  readonly unrepaired: RowSet;
}

const maxFailingValues = 1_000;
const maxPassingValues = 5_000;

/** The checks that another spelling of a text does not answer. */
const structuralChecks = new Set(['type', 'nullable', 'unique', 'transform']);

/** General rules come first, since they also repair next month's values. */
function proposersFor({ check }: Problem, { field }: Target): Proposer[] {
  // Any change gets a value off a list of forbidden ones, so only a change to a known value counts.
  if (field.type === 'string' && check === 'notin') return [variants, nullWords];
  if (field.type === 'string')
    return structuralChecks.has(check)
      ? []
      : [invisibleCharacters, spaces, letterCase, variants, nullWords, leadingZeros];
  if (check !== 'type') return [];
  const family = familyOf(field);
  const ofFamily = [
    ...(family === 'number' ? [numberNotations, numberUnits, digitLookalikes] : []),
    ...(family === 'datetime' || family === 'time' ? [dateFormats, timeOfDay, digitLookalikes] : []),
    ...(family === 'boolean' ? [booleanWords] : []),
  ];
  return [nullWords, invisibleCharacters, ...ofFamily, unreadableValues];
}

/** What a repair does beyond fixing its rows. A value that has an error is not written, so a change to it is none. */
export function cautionsOf(validation: Validation, { name }: Target, trial: Trial): string[] {
  const withErrors = validation.run.violations.flatMap(({ problem, rows }) =>
    rows && problem.column === name && problem.severity === 'error' ? [rows] : [],
  );
  const { size } = without(trial.changed, RowSet.union(trial.changed.length, [trial.fixed, ...withErrors]));
  return [
    ...(size > 0 ? [`It also changes ${counted(size, 'other row')}.`] : []),
    ...describeBroken(trial),
    ...trial.sideEffects,
  ];
}

/** Undefined where the problem is not one of single values. With `onlySure`, guesses are not tried. */
export async function findRepairs(
  validation: Validation,
  problem: Problem,
  { onlySure = false, signal }: { readonly onlySure?: boolean; readonly signal: AbortSignal | undefined },
): Promise<FoundRepairs | undefined> {
  const { id, column, unit, inSource } = problem;
  const target = column !== null && unit === 'rows' && !inSource ? targetNamed(validation, column) : undefined;
  if (!target) return undefined;
  const repairs: TestedRepair[] = [];
  const rivals: TestedRepair[] = [];
  let unrepaired = validation.rowsOf({ rows: 'all', problem: id });
  let values: FilledValueCount[] | undefined;
  const failing = new Set<string>();
  const passingValues = async (): Promise<FilledValueCount[]> =>
    (await textsOf(validation, target, { limit: maxPassingValues, signal })).filter(({ value }) => !failing.has(value));

  for (const propose of proposersFor(problem, target)) {
    if (unrepaired.size === 0) break;
    values ??= await textsOf(validation, target, { rows: unrepaired, limit: maxFailingValues, signal });
    for (const { value } of values) failing.add(value);
    // Two guesses at the same rows are both offered; a guess at what a sure repair fixes is not.
    let open = unrepaired;
    for (const candidate of await propose({ field: target.field, values, passingValues })) {
      if (onlySure && candidate.caution) continue;
      const trial = await tryRepair(validation, target, candidate, [id], signal);
      if (!trial) continue;
      if (trial.fixed.intersection(open).size === 0) {
        // The order that fails a check may still be the one that was meant.
        const { size } = trial.failingOtherwise.intersection(open);
        if (!candidate.hasRival || size === 0) continue;
        const fails = `${counted(size, 'row')} then ${size === 1 ? 'fails' : 'fail'} another check.`;
        rivals.push({
          candidate,
          trial,
          cautions: [candidate.caution ?? [], fails, describeBroken(trial), trial.sideEffects].flat(),
        });
        continue;
      }
      const cautions = [...(candidate.caution ? [candidate.caution] : []), ...cautionsOf(validation, target, trial)];
      repairs.push({ candidate, trial, cautions });
      if (!candidate.caution) open = without(open, trial.fixed);
      if (propose === unreadableValues) continue;
      unrepaired = without(unrepaired, trial.fixed);
      values = undefined;
    }
  }
  return { target, repairs: [...repairs, ...rivals], unrepaired };
}
