import { SchemaError, type Span } from '../../schema-error.ts';
import { coerce } from '../../typed/coerce.ts';
import type { TypedExpression } from '../../typed/tree.ts';
import { counted } from '../../wording.ts';
import { dateFunctions } from './dates.ts';
import { type BuiltInFunction, parameterCategory } from './define.ts';
import { generalFunctions } from './general.ts';
import { listFunctions } from './lists.ts';
import { numberFunctions } from './numbers.ts';
import { textFunctions } from './text.ts';

export type { BuiltInFunction };

const groups = {
  Text: textFunctions,
  Numbers: numberFunctions,
  Dates: dateFunctions,
  Lists: listFunctions,
  'Any type': generalFunctions,
} as const;

/** Every function that an expression may call. There is no way to reach another. */
export const builtInFunctions: readonly BuiltInFunction[] = Object.entries(groups).flatMap(([group, definitions]) =>
  definitions.map((definition) => ({ ...definition, group: group as BuiltInFunction['group'] })),
);

export function findFunction(name: string): BuiltInFunction | undefined {
  const wanted = name.toLowerCase();
  return builtInFunctions.find((entry) => entry.name === wanted || entry.aliases.includes(wanted));
}

/** Checks the arguments, and returns the call. `spans` are the arguments' positions in the user's text. */
export function callFunction(
  wanted: string,
  given: readonly TypedExpression[],
  spans: readonly Span[] = [],
): TypedExpression {
  const entry = findFunction(wanted);
  if (!entry) throw new Error(`The catalogue has no function ${wanted}.`);
  const { parameters, name } = entry;
  const least = parameters.filter((parameter) => !parameter.endsWith('?')).length;
  const most = parameters.at(-1)?.endsWith('…') ? Number.POSITIVE_INFINITY : parameters.length;
  if (given.length < least || given.length > most) {
    throw new SchemaError(`${name} cannot take ${counted(given.length, 'argument')}: it is ${entry.signature}.`);
  }
  const args = given.map((arg, index) => {
    const expected = parameterCategory(parameters[index]);
    return expected === 'any' ? arg : coerce(arg, expected, name, spans[index]);
  });
  return entry.build(args, callFunction);
}
