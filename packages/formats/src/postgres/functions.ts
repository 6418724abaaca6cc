// The functions and casts that PostgreSQL has, or can express with the same meaning.
import { build, type Call, literalValue, type TypedExpression, typed, whiteSpace } from '@schema-studio/schema';
import { argument, isValue } from '../expressions/inspect.ts';
import {
  type Code,
  code,
  type Dialect,
  Precedence,
  type Printer,
  type PrintRule,
  unchanged,
} from '../expressions/print.ts';
import { assertPrintable, unprintable } from '../shared/unprintable.ts';
import { predicate, variadic } from '../sql/operators.ts';
import { asDouble, isWiderThanInt32, mayBeNan } from './operators.ts';
import { quoteText } from './text.ts';
import { typeName } from './types.ts';
import { stored } from './values.ts';

/** Prints the template on the arguments as `prepare` gives them. */
const prepared =
  (
    template: string,
    prepare: (arg: TypedExpression, printer: Printer, index: number) => TypedExpression | Code,
  ): PrintRule =>
  ({ args }, printer) =>
    printer.fill(template, ...args.map((arg, index) => prepare(arg, printer, index)));

/** PostgreSQL writes other types differently. */
function asText(value: TypedExpression, printer: Printer): Code {
  assertPrintable(['string', 'integer', 'boolean', 'null'].includes(value.type.name));
  return printer.fill(value.type.name === 'string' ? unchanged : '$0::text', value);
}

const asTimestamp = (value: TypedExpression, printer: Printer): Code =>
  printer.fill(value.type.name === 'date' ? '$0::timestamp' : unchanged, value);

/** A negative count means something else in PostgreSQL. */
function atLeast(least: number, count: TypedExpression, printer: Printer): TypedExpression | Code {
  if (isValue(count)) return typed.integer(Math.max(least, Number(count.value)));
  return printer.fill(
    `CASE WHEN #0 THEN ${least} ELSE #1 END::integer`,
    printer.fill(predicate(`<0 < ${least}`), count),
    count,
  );
}

const withCount = (template: string): PrintRule =>
  prepared(template, (arg, printer, index) => (index === 0 ? arg : atLeast(0, arg, printer)));

/** Only a numeric is rounded away from zero. */
function round({ args }: Call, printer: Printer): Code {
  const [value = unprintable(), ...digits] = args;
  const exact = value.type.name === 'decimal' ? value : printer.fill('$0::numeric', value);
  const type = { integer: '::bigint', float: '::double precision' }[value.type.name as string] ?? '';
  return code(`round(${printer.list([exact, ...digits])})${type}`);
}

/** Text is left out, since PostgreSQL accepts other text than we do. */
function cast(call: Call, printer: Printer): Code {
  const [value, target] = [argument(call, 0), call.target ?? unprintable()];
  if (target.type === 'string') return asText(value, printer);
  if (target.type === 'date' && /date|timestamp/.test(value.type.name)) return printer.fill('$0::date', value);
  assertPrintable(build.isNumber(value.type) && call.operation === 'cast');
  if (target.type === 'float64') return asDouble(value, printer);
  if (target.type === 'int64')
    return printer.fill('$0::bigint', value.type.name === 'float' ? round(call, printer) : value);
  assertPrintable(target.type === 'decimal' && !mayBeNan(value));
  return printer.fill(`$0::numeric(${target.precision}, ${target.scale})`, value);
}

const listLength: PrintRule = (call, printer) => {
  const list = argument(call, 0);
  assertPrintable('field' in list);
  return printer.fill(
    list.of || typeName(list.field) === 'jsonb' ? 'jsonb_array_length(#0)' : 'cardinality(#0)',
    stored(list),
  );
};

const listContains: PrintRule = (call, printer) => {
  const list = argument(call, 0);
  assertPrintable('field' in list && !list.of && list.field.type === 'list' && typeName(list.field) !== 'jsonb');
  assertPrintable(!/float|tz|binary/.test(list.field.items.type));
  return printer.fill(predicate('<1 = ANY (array_remove(#0, NULL))'), stored(list), argument(call, 1));
};

