// The operators that mean something else in PostgreSQL than in our expressions.

import { translatePattern } from '@schema-studio/compile';
import {
  build,
  type Call,
  type Comparison,
  isCall,
  literalValue,
  someNode,
  type TypedExpression,
  typed,
} from '@schema-studio/schema';
import { argument, isValue, rangeIn, searchIn, searchOperations } from '../expressions/inspect.ts';
import {
  type Code,
  code,
  type Dialect,
  infix,
  Precedence,
  type Printer,
  type PrintRule,
  rulesFor,
} from '../expressions/print.ts';
import { assertPrintable, unprintable } from '../shared/unprintable.ts';
import {
  between,
  comparisonSymbols,
  comparisons,
  condition,
  connect,
  membershipTemplate,
  predicate,
  standardOperators,
} from '../sql/operators.ts';
import { quoteText } from './text.ts';
import { comparedLiteral, needsConversion, stored } from './values.ts';

export const mayBeNan = (node: TypedExpression): boolean =>
  node.type.name === 'float' && someNode(node, (inner) => 'field' in inner && inner.type.name === 'float');

const notNan = (value: TypedExpression, printer: Printer): Code | undefined =>
  mayBeNan(value) ? printer.fill(predicate("<0 <> 'NaN'"), stored(value)) : undefined;

const asCompared = (value: TypedExpression): TypedExpression => (needsConversion(value) ? stored(value) : value);

/** Stored values are compared as they are, where both sides allow it. */
function sides(left: TypedExpression, right: TypedExpression, printer: Printer): (TypedExpression | Code)[] {
  const side = (one: TypedExpression, other: TypedExpression): TypedExpression | Code => {
    if (isValue(one)) return comparedLiteral(one, other, printer);
    return isValue(other) || needsConversion(other) ? asCompared(one) : one;
  };
  return [side(left, right), side(right, left)];
}

/** PostgreSQL sorts text by a locale, and our expressions by code point. */
function compareWithoutNanGuard(call: Call, printer: Printer): Code {
  const [left, right] = [argument(call, 0), argument(call, 1)];
  const isTextOrder = /less|greater/.test(call.operation) && left.type.name === 'string';
  const template = `<0 ${comparisonSymbols[call.operation as Comparison]} ${isTextOrder ? '$1 COLLATE "C"' : '<1'}`;
  return printer.fill(predicate(template), ...sides(left, right, printer));
}

/** PostgreSQL sorts NaN above every number, where ours fails every comparison. */
function compare(call: Call, printer: Printer): Code {
  const [left, right, { operation }] = [argument(call, 0), argument(call, 1), call];
  const guard = (side: TypedExpression, other: TypedExpression): Code | undefined => {
    const isNeverNull = isValue(other) || ('field' in other && !other.field.nullable && !other.of);
    return mayBeNan(side)
      ? connect('or', [notNan(side, printer), !isNeverNull && condition('is_null', other)], printer)
      : undefined;
  };
  const guardsLeft = /greater|not/.test(operation) || (operation === 'equal' && mayBeNan(right));
  const guards = [guardsLeft && guard(left, right), /less|not/.test(operation) && guard(right, left)];
  return connect('and', [compareWithoutNanGuard(call, printer), ...guards], printer);
}

function conjunction({ args }: Call, printer: Printer): Code {
  const range = rangeIn(args);
  if (!range || !isValue(range.min) || !isValue(range.max)) return connect('and', args, printer);
  const { value, min, max, includesMin, includesMax } = range;
  // An upper bound keeps NaN out by itself.
  const bounds = (): Code[] => args.map((bound) => compareWithoutNanGuard(bound as Call, printer));
  if (!includesMin || !includesMax || value.type.name === 'string') return connect('and', bounds(), printer);
  return between(
    asCompared(value),
    comparedLiteral(min, value, printer),
    comparedLiteral(max, value, printer),
    printer,
  );
}

