import { build, convertPart, keyOfPart } from '@schema-studio/schema';
import { cachingScanner } from '../profile/caching-scanner.ts';
import { locate } from '../profile/locate.ts';
import type { Suggestion } from '../results.ts';
import type { Validation } from '../validate/validation.ts';
import { declare } from './declare.ts';
import { columnOf, quickFixOn } from './editing.ts';
import { isNearlyKey, repeatsOf, suggestKeys } from './keys.ts';
import { suggestOrderings } from './orderings.ts';
import { type SampledField, sampleField } from './sampled-field.ts';
import { suggestChecks } from './suggest-checks.ts';
import { suggestType } from './suggest-type.ts';
import { evidence, nearlyHolds, nounOf } from './wording.ts';

function suggestFilled({ schema, ref, field, stats, isPerRow }: SampledField): Suggestion[] {
  const isRequired = !('required' in field) || field.required;
  const empty = stats.empty + (isRequired ? stats.absent : 0);
  const total = stats.filled + stats.failed + empty;
  if (!field.nullable || field.default !== undefined || !nearlyHolds(empty, total)) return [];
  const fix = quickFixOn(schema, field, 'Must not be empty', (path) => [{ remove: [...path, 'nullable'] }]);
  return [{ ...fix, column: ref.name, evidence: evidence('filled', empty, total, isPerRow ? 'row' : 'value') }];
}

async function suggestUnique({ schema, scanner, ref, field, sample, stats }: SampledField): Promise<Suggestion[]> {
  const column = columnOf(schema, field);
  const isKeyed = schema.checks.some((check) => check.check === 'unique' && check.columns.join() === ref.name);
  const repeats = sample.filter(({ count }) => count > 1).length > sample.length / 10;
  if (column !== field || column.unique || isKeyed || repeats || !/^(string|int|date)/.test(field.type)) return [];
  const key = build.when(ref.exists, keyOfPart(convertPart(ref.cell, field)));
  const { total, repeated } = await repeatsOf(scanner, [key]);
  if (!isNearlyKey(repeated, total)) return [];
  const fix = quickFixOn(schema, field, 'Must be unique', (path) => [{ set: [...path, 'unique'], value: true }]);
  const summary = evidence('unique', repeated, total, stats.empty + stats.absent + stats.failed > 0 ? 'value' : 'row');
  return [{ ...fix, column: ref.name, evidence: summary }];
}

/** What holds or nearly holds, and is not yet in the schema. `name` is as problems give it; null for the table. */
export async function suggestionsFor(
  validation: Validation,
  name: string | null,
  signal?: AbortSignal,
): Promise<Suggestion[]> {
  if (name === null) {
    const scanner = cachingScanner(validation.database, validation.frame, signal);
    return [...(await suggestOrderings(validation, scanner)), ...(await suggestKeys(validation, scanner))];
  }
  const located = locate(validation, name);
  if (!located) return [];
  if (!located.isDeclared) {
    return (await declare(validation, name, signal)).map(({ declared, ...fix }) => ({
      ...fix,
      column: name,
      evidence: `Every value is ${declared.type === 'any' ? 'kept as it is' : nounOf(declared)}${declared.nullable ? ', or empty' : ''}.`,
    }));
  }
  // A pattern matches several columns, and what holds for one may not hold for the others.
  if (columnOf(validation.schema, located.field).regex) return [];
  const sampled = await sampleField(validation, located, signal);
  const types = await suggestType(sampled);
  // Text checks would block the change to the better type.
  const checks = types.length > 0 && located.field.type === 'string' ? [] : await suggestChecks(sampled);
  return [...types, ...suggestFilled(sampled), ...(await suggestUnique(sampled)), ...checks];
}
