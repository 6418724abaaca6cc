import type { NodeOf } from './printer.ts';

type Call = NodeOf<'call'>;
export type Spelling = (args: readonly string[], call: Call) => string;

export const named =
  (name: string): Spelling =>
  (args) =>
    `${name}(${args.join(', ')})`;
export const infix =
  (operator: string): Spelling =>
  (args) =>
    `(${args.join(` ${operator} `)})`;

export function constantIn(call: Call, index: number): string | undefined {
  const argument = call.args[index];
  return argument?.kind === 'literal' && typeof argument.value === 'string' ? argument.value : undefined;
}

/** The operations that every SQL spells alike. */
export const standardSpellings = {
  and: infix('AND'),
  or: infix('OR'),
  not: ([value = ''], { args: [inner] }) =>
    inner?.kind === 'call' && inner.operation === 'is_null' ? value.replace(/NULL\)$/, 'NOT NULL)') : `(NOT ${value})`,
  is_null: ([value]) => `(${value} IS NULL)`,
  coalesce: named('coalesce'),
  equal: infix('='),
  not_equal: infix('<>'),
  less: infix('<'),
  less_or_equal: infix('<='),
  greater: infix('>'),
  greater_or_equal: infix('>='),
  in: ([value, ...options]) => `(${value} IN (${options.join(', ')}))`,
} satisfies Record<string, Spelling>;
