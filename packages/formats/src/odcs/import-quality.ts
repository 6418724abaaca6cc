import {
  type CheckSettings,
  type ColumnCheck,
  isNumeric,
  isScalar,
  type Scalar,
  type TableCheck,
  toNumber,
} from '@schema-studio/schema';
import { type Descriptor, isObject } from '../shared/descriptor.ts';
import { defined } from '../shared/descriptor-import.ts';
import { patternFrom } from '../shared/imported-patterns.ts';
import { searchCheck } from '../shared/keyword-checks.ts';
import { notImported } from '../shared/loss.ts';
import type { LossReporter } from '../shared/loss-reporter.ts';
import { engine } from './export-quality.ts';

/** Version 3.0 has `rule`, with other names. */
function metricOf(rule: Descriptor): string | undefined {
  const name = rule.at('metric').text() ?? rule.at('rule').text();
  return (
    { nullCount: 'nullValues', duplicateCount: 'duplicateValues', validValues: 'invalidValues' }[name ?? ''] ?? name
  );
}

function numberAt(rule: Descriptor, key: string): number | undefined {
  const { value } = rule.at(key);
  return isNumeric(value) ? toNumber(value) : undefined;
}

/** The whole numbers that the rule allows its metric to be. Undefined where it counts in per cent, or gives no range. */
function rangeOf(rule: Descriptor): { min?: number; max?: number } | undefined {
  const [from, to] = rule
    .at('mustBeBetween')
    .items()
    .map((item) => toNumber(item.scalar() ?? ''));
  const [exact, above, below] = ['mustBe', 'mustBeGreaterThan', 'mustBeLessThan'].map((key) => numberAt(rule, key));
  const min =
    exact ?? from ?? numberAt(rule, 'mustBeGreaterOrEqualTo') ?? (above === undefined ? above : Math.floor(above) + 1);
  const max =
    exact ?? to ?? numberAt(rule, 'mustBeLessOrEqualTo') ?? (below === undefined ? below : Math.ceil(below) - 1);
  const isShare = rule.at('unit').text() === 'percent' && (below !== undefined || max !== 0);
  return isShare || (min ?? max) === undefined ? undefined : defined({ min, max });
}

function columnChecksOf(rule: Descriptor): ColumnCheck[] {
  const [metric, given] = [metricOf(rule), rule.at('arguments')];
  const listed = (list: Descriptor): Scalar[] => list.items().flatMap(({ value }) => (isScalar(value) ? [value] : []));
  if (rule.has('validValues')) return [{ check: 'isin', values: listed(rule.at('validValues')) }];
  if (rangeOf(rule)?.max !== 0) return [];
  const present: ColumnCheck = { check: 'expr', expr: '$value IS NOT NULL', ignore_nulls: false };
  if (metric === 'nullValues') return [present];
  if (metric === 'missingValues') {
    const values = listed(given.at('missingValues'));
    const hasNull = values.length === 0 || values.length < given.at('missingValues').items().length;
    return values.length === 0 ? [present] : [{ check: 'notin', values, ignore_nulls: !hasNull }];
  }
  if (metric !== 'invalidValues') return [];
  const pattern = given.at('pattern').text();
  return [
    ...(given.has('validValues')
      ? [{ check: 'isin', values: listed(given.at('validValues')) } satisfies ColumnCheck]
      : []),
    ...(pattern === undefined ? [] : [searchCheck(patternFrom('ecmascript', pattern))]),
  ];
}

function tableChecksOf(rule: Descriptor): TableCheck[] {
  const [metric, range] = [metricOf(rule), rangeOf(rule)];
  if (metric === 'rowCount' && range) return [{ check: 'row_count', ...range }];
  const columns = metric === 'duplicateValues' ? rule.at('arguments').at('properties').texts() : [];
  return columns.length > 0 && range?.max === 0 ? [{ check: 'unique', columns }] : [];
}

function checksOf<Check extends CheckSettings>(
  rules: readonly Descriptor[],
  read: (rule: Descriptor) => Check[],
  reporter: LossReporter,
): Check[] {
  return rules.flatMap((rule) => {
    const [name, type, description] = ['name', 'type', 'description'].map((key) => rule.at(key).text());
    const severity = /^(warn|info)/i.test(rule.at('severity').text() ?? '') ? 'warning' : undefined;
    const own = rule.at('engine').value === engine ? rule.at('implementation').value : undefined;
    // Our own check is validated with the rest of the document.
    const checks = isObject(own)
      ? [own as unknown as Check]
      : read(rule).map((check) => ({ ...check, message: description }));
    const label = name ?? description ?? metricOf(rule) ?? 'without a name';
    if (checks.length === 0)
      reporter.report('quality', notImported(`the ${type ?? 'library'} quality rule "${label}"`));
    else reporter.reportUnreadMetadata(rule, 'quality rule');
    return checks.map((check) => defined({ ...check, name, severity }));
  });
}

/** A rule that allows no null or no duplicate becomes `nullable` or `unique` on the column. */
export function readColumnQuality(
  quality: Descriptor,
  reporter: LossReporter,
): { checks: ColumnCheck[]; filled: boolean; unique: boolean } {
  const forbids = (rule: Descriptor, metric: string): boolean =>
    metricOf(rule) === metric && rangeOf(rule)?.max === 0 && !/^(warn|info)/i.test(rule.at('severity').text() ?? '');
  const rules = quality.items();
  const [filled = [], unique = []] = ['nullValues', 'duplicateValues'].map((metric) =>
    rules.filter((rule) => forbids(rule, metric)),
  );
  for (const rule of [...filled, ...unique]) {
    rule.at('type');
    reporter.reportUnreadMetadata(rule, 'quality rule');
  }
  const others = rules.filter((rule) => !filled.includes(rule) && !unique.includes(rule));
  return { checks: checksOf(others, columnChecksOf, reporter), filled: filled.length > 0, unique: unique.length > 0 };
}

export const readTableQuality = (quality: Descriptor, reporter: LossReporter): TableCheck[] =>
  checksOf(quality.items(), tableChecksOf, reporter);
