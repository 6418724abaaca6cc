import { translatePattern } from '@schema-studio/compile';
import {
  type ColumnCheck,
  columnCheckMessage,
  type Field,
  type Schema,
  type TableCheck,
  tableCheckMessage,
} from '@schema-studio/schema';
import { standardSearchOf } from '../shared/checks.ts';
import { defined } from '../shared/descriptor-import.ts';
import { jsonValue, mapAll } from '../shared/keywords.ts';
import type { LossTracker } from '../shared/loss-tracker.ts';

/** The engine of the custom rules that hold our own checks. */
export const engine = 'schema-studio';

export type Rule = Readonly<Record<string, unknown>>;

function columnMetric(check: ColumnCheck, field: Field): Rule | undefined {
  const invalid = (given: object): Rule => ({ metric: 'invalidValues', arguments: given, mustBe: 0 });
  if (field.type === 'any') return undefined;
  if (check.check === 'isin' || check.check === 'equal_to') {
    const validValues = mapAll('values' in check ? check.values : [check.value], (value) => jsonValue(value, field));
    return validValues?.length ? invalid({ validValues }) : undefined;
  }
  const given = standardSearchOf(check);
  const pattern = given && translatePattern(...given, 'ecmascript');
  return pattern ? invalid({ pattern }) : undefined;
}

function tableMetric(check: TableCheck, { columns }: Schema): Rule | undefined {
  const isDeclared = (name: string): boolean => columns.some((column) => column.name === name && !column.regex);
  if (check.check === 'unique' && check.columns.every(isDeclared) && (check.duplicates ?? 'all') === 'all') {
    return { metric: 'duplicateValues', arguments: { properties: check.columns }, mustBe: 0 };
  }
  if (check.check !== 'row_count') return undefined;
  const { min, max } = check;
  if (min === max) return { metric: 'rowCount', mustBe: min };
  if (min !== undefined && max !== undefined) return { metric: 'rowCount', mustBeBetween: [min, max] };
  return defined({ metric: 'rowCount', mustBeGreaterOrEqualTo: min, mustBeLessOrEqualTo: max });
}

/** A rule of the standard's library where there is one, and else a custom rule that holds the check itself. */
function rule(check: ColumnCheck | TableCheck, metric: Rule | undefined, sentence: string, tracker: LossTracker): Rule {
  const { name, message, severity, origin: _origin, ...implementation } = { origin: undefined, ...check };
  if (metric && check.where === undefined && check.ignore_nulls !== false) {
    tracker.markExported(check);
    return defined({ name, description: message, type: 'library', ...metric, severity });
  }
  tracker.markWeakened(
    check,
    'check',
    `The check ${check.check} (${sentence}) becomes a custom rule, which only Schema Studio runs.`,
  );
  return defined({
    name,
    description: sentence,
    type: 'custom',
    engine,
    implementation: defined({ ...implementation, message }),
    severity,
  });
}

export const columnRule = (check: ColumnCheck, field: Field, tracker: LossTracker): Rule =>
  rule(check, columnMetric(check, field), columnCheckMessage(check, field), tracker);

export const tableRule = (check: TableCheck, schema: Schema, tracker: LossTracker): Rule =>
  rule(check, tableMetric(check, schema), tableCheckMessage(check), tracker);
