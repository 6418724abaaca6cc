// What SQL's dialects print alike. A dialect spreads this table into its own, and overrides what differs.

import { type Call, type Comparison, isCall, literalValue, type TypedExpression, types } from '@schema-studio/schema';
import { argument } from '../expressions/inspect.ts';
import {
  type Code,
  code,
  type Dialect,
  infix,
  Precedence,
  type Printer,
  rulesFor,
  type Template,
} from '../expressions/print.ts';

export const comparisonSymbols: Readonly<Record<Comparison, string>> = {
  equal: '=',
  not_equal: '<>',
  less: '<',
  less_or_equal: '<=',
  greater: '>',
  greater_or_equal: '>=',
};

export const comparisons = Object.keys(comparisonSymbols) as Comparison[];

export const predicate = (text: string): Template => [text, Precedence.comparison];

/** A condition of these operations, or of a dialect's own. */
export function condition(operation: string, ...args: readonly TypedExpression[]): Call {
  return { kind: 'call', type: types.boolean, operation, args };
}

/** Leaves out the parts that are false or undefined. An AND inside an OR gets parentheses. */
export function connect(
  word: 'and' | 'or',
  given: readonly (TypedExpression | Code | false | undefined)[],
  printer: Printer,
): Code {
  const parts = given.flatMap((part) => (part ? [printer.print(part)] : []));
  if (parts.length < 2) return parts[0] ?? code(word === 'and' ? 'TRUE' : 'FALSE');
  const texts = parts.map((part) =>
    part.precedence === Precedence[word] ? part.text : printer.operand(part, Precedence.not),
  );
  return code(texts.join(` ${word.toUpperCase()} `), Precedence[word]);
}

export function between(value: TypedExpression | Code, min: Code, max: Code, printer: Printer): Code {
  return printer.fill(predicate(min.text === max.text ? '<0 = <1' : '<0 BETWEEN <1 AND <2'), value, min, max);
}

/** SQL has no empty list. */
export function membershipTemplate({ operation, args }: Call): Template {
  if (args.length > 1) return predicate(operation === 'in' ? '<0 IN (…)' : '<0 NOT IN (…)');
  return operation === 'in' ? 'CASE WHEN $0 IS NOT NULL THEN FALSE END' : 'TRUE';
}

function printCase({ args }: Call, printer: Printer): Code {
  const clauses = args.flatMap((arg, index) => {
    if (index < args.length - 1) return `${index % 2 === 0 ? 'WHEN' : 'THEN'} ${printer.print(arg).text}`;
    return literalValue(arg) === null ? [] : `ELSE ${printer.print(arg).text}`;
  });
  return code(`CASE ${clauses.join(' ')} END`);
}

export const standardOperators: Dialect['operations'] = {
  and: ({ args }, printer) => connect('and', args, printer),
  or: ({ args }, printer) => connect('or', args, printer),
  not: (call, printer) => {
    const negated = argument(call, 0);
    return isCall(negated, 'is_null')
      ? printer.print(condition('is_not_null', ...negated.args))
      : ['NOT $0', Precedence.not];
  },
  is_null: predicate('<0 IS NULL'),
  is_not_null: predicate('<0 IS NOT NULL'),
  is_true: predicate('$0 IS TRUE'),
  is_not_true: predicate('$0 IS NOT TRUE'),
  ...rulesFor(comparisons, (name) => infix(comparisonSymbols[name], Precedence.comparison)),
  in: membershipTemplate,
  not_in: membershipTemplate,
  case: printCase,
};

/** A function with any number of arguments. */
export const variadic =
  (name: string) =>
  ({ args }: Call, printer: Printer): Code =>
    code(`${name}(${printer.list(args)})`);
