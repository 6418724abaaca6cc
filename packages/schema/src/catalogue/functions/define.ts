import { call, constantOf } from '../../expression/build.ts';
import type { Expression, Operation } from '../../expression/tree.ts';
import type { Lowering } from '../../language/lower.ts';
import { faultOf, known, type Need, type Operand } from '../../language/operand.ts';
import { Mistake } from '../../mistake.ts';

export interface BuiltInFunction {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly group: 'Text' | 'Numbers' | 'Dates' | 'Lists' | 'Any type';
  /** As people read it: `round(number, digits?)`. */
  readonly signature: string;
  readonly description: string;
  readonly parameters: readonly Parameter[];
  lower(operands: readonly Operand[], lowering: Lowering): Operand;
}

/** `any` is passed on as it is. A trailing `?` marks one that may be left out, and `…` one that may be repeated. */
export type Parameter = `${string}: ${Need | 'any'}${'' | '?' | '…'}`;

type Body = (...values: Expression[]) => Expression;

export type Definition = Omit<BuiltInFunction, 'group'>;

export function special(
  names: string,
  parameters: Parameter[],
  description: string,
  lower: BuiltInFunction['lower'],
): Definition {
  const [name = '', ...aliases] = names.split(' ');
  const signature = `${name}(${parameters.map((parameter) => parameter.replace(/: \w+/, '')).join(', ')})`;
  return { name, aliases, signature, description, parameters, lower };
}

export const define = (names: string, parameters: Parameter[], description: string, body: Body): Definition =>
  special(names, parameters, description, (operands) =>
    known(body(...operands.map(({ value }) => value)), faultOf(operands)),
  );

/** A function that is one of the tree's operations. */
export const direct = (
  names: string,
  parameters: Parameter[],
  description: string,
  operation = names.split(' ')[0] as Operation,
): Definition => define(names, parameters, description, (...values) => call(operation, ...values));

export function written(value: Expression | undefined, what: string): string {
  const constant = value && constantOf(value);
  if (typeof constant !== 'string') throw new Mistake(`The ${what} must be written out; it cannot come from a column.`);
  return constant;
}
