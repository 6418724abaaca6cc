// Checks as refinements: each is lowered as the engine lowers it, and printed by the TypeScript dialect.
import { typescript } from '@schema-studio/compile';
import {
  build,
  type Column,
  type ColumnCheck,
  columnCheckMessage,
  declaredScope,
  type Expression,
  type Field,
  type LoweredCheck,
  lowerColumnCheck,
  lowerTableCheck,
  type Part,
  type Schema,
  type Scope,
  type TableCheck,
  tableCheckMessage,
  types,
} from '@schema-studio/schema';
import type { LossTracker } from '../shared/loss-tracker.ts';
import { type Access, accessTo, inside, isOptional, keyPartAt, partAt } from './parts.ts';

const { arrowTo, enclose, input, invoke, quote, Unprintable } = typescript;
const { and, FALSE, not, or } = build;

/** One step from the row towards a value. */
export type Step = { readonly key: Column } | { readonly each: 'items' | 'keys' | 'values'; readonly field: Field };

export interface WriteContext {
  readonly schema: Schema;
  readonly program: typescript.Program;
  readonly tracker: LossTracker;
  /** The refinements of the whole row. */
  readonly ofRow: string[];
}

const row: Access = { code: 'row', mayBeNull: false, mayBeAbsent: false };

function scopeOf(schema: Schema, seen?: () => void): Scope {
  return declaredScope(schema, (column) => {
    if (column.regex) throw new Unprintable('it needs a column that only a pattern declares');
    seen?.();
    return partAt(inside(row, column), column);
  });
}

function passing({ tests, applies, cannotEvaluate }: LoweredCheck): Expression {
  const passes = tests.flatMap((test) => (test.kind === 'row' ? [test.passes] : []));
  return and(not(cannotEvaluate), or(not(applies), and(...passes)));
}

const errorOf = ({ name, message }: ColumnCheck | TableCheck, sentence: string): string =>
  quote(name === undefined || message !== undefined ? sentence : `${name}: ${sentence}`);

/** Runs `print`, and accounts for the check. */
function attempt<Result>(
  check: ColumnCheck | TableCheck,
  sentence: string,
  tracker: LossTracker,
  print: () => Result,
): Result | undefined {
  try {
    if (check.severity === 'warning') throw new Unprintable('Zod has no warnings');
    const result = print();
    tracker.markExported(check);
    return result;
  } catch (error) {
    if (!(error instanceof Unprintable)) throw error;
    tracker.markDropped(check, 'check', `the check ${check.check} (${sentence}), since ${error.message}`);
    return undefined;
  }
}

const isKeys = (step: Step | undefined): boolean => step !== undefined && 'each' in step && step.each === 'keys';

const partFor = (access: Access, field: Field, steps: readonly Step[]): Part =>
  isKeys(steps.at(-1)) ? keyPartAt(access.code, field) : partAt(access, field);

/** A function of the row that tests every value at the end of these steps. */
function forEvery(
  steps: readonly Step[],
  conditionFor: (access: Access) => Expression,
  { program }: WriteContext,
): string {
  const walk = (start: Access, rest: readonly Step[], depth: number): string => {
    let [access, skipped] = [start, FALSE];
    for (const [index, step] of rest.entries()) {
      const mayBeMissing = access.mayBeNull || access.mayBeAbsent;
      if ('key' in step) {
        const outer = access.code;
        access = inside(access, step.key);
        const absence = isOptional(step.key) ? `${access.code} === undefined` : mayBeMissing && `${outer} == null`;
        skipped = absence ? input(`(${absence})`, types.boolean, true) : FALSE;
        continue;
      }
      const whole = mayBeMissing ? `${access.code} ?? {}` : access.code;
      const all = step.each === 'items' ? `${access.code}${mayBeMissing ? '?' : ''}` : `Object.${step.each}(${whole})`;
      const inner = walk(accessTo(`entry${depth > 1 ? depth : ''}`, step.field), rest.slice(index + 1), depth + 1);
      const every = invoke(`${all}.every`, inner);
      return arrowTo(`(${start.code})`, step.each === 'items' && mayBeMissing ? `${every} ?? true` : every);
    }
    return program.test(`(${start.code})`, or(skipped, conditionFor(access)));
  };
  return walk(row, steps, 1);
}

/**
 * The refinement of a value, for a check that needs nothing else. One that looks at other columns goes to the row.
 * `value` is how the refinement gets its value.
 */
export function refineValue(
  check: ColumnCheck,
  field: Field,
  value: Access,
  steps: readonly Step[],
  context: WriteContext,
): string[] {
  const { schema, program, tracker, ofRow } = context;
  const sentence = columnCheckMessage(check, field);
  const printed = attempt(check, sentence, tracker, () => {
    let needsRow = false;
    const scope = scopeOf(schema, () => {
      needsRow = true;
    });
    const conditionFor = (access: Access): Expression =>
      passing(lowerColumnCheck(check, partFor(access, field, steps), scope));
    const alone = conditionFor(value);
    if (!needsRow) return [invoke('.refine', program.test(`(${value.code})`, alone), errorOf(check, sentence))];
    if (steps.some((step) => 'key' in step && step.key.regex))
      throw new Unprintable('it joins a column that a pattern names with others');
    const firstList = steps.findIndex((step) => 'each' in step);
    const path = steps
      .slice(0, firstList < 0 ? undefined : firstList)
      .flatMap((step) => ('key' in step ? quote(step.key.name) : []));
    const settings = enclose('{', [`path: [${path.join(', ')}]`, `error: ${errorOf(check, sentence)}`], '}');
    ofRow.push(invoke('.refine', forEvery(steps, conditionFor, context), settings));
    return [];
  });
  if (printed && check.check === 'unique_values_eq')
    tracker.markWeakened(
      check,
      'check',
      'Other values are refused, but one record cannot show that each value occurs.',
    );
  return printed ?? [];
}

export function refineRow(check: TableCheck, { schema, program, tracker, ofRow }: WriteContext): void {
  const sentence = tableCheckMessage(check);
  attempt(check, sentence, tracker, () => {
    const lowered = lowerTableCheck(check, scopeOf(schema));
    if (lowered.tests.some(({ kind }) => kind !== 'row')) throw new Unprintable('it needs the whole table');
    ofRow.push(invoke('.refine', program.test('(row)', passing(lowered)), errorOf(check, sentence)));
  });
}
