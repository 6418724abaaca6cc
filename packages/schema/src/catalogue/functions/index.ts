import type { Lowering } from '../../language/lower.ts';
import type { Need, Operand } from '../../language/operand.ts';
import { Mistake, type Span } from '../../mistake.ts';
import { counted } from '../../wording.ts';
import { dateFunctions } from './dates.ts';
import type { BuiltInFunction } from './define.ts';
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

export function callFunction(
  entry: BuiltInFunction,
  given: readonly Operand[],
  spans: readonly Span[],
  lowering: Lowering,
): Operand {
  const { parameters, name } = entry;
  const least = parameters.filter((parameter) => !parameter.endsWith('?')).length;
  const most = parameters.at(-1)?.endsWith('…') ? Number.POSITIVE_INFINITY : parameters.length;
  if (given.length < least || given.length > most) {
    throw new Mistake(`${name} cannot take ${counted(given.length, 'argument')}: it is ${entry.signature}.`);
  }
  const operands = given.map((operand, index) => {
    const need = /: (\w+)/.exec(parameters[index] ?? '')?.[1] ?? 'any';
    return need === 'any' ? operand : lowering.need(operand, need as Need, name, spans[index]);
  });
  return entry.lower(operands, lowering);
}
