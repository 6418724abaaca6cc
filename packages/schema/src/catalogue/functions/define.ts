import { call, cast, constantOf } from '../../expression/build.ts';
import { type Expression, type Operation, types } from '../../expression/tree.ts';
import { faultOf, typedOperand } from '../../lowering/operand.ts';
import { SchemaError } from '../../schema-error.ts';
import type { TypeCategory } from '../../typed/categories.ts';
import { applyOperation, type Lower } from '../../typed/operation.ts';
import type { TypedExpression } from '../../typed/tree.ts';

/** Calls another function by its name. */
type CallFunction = (name: string, args: readonly TypedExpression[]) => TypedExpression;

export interface BuiltInFunction {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly group: 'Text' | 'Numbers' | 'Dates' | 'Lists' | 'Any type';
  /** As people read it: `round(number, digits?)`. */
  readonly signature: string;
  readonly description: string;
  readonly parameters: readonly Parameter[];
  /** The typed tree of a call, from arguments that fit `parameters`. */
  build(args: readonly TypedExpression[], callFunction: CallFunction): TypedExpression;
  /** Left out where the function is composed of other operations. */
  readonly lower?: Lower;
}

/** `any` is passed on as it is. A trailing `?` marks one that may be left out, and `…` one that may be repeated. */
export type Parameter = `${string}: ${TypeCategory | 'any'}${'' | '?' | '…'}`;

export const parameterCategory = (parameter: Parameter | undefined): TypeCategory | 'any' =>
  (/: (\w+)/.exec(parameter ?? '')?.[1] ?? 'any') as TypeCategory | 'any';

export type FunctionDefinition = Omit<BuiltInFunction, 'group'>;

/** A function that is composed of other operations. Every export that has those has it too. */
export function composedFunction(
  names: string,
  parameters: Parameter[],
  description: string,
  build: FunctionDefinition['build'],
): FunctionDefinition {
  const [name = '', ...aliases] = names.split(' ');
  const signature = `${name}(${parameters.map((parameter) => parameter.replace(/: \w+/, '')).join(', ')})`;
  return { name, aliases, signature, description, parameters, build };
}

/** A function with a lowering of its own. `check` takes the arguments whose types `parameters` leave open. */
export function primitiveFunction(
  names: string,
  parameters: Parameter[],
  description: string,
  lower: Lower,
  check: (args: readonly TypedExpression[]) => readonly TypedExpression[] = (args) => args,
): FunctionDefinition {
  const entry = composedFunction(
    names,
    parameters,
    description,
    (args): TypedExpression => applyOperation(entry.name, lower, check(args)),
  );
  return { ...entry, lower };
}

/** A primitive that adds no fault of its own. `body` gets a date as a timestamp. */
export const defineFunction = (
  names: string,
  parameters: Parameter[],
  description: string,
  body: (...values: Expression[]) => Expression,
): FunctionDefinition =>
  primitiveFunction(names, parameters, description, (operands) => {
    const values = operands.map(({ value }, index) =>
      parameterCategory(parameters[index]) === 'datetime' ? cast(value, types.timestamp) : value,
    );
    return typedOperand(body(...values), faultOf(operands));
  });

/** A function that is one operation of the low-level tree. */
export const operationFunction = (
  names: string,
  parameters: Parameter[],
  description: string,
  operation = names.split(' ')[0] as Operation,
): FunctionDefinition => defineFunction(names, parameters, description, (...values) => call(operation, ...values));

export function constantText(value: Expression | undefined, what: string): string {
  const constant = value && constantOf(value);
  if (typeof constant !== 'string')
    throw new SchemaError(`The ${what} must be a constant; it cannot come from a column.`);
  return constant;
}
