import { type ColumnCheck, isScalar, type TypeName, type Value } from '@schema-studio/schema';
import { type Descriptor, isObject } from '../shared/descriptor.ts';
import { distinctItemsCheck, lengthChecks } from '../shared/keyword-checks.ts';
import { notImported } from '../shared/loss.ts';
import type { LossReporter } from '../shared/loss-reporter.ts';
import { constantsIn, isNullSchema } from './resolve.ts';

export function amongCheck(given: readonly Value[], wanted: boolean, reporter: LossReporter): ColumnCheck[] {
  const values = given.filter((value) => value !== null);
  if (!values.every(isScalar)) {
    reporter.report('enum', notImported('an enum of lists or objects'));
    return [];
  }
  const [only] = values;
  if (only !== undefined && values.length === 1) return [{ check: wanted ? 'equal_to' : 'not_equal_to', value: only }];
  return [{ check: wanted ? 'isin' : 'notin', values }];
}

export function constantChecks(part: Descriptor, reporter: LossReporter): ColumnCheck[] {
  const allowed = constantsIn(part).flatMap((values) => amongCheck(values, true, reporter));
  const not = part.at('not');
  if (!not.isGiven || isNullSchema(not)) return allowed;
  const forbidden = isObject(not.value) && not.keys().length === 1 ? constantsIn(not)[0] : undefined;
  if (!forbidden) reporter.report('not', notImported('the keyword not'));
  if (forbidden?.includes(null)) reporter.report('not', notImported('the rule that forbids null'));
  return forbidden ? [...allowed, ...amongCheck(forbidden, false, reporter)] : allowed;
}

export function listChecks(part: Descriptor, items: TypeName, reporter: LossReporter): ColumnCheck[] {
  const lengths = lengthChecks('list_length', part.at('minItems').count(), part.at('maxItems').count());
  if (!part.at('uniqueItems').flag()) return lengths;
  if (!['list', 'map', 'struct'].includes(items)) return [...lengths, distinctItemsCheck];
  reporter.report('uniqueItems', notImported('the rule that items must be unique'));
  return lengths;
}
