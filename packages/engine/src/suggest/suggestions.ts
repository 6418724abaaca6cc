import { build, convertPart, keyOfPart } from '@schema-studio/schema';
import { locate } from '../profile/locate.ts';
import { rememberingScanner } from '../profile/remembered.ts';
import type { Suggestion } from '../results.ts';
import type { Validation } from '../validate/validation.ts';
import { declare } from './declare.ts';
import { columnOf, offerOn } from './editing.ts';
import { type Examined, examine } from './examined.ts';
import { isNearlyKey, repeatsOf, suggestKeys } from './keys.ts';
import { suggestOrderings } from './orderings.ts';
import { suggestChecks } from './suggest-checks.ts';
import { suggestType } from './suggest-type.ts';
import { evidence, nearlyHolds, nounOf } from './wording.ts';

function suggestFilled({ schema, spot, field, facts, isPerRow }: Examined): Suggestion[] {
  const isRequired = !('required' in field) || field.required;
  const empty = facts.empty + (isRequired ? facts.absent : 0);
  const total = facts.filled + facts.failed + empty;
  if (!field.nullable || field.default !== undefined || !nearlyHolds(empty, total)) return [];
  const offer = offerOn(schema, field, 'Must not be empty', (path) => [{ remove: [...path, 'nullable'] }]);
  return [{ ...offer, column: spot.name, evidence: evidence('filled', empty, total, isPerRow ? 'row' : 'value') }];
}

async function suggestUnique({ schema, scanner, spot, field, sample, facts }: Examined): Promise<Suggestion[]> {
  const column = columnOf(schema, field);
  const isKeyed = schema.checks.some((check) => check.check === 'unique' && check.columns.join() === spot.name);
  const repeats = sample.filter(({ count }) => count > 1).length > sample.length / 10;
  if (column !== field || column.unique || isKeyed || repeats || !/^(string|int|date)/.test(field.type)) return [];
  const key = build.when(spot.exists, keyOfPart(convertPart(spot.cell, field)));
  const { total, repeated } = await repeatsOf(scanner, [key]);
  if (!isNearlyKey(repeated, total)) return [];
  const offer = offerOn(schema, field, 'Must be unique', (path) => [{ set: [...path, 'unique'], value: true }]);
  const said = evidence('unique', repeated, total, facts.empty + facts.absent + facts.failed > 0 ? 'value' : 'row');
  return [{ ...offer, column: spot.name, evidence: said }];
}

/** What holds or nearly holds, and is not yet in the schema. `name` is as problems give it; null for the table. */
export async function suggestionsFor(
  validation: Validation,
  name: string | null,
  signal?: AbortSignal,
): Promise<Suggestion[]> {
  if (name === null) {
    const scanner = rememberingScanner(validation.database, validation.frame, signal);
    return [...(await suggestOrderings(validation, scanner)), ...(await suggestKeys(validation, scanner))];
  }
  const located = locate(validation, name);
  if (!located) return [];
  if (!located.isDeclared) {
    return (await declare(validation, name, signal)).map(({ declared, ...offer }) => ({
      ...offer,
      column: name,
      evidence: `Every value is ${declared.type === 'any' ? 'kept as it is' : nounOf(declared)}${declared.nullable ? ', or empty' : ''}.`,
    }));
  }
  // A pattern stands for several columns, and what holds of one says nothing of the others.
  if (columnOf(validation.schema, located.field).regex) return [];
  const examined = await examine(validation, located, signal);
  const types = await suggestType(examined);
  // Checks on text would stand in the way of the better type.
  const checks = types.length > 0 && located.field.type === 'string' ? [] : await suggestChecks(examined);
  return [...types, ...suggestFilled(examined), ...(await suggestUnique(examined)), ...checks];
}
