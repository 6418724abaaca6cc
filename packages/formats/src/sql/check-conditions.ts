// A check as the condition of a CHECK constraint, in the typed tree. A CHECK passes when its condition is null.
import {
  type CheckSettings,
  type ColumnCheck,
  declaredSymbols,
  type FieldReference,
  isCall,
  isSameExpression,
  type ResolvedCheck,
  resolveColumnCheck,
  resolveTableCheck,
  type Schema,
  type TableCheck,
  type TypedExpression,
} from '@schema-studio/schema';
import { unprintable } from '../shared/unprintable.ts';
import { condition } from './operators.ts';

export interface CheckCondition {
  readonly condition: TypedExpression;
  /** Whether the check also has a test on the whole column, which no CHECK can express. */
  readonly isPartial: boolean;
}

/** What a row must meet. */
function rowConditionOf({ tests }: ResolvedCheck): TypedExpression {
  const [first, ...rest] = tests.flatMap((test) => (test.kind === 'row' ? [test.passes] : []));
  return first && rest.length > 0 ? condition('and', first, ...rest) : (first ?? unprintable());
}

const nullTolerant = ['is_null', 'not_distinct', 'case', 'coalesce', 'least', 'greatest', 'concat', 'list'];

/** Whether the expression is sure to be null where the value is. */
function propagatesNull(node: TypedExpression, value: FieldReference): boolean {
  if (node.kind !== 'call') return isSameExpression(node, value);
  const isNull = (arg: TypedExpression): boolean => propagatesNull(arg, value);
  if (node.operation === 'and' || node.operation === 'or') return node.args.every(isNull);
  return !nullTolerant.includes(node.operation) && node.args.slice(0, isCall(node, 'in') ? 1 : undefined).some(isNull);
}

function conditionOf(
  check: CheckSettings & { check: string },
  resolved: ResolvedCheck,
  value?: FieldReference,
): CheckCondition {
  const passes = rowConditionOf(resolved);
  const rejectsNull = check.ignore_nulls === false;
  const passesNullByItself = value && check.check !== 'expr' && propagatesNull(passes, value);
  const parts = [
    rejectsNull && value?.of?.nullable && condition('is_null', value.of),
    resolved.where && condition('is_not_true', resolved.where),
    !rejectsNull && value?.nullable && !passesNullByItself && condition('is_null', value),
    rejectsNull && (!passesNullByItself || value.nullable) ? condition('is_true', passes) : passes,
  ].filter((part) => typeof part === 'object');
  return { condition: condition('or', ...parts), isPartial: resolved.tests.some(({ kind }) => kind !== 'row') };
}

export const columnCondition = (check: ColumnCheck, value: FieldReference, schema: Schema): CheckCondition =>
  conditionOf(check, resolveColumnCheck(check, value, declaredSymbols(schema, value)), value);

/** Unprintable for a check that is not about single rows. */
export const tableCondition = (check: TableCheck, schema: Schema): CheckCondition =>
  conditionOf(check, resolveTableCheck(check, declaredSymbols(schema)));
