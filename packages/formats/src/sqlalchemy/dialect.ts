// The SQL that SQLite and PostgreSQL read alike.

import {
  build,
  type Call,
  type Column,
  familyOf,
  isCall,
  type Literal,
  literalValue,
  quoteString,
} from '@schema-studio/schema';
import { argument, clockText, isValue, rangeIn } from '../expressions/inspect.ts';
import {
  type Code,
  code,
  type Dialect,
  infix,
  Precedence,
  type Printer,
  type PrintRule,
  rulesFor,
  unchanged,
} from '../expressions/print.ts';
import { portableName } from '../shared/sql-names.ts';
import { unprintable } from '../shared/unprintable.ts';
import {
  between,
  comparisons,
  condition,
  connect,
  membershipTemplate,
  predicate,
  standardOperators,
  variadic,
} from '../sql/operators.ts';

/** Those that both databases store as a value of their own. SQLite keeps an interval as a timestamp. */
const comparableFamilies = new Set(['text', 'number', 'boolean', 'datetime', 'time']);

/** Dates and times are written as SQLAlchemy stores them in SQLite, which compares them as text. */
function printLiteral({ type, value }: Literal): string {
  if (typeof value !== 'string') return String(value).toUpperCase();
  if (build.isNumber(type)) return /^-?\d/.test(value) ? value : unprintable();
  if (type.name === 'string' || type.name === 'date') return value.includes('\0') ? unprintable() : quoteString(value);
  if (type.name !== 'time' && (type.name !== 'timestamp' || type.zoned)) return unprintable();
  const [whole = '', fraction = ''] = (type.name === 'time' ? clockText(value) : value).split('.');
  return `'${whole.replace('T', ' ')}.${fraction.padEnd(6, '0')}'`;
}

/** SQLite's LIKE ignores case, so an affix is cut out and compared. */
const affix =
  (part: (length: number) => string): PrintRule =>
  (call) => {
    const text = literalValue(argument(call, 1));
    return typeof text === 'string' ? predicate(`substr(#0, ${part([...text].length)}) = <1`) : unprintable();
  };

const onlyOfIntegers: PrintRule = (call) =>
  call.type.name === 'integer' && !String(literalValue(call.args[1])).startsWith('-') ? unchanged : unprintable();

/** `names` has each column that the table has. `caveats` collects the ways in which the SQL differs from the check. */
export function portableDialect(names: ReadonlyMap<Column, string>, caveats: Set<string>): Dialect {
  /** Values that are compared, or stand for one another. As text, a date never equals a timestamp. */
  function comparable(call: Call): Call {
    const timestamp = call.args.find(({ type }) => type.name === 'timestamp')?.type;
    const args = call.args.map((arg) => {
      if (!timestamp || arg.type.name !== 'date') return arg;
      return isValue(arg) ? build.literal(timestamp, `${arg.value}T00:00:00`) : unprintable();
    });
    if (
      call.operation !== 'case' &&
      call.operation !== 'coalesce' &&
      args.some(({ kind, type }) => kind !== 'literal' && type.name === 'float')
    )
      caveats.add('a database treats NaN differently');
    return { ...call, args };
  }
  const comparing =
    (rule: PrintRule | undefined): PrintRule =>
    (given, printer) => {
      const call = comparable(given);
      // The order of text depends on the database's collation.
      if (/^(less|greater)/.test(call.operation) && argument(call, 0).type.name === 'string') unprintable();
      return printer.apply(rule, call);
    };
  const calculating =
    (rule: PrintRule): PrintRule =>
    (call, printer) => {
      if (!call.args.every(({ type }) => build.isNumber(type))) unprintable();
      if (call.type.name === 'decimal') caveats.add('SQLite computes decimals in floating point');
      return printer.apply(rule, call);
    };
  function conjunction(call: Call, printer: Printer): Code {
    const range = rangeIn(call.args);
    if (!range?.includesMin || !range.includesMax || range.value.type.name === 'string')
      return connect('and', call.args, printer);
    const bounded = comparable(condition('between', range.value, range.min, range.max));
    return between(range.value, printer.print(argument(bounded, 1)), printer.print(argument(bounded, 2)), printer);
  }

  return {
    reference: ({ field, of }) => {
      const name = of || !comparableFamilies.has(familyOf(field)) ? undefined : names.get(field as Column);
      return code(portableName(name ?? unprintable()));
    },
    literal: (literal) => code(printLiteral(literal)),
    operations: {
      ...standardOperators,
      ...rulesFor([...comparisons, 'not_in', 'case'], (name) => comparing(standardOperators[name])),
      and: conjunction,
      in: comparing((call) => (call.args.length === 2 ? infix('=', Precedence.comparison) : membershipTemplate(call))),
      not: (call, printer) => {
        const negated = argument(call, 0);
        if (isCall(negated, 'not')) return printer.print(argument(negated, 0));
        if (isCall(negated, 'in') && negated.args.length > 1)
          return printer.print(condition('not_in', ...negated.args));
        return printer.apply(standardOperators.not, call);
      },
      is_true: 'coalesce(#0, FALSE)',
      // Only used on a `where`, whose null makes the whole condition pass.
      is_not_true: ({ args }, printer) => printer.print(condition('not', ...args)),
      not_distinct: comparing(
        ({ args }) => `coalesce($0 = $1, ${args.some(isValue) ? 'FALSE' : '$0 IS NULL AND $1 IS NULL'})`,
      ),
      cast: (call) =>
        argument(call, 0).type.name === 'integer' && call.target?.type === 'int64' ? unchanged : unprintable(),
      add: calculating(infix('+', Precedence.sum)),
      subtract: calculating(infix('-', Precedence.sum)),
      multiply: calculating(infix('*', Precedence.product)),
      negate: calculating(['-1 * $0', Precedence.product]),
      remainder: (call) =>
        call.type.name === 'integer' && Number(literalValue(call.args[1]))
          ? infix('%', Precedence.product)
          : unprintable(),
      abs: 'abs(#0)',
      sign: comparing('CASE WHEN $0 < 0 THEN -1 WHEN $0 = 0 THEN 0 WHEN $0 > 0 THEN 1 END'),
      round: onlyOfIntegers,
      floor: onlyOfIntegers,
      ceil: onlyOfIntegers,
      coalesce: comparing(variadic('coalesce')),
      length: 'length(#0)',
      starts_with: affix((length) => `1, ${length}`),
      ends_with: affix((length) => `length(#0) + 1 - ${length}`),
    },
  };
}