/** LIKE where the affix is written out. */
const affix =
  (pattern: (escaped: string) => string, otherwise: PrintRule): PrintRule =>
  (call, printer) => {
    const text = literalValue(argument(call, 1));
    if (typeof text !== 'string') return printer.apply(otherwise, call);
    return printer.fill(
      predicate('<0 LIKE <1'),
      argument(call, 0),
      typed.text(pattern(text.replace(/[\\%_]/g, '\\$&'))),
    );
  };

/** PostgreSQL would throw outside the function's domain. */
const withinDomain =
  (name: string, domain: string): PrintRule =>
  (call, printer) => {
    const value = argument(call, 0);
    return printer.fill(
      `CASE WHEN #0 THEN ${name}(#1) END`,
      printer.fill(predicate(`<0 ${domain}`), value),
      asDouble(value, printer),
    );
  };

/** The order of text depends on the locale, and NaN is the greatest. */
const extreme =
  (name: string): PrintRule =>
  (call, printer) =>
    call.type.name === 'string' || mayBeNan(call) ? unprintable() : variadic(name)(call, printer);

const ofFractions =
  (template: string): PrintRule =>
  ({ type }) =>
    type.name === 'integer' ? unchanged : template;
const extract = (unit: string): string => `EXTRACT(${unit} FROM #0)::integer`;

export const postgresFunctions: Dialect['operations'] = {
  cast,
  try_cast: cast,
  concatenate: ({ args }, printer) =>
    code(args.map((arg) => printer.operand(asText(arg, printer), Precedence.sum)).join(' || '), Precedence.bitwiseOr),
  concat: ({ args }, printer) => code(`concat(${printer.list(args.map((arg) => asText(arg, printer)))})`),
  length: (call, printer) =>
    argument(call, 0).type.name === 'list' ? printer.apply(listLength, call) : 'char_length(#0)',
  lower: 'lower(#0)',
  upper: 'upper(#0)',
  trim: `btrim(#0, ${quoteText(whiteSpace)})`,
  ltrim: `ltrim(#0, ${quoteText(whiteSpace)})`,
  rtrim: `rtrim(#0, ${quoteText(whiteSpace)})`,
  substring: prepared('substr(#0, …)', (arg, printer, index) => (index === 0 ? arg : atLeast(2 - index, arg, printer))),
  left: withCount('left(#0, #1)'),
  right: withCount('right(#0, #1)'),
  replace: 'replace(#0, #1, #2)',
  starts_with: affix((text) => `${text}%`, 'starts_with(#0, #1)'),
  ends_with: affix((text) => `%${text}`, predicate('right(#0, char_length(#1)) = <1')),
  contains: predicate('strpos(#0, #1) > 0'),
  strpos: 'strpos(#0, #1)',
  abs: (call) => (isWiderThanInt32(argument(call, 0)) ? 'abs(#0)' : 'abs($0::bigint)'),
  round,
  floor: ofFractions('floor(#0)'),
  ceil: ofFractions('ceil(#0)'),
  sqrt: withinDomain('sqrt', '>= 0'),
  ln: withinDomain('ln', '> 0'),
  is_nan: (call, printer) => printer.fill(predicate("<0 = 'NaN'"), asDouble(argument(call, 0), printer)),
  year: extract('YEAR'),
  month: extract('MONTH'),
  day: extract('DAY'),
  hour: prepared(extract('HOUR'), asTimestamp),
  minute: prepared(extract('MINUTE'), asTimestamp),
  day_of_week: extract('ISODOW'),
  day_of_year: extract('DOY'),
  now: ["now() AT TIME ZONE 'UTC'", Precedence.sign],
  date: prepared('$0::date', asTimestamp),
  date_trunc: prepared('date_trunc(#0, #1)', asTimestamp),
  list_length: listLength,
  list_contains: listContains,
  coalesce: variadic('COALESCE'),
  least: extreme('LEAST'),
  greatest: extreme('GREATEST'),
};
