import { type ColumnCheck, isScalar, type TypeName, type Value } from '@schema-studio/schema';
import { type Descriptor, isObject } from '../shared/descriptor.ts';
import { distinctItemsCheck, lengthChecks } from '../shared/keyword-checks.ts';
import type { Site } from '../shared/site.ts';
import { constantsIn, isNullSchema } from './gather.ts';

export function amongCheck(given: readonly Value[], wanted: boolean, site: Site): ColumnCheck[] {
  const values = given.filter((value) => value !== null);
  if (!values.every(isScalar)) {
    site.lose('enum', 'An enum of lists or objects is left out.');
    return [];
  }
  const [only] = values;
  if (only !== undefined && values.length === 1) return [{ check: wanted ? 'equal_to' : 'not_equal_to', value: only }];
  return [{ check: wanted ? 'isin' : 'notin', values }];
}

export function constantChecks(part: Descriptor, site: Site): ColumnCheck[] {
  const allowed = constantsIn(part).flatMap((values) => amongCheck(values, true, site));
  const not = part.at('not');
  if (!not.isGiven || isNullSchema(not)) return allowed;
  const forbidden = isObject(not.value) && not.keys().length === 1 ? constantsIn(not)[0] : undefined;
  if (!forbidden) site.lose('not', 'The keyword not is left out.');
  if (forbidden?.includes(null)) site.lose('not', 'That null is forbidden too is left out.');
  return forbidden ? [...allowed, ...amongCheck(forbidden, false, site)] : allowed;
}

export function listChecks(part: Descriptor, items: TypeName, site: Site): ColumnCheck[] {
  const lengths = lengthChecks('list_length', part.at('minItems').count(), part.at('maxItems').count());
  if (!part.at('uniqueItems').flag()) return lengths;
  if (!['list', 'map', 'struct'].includes(items)) return [...lengths, distinctItemsCheck];
  site.lose('uniqueItems', 'That no item may be repeated is left out.');
  return lengths;
}