function membership(call: Call, printer: Printer): Code {
  const [value, options] = [argument(call, 0), call.args.slice(1)];
  if (!options.every(isValue))
    return printer.print(condition('or', ...options.map((option) => condition('equal', value, option))));
  const guard = call.operation === 'not_in' && notNan(value, printer);
  if (guard && options.length === 0) return guard;
  const literals = options.map((option) => comparedLiteral(option, value, printer));
  return connect('and', [printer.fill(membershipTemplate(call), asCompared(value), ...literals), guard], printer);
}

const search: PrintRule = (call, printer) => {
  const pattern = translatePattern(...(searchIn(call) ?? unprintable()), 'postgres') ?? unprintable();
  return printer.fill(infix('~', Precedence.bitwiseOr), argument(call, 0), code(quoteText(pattern)));
};

const like: PrintRule = (call, printer) => {
  // Before any character but these three, our backslash is a literal character.
  const pattern = String(literalValue(call.args[1])).replace(/\\[%_\\]?/g, (found) =>
    found.length > 1 ? found : '\\\\',
  );
  return printer.fill(predicate(`<0 ${call.operation.toUpperCase()} <1`), argument(call, 0), typed.text(pattern));
};

export const asDouble = (value: TypedExpression, printer: Printer): Code =>
  printer.fill(value.type.name === 'float' ? '#0' : '$0::double precision', value);

/** False if it may be an integer of fewer than 64 bits. */
export const isWiderThanInt32 = (node: TypedExpression): boolean =>
  node.type.name !== 'integer' ||
  ('field' in node && node.field.type === 'int64') ||
  (isCall(node, 'add', 'subtract', 'multiply', 'negate') && argument(node, 0).type.name === 'integer');

/** Our integers have 64 bits, so narrower ones are cast to bigint. PostgreSQL adds only a 32-bit number of days to a date. */
const calculation =
  (symbol: string, precedence: number): PrintRule =>
  (call, printer) => {
    const [left, right] = [argument(call, 0), argument(call, 1)];
    const template = infix(symbol, precedence);
    if (!isWiderThanInt32(left) && !isWiderThanInt32(right))
      return printer.fill(template, printer.fill('$0::bigint', left), right);
    assertPrintable(left.type.name !== 'integer' || right.type.name !== 'date');
    const addsDays = left.type.name === 'date' && right.type.name === 'integer' && !isValue(right);
    return addsDays ? printer.fill(template, left, printer.fill('$0::integer', right)) : template;
  };

/** Ours divides as floats do, and gives null for a divisor of zero. */
const division =
  (symbol: '/' | '%'): PrintRule =>
  (call, printer) => {
    const [left, right] = [argument(call, 0), argument(call, 1)];
    assertPrintable(build.isNumber(left.type) && (symbol === '/' || call.type.name !== 'float'));
    const divisor = Number(literalValue(right)) ? right : printer.fill('NULLIF(#0, 0)', right);
    return printer.fill(infix(symbol, Precedence.product), symbol === '/' ? asDouble(left, printer) : left, divisor);
  };

const nullTest =
  (words: string): PrintRule =>
  ({ args }, printer) =>
    printer.fill(predicate(`<0 ${words}`), ...args.map(stored));

export const postgresOperators: Dialect['operations'] = {
  ...standardOperators,
  ...rulesFor(comparisons, () => compare),
  ...rulesFor(searchOperations, () => search),
  and: conjunction,
  is_null: nullTest('IS NULL'),
  is_not_null: nullTest('IS NOT NULL'),
  not_distinct: ({ args }) => (args.some(mayBeNan) ? unprintable() : predicate('<0 IS NOT DISTINCT FROM <1')),
  in: membership,
  not_in: membership,
  like,
  ilike: like,
  add: calculation('+', Precedence.sum),
  subtract: calculation('-', Precedence.sum),
  multiply: calculation('*', Precedence.product),
  negate: (call, printer) => printer.print({ ...call, operation: 'multiply', args: [...call.args, typed.integer(-1)] }),
  divide: division('/'),
  remainder: division('%'),
};
