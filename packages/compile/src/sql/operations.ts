import type { NodeOf } from './printer.ts';

type Call = NodeOf<'call'>;
export type OperationPrinter = (args: readonly string[], call: Call) => string;

export const functionCall =
  (name: string): OperationPrinter =>
  (args) =>
    `${name}(${args.join(', ')})`;
export const infix =
  (operator: string): OperationPrinter =>
  (args) =>
    `(${args.join(` ${operator} `)})`;

export function constantIn(call: Call, index: number): string | undefined {
  const argument = call.args[index];
  return argument?.kind === 'literal' && typeof argument.value === 'string' ? argument.value : undefined;
}

/** The operations whose SQL is the same in every dialect. */
export const standardOperations = {
  and: infix('AND'),
  or: infix('OR'),
  not: ([value = ''], { args: [inner] }) =>
    inner?.kind === 'call' && inner.operation === 'is_null' ? value.replace(/NULL\)$/, 'NOT NULL)') : `(NOT ${value})`,
  is_null: ([value]) => `(${value} IS NULL)`,
  coalesce: functionCall('coalesce'),
  equal: infix('='),
  not_equal: infix('<>'),
  less: infix('<'),
  less_or_equal: infix('<='),
  greater: infix('>'),
  greater_or_equal: infix('>='),
  in: ([value, ...options]) => `(${value} IN (${options.join(', ')}))`,
} satisfies Record<string, OperationPrinter>;
