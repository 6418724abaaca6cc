import { toFormat } from '../conversion/date-format.ts';
import { textOf } from '../conversion/text.ts';
import {
  bind,
  call,
  cast,
  choose,
  coalesce,
  concat,
  constantOf,
  isPresent,
  itemsOf,
  listOf,
  mapItems,
  nullOf,
  rewrite,
  search,
  share,
  type Term,
  term,
  typedCall,
  when,
} from '../expression/build.ts';
import { compare, digitsIn, widestDecimal } from '../expression/compare.ts';
import { microseconds } from '../expression/literals.ts';
import { type Expression, type Operation, types, whiteSpace } from '../expression/tree.ts';
import { calculate } from '../language/arithmetic.ts';
import type { Lowering } from '../language/lower.ts';
import { faultOf, known, type Need, type Operand } from '../language/operand.ts';
import { agree, unify } from '../language/unify.ts';
import { Mistake, type Span } from '../mistake.ts';
import { compilePattern } from '../pattern.ts';
import { counted, listed } from '../wording.ts';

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
type Parameter = `${string}: ${Need | 'any'}${'' | '?' | '…'}`;
type Body = (...values: Expression[]) => Expression;
type Definition = Omit<BuiltInFunction, 'group'>;

function special(
  names: string,
  parameters: Parameter[],
  description: string,
  lower: BuiltInFunction['lower'],
): Definition {
  const [name = '', ...aliases] = names.split(' ');
  const signature = `${name}(${parameters.map((parameter) => parameter.replace(/: \w+/, '')).join(', ')})`;
  return { name, aliases, signature, description, parameters, lower };
}

const define = (names: string, parameters: Parameter[], description: string, body: Body): Definition =>
  special(names, parameters, description, (operands) =>
    known(body(...operands.map(({ value }) => value)), faultOf(operands)),
  );

/** A function that is one of the tree's operations. */
const direct = (
  names: string,
  parameters: Parameter[],
  description: string,
  operation = names.split(' ')[0] as Operation,
): Definition => define(names, parameters, description, (...values) => call(operation, ...values));

const ofFloats = (names: string, parameters: Parameter[], description: string): Definition =>
  define(names, parameters, description, (...values) =>
    call(names.split(' ')[0] as Operation, ...values.map((value) => cast(value, types.float))),
  );

function written(value: Expression | undefined, what: string): string {
  const constant = value && constantOf(value);
  if (typeof constant !== 'string') throw new Mistake(`The ${what} must be written out; it cannot come from a column.`);
  return constant;
}

function pattern(value: Expression | undefined): string {
  compilePattern(written(value, 'pattern'));
  return written(value, 'pattern');
}

export function checkedGroup(regex: string, group: number): number {
  const groups = compilePattern(regex).groupCount();
  if (group >= 0 && group <= Math.min(groups, 9)) return group;
  throw new Mistake(
    groups > 9
      ? 'Only the groups 0 to 9 can be used.'
      : `The pattern has ${counted(groups, 'group')}, so there is no group ${group}.`,
  );
}

/** Takes `\1` or `$1` for a group, and any other character for itself. */
export function replacementFor(regex: string, text: string): string {
  return text.replace(/\\\\|\\(\d)|\$([1-9])|\\/g, (all, slashed?: string, dollared?: string) => {
    if (dollared && Number(dollared) > compilePattern(regex).groupCount()) return all;
    const group = slashed ?? dollared;
    return group === undefined ? '\\\\' : `\\${checkedGroup(regex, Number(group))}`;
  });
}

function unitOf<Unit extends string>(value: Expression | undefined, units: readonly Unit[]): Unit {
  const unit = units.find((one) => one === written(value, 'unit').toLowerCase().replace(/s$/, ''));
  if (!unit)
    throw new Mistake(
      `The unit is ${listed(
        units.map((one) => `'${one}'`),
        'or',
      )}.`,
    );
  return unit;
}

const atLeast = (value: Term, least: number): Expression =>
  bind(term(value), (number) => when(call('less', number, least), least, number));

/** Rounding may carry into one more digit, and it leaves a decimal no more places than were asked for. */
function rounded(operation: 'round' | 'floor' | 'ceil', value: Expression, digits = 0): Expression {
  const args = operation === 'round' ? [digits] : [];
  if (value.type.name === 'integer' && digits >= 0) return value;
  if (value.type.name !== 'decimal') return call(operation, value, ...args);
  const { whole, scale } = digitsIn(value);
  const kept = Math.min(scale, Math.max(0, digits));
  const roomy = cast(value, { name: 'decimal', precision: Math.min(widestDecimal, whole + 1 + scale), scale });
  return typedCall(
    { name: 'decimal', precision: Math.min(widestDecimal, whole + 1 + kept), scale: kept },
    operation,
    roomy,
    ...args,
  );
}

const extreme = (name: string, description: string, operation: 'list_min' | 'list_max'): Definition =>
  special(name, ['value: any…'], description, (operands, lowering) => {
    const given = operands.every(({ cell }) => cell)
      ? operands.map((one) => lowering.need(one, 'number', name))
      : operands;
    const values = unify(given, lowering.numberType);
    return known(
      call(
        operation,
        listOf(
          values[0]?.value.type ?? types.null,
          values.map(({ value }) => value),
        ),
      ),
      faultOf(values),
    );
  });

const monthsOf = (moment: Expression): Expression =>
  call('add', call('multiply', call('year', moment), 12), call('month', moment));

function dateDifference(unit: Expression, from: Expression, to: Expression): Expression {
  const name = unitOf(unit, ['year', 'month', 'day', 'hour', 'minute', 'second']);
  const count = (moment: Expression): Expression => {
    if (name === 'year' || name === 'month') return name === 'year' ? call('year', moment) : monthsOf(share(moment));
    return call('quotient', call('to_microseconds', call('truncate', moment, name)), microseconds[name]);
  };
  return call('subtract', count(to), count(from));
}

function dateFrom(...parts: Expression[]): Expression {
  const [year = '', month = '', day = ''] = parts.map((part) => cast(part, types.string));
  const spelt = share(concat(year, '-', month, '-', day));
  return when(search(spelt, '^\\d{4}-\\d\\d?-\\d\\d?$'), cast(spelt, types.date));
}

function addMonths(given: Expression, months: Expression): Expression {
  const moment = share(given);
  const total = share(call('add', call('subtract', monthsOf(moment), 1), months));
  const on = (day: Term): Expression =>
    dateFrom(call('quotient', total, 12), call('add', call('remainder', total, 12), 1), term(day));
  return coalesce(on(call('day', moment)), on(30), on(29), on(28));
}

const text: Definition[] = [
  special(
    'length len char_length',
    ['text: any'],
    'The number of code points, or of items in a list.',
    ([given], lowering) => {
      const operand = given as Operand;
      const isList = operand.cell ? operand.cell.kinds.join() === 'a' : operand.value.type.name === 'list';
      const { value, fault } = lowering.need(operand, isList ? 'list' : 'text', 'length');
      return known(call(isList ? 'list_length' : 'length', value), fault);
    },
  ),
  direct('lower', ['text: text'], 'In lower case.'),
  direct('upper', ['text: text'], 'In upper case.'),
  direct('trim', ['text: text'], 'Without white space at either end.'),
  define('ltrim', ['text: text'], 'Without white space at the start.', (value) =>
    rewrite(value, `^[${whiteSpace}]+`, ''),
  ),
  define('rtrim', ['text: text'], 'Without white space at the end.', (value) =>
    rewrite(value, `[${whiteSpace}]+$`, ''),
  ),
  special('concat', ['value: any…'], 'The values as one text. Unlike `||`, it passes over nulls.', (operands) =>
    known(concat('', ...operands.map(({ value }) => coalesce(textOf(value), ''))), faultOf(operands)),
  ),
  define(
    'substring substr',
    ['text: text', 'start: integer', 'length: integer?'],
    'A part of the text; positions count from 1.',
    (value, start, length?) => call('substring', value, atLeast(start, 1), ...(length ? [atLeast(length, 0)] : [])),
  ),
  define('left', ['text: text', 'length: integer'], 'The first characters.', (value, length) =>
    call('substring', value, 1, atLeast(length, 0)),
  ),
  define('right', ['text: text', 'length: integer'], 'The last characters.', (value, length) =>
    call('substring', share(value), atLeast(call('add', call('subtract', call('length', share(value)), length), 1), 1)),
  ),
  define(
    'lpad',
    ['text: text', 'length: integer', 'fill: text'],
    'Filled from the left up to a length of at most 1,000; never cut.',
    (value, length, fill) => {
      const missing = share(
        atLeast(call('subtract', when(call('less_or_equal', length, 1000), length), call('length', share(value))), 0),
      );
      return concat(call('substring', call('repeat', fill, missing), 1, missing), share(value));
    },
  ),
  direct('replace', ['text: text', 'part: text', 'with: text'], 'With every occurrence of the part replaced.'),
  direct('starts_with', ['text: text', 'start: text'], 'Whether it starts so.'),
  direct('ends_with', ['text: text', 'end: text'], 'Whether it ends so.'),
  direct('contains', ['text: text', 'part: text'], 'Whether the part is in it.'),
  direct(
    'strpos instr',
    ['text: text', 'part: text'],
    'Where the part first stands, from 1; 0 if nowhere.',
    'position',
  ),
  direct('split string_split', ['text: text', 'separator: text'], 'The list of the pieces between separators.'),
  define(
    'split_part',
    ['text: text', 'separator: text', 'position: integer'],
    'One such piece, counted from 1.',
    (value, separator, position) =>
      when(
        call('greater', position, 0),
        call('list_get', call('split', value, separator), call('subtract', position, 1)),
      ),
  ),
  define(
    'regexp_matches regexp_like',
    ['text: text', 'pattern: text'],
    'Whether the RE2 pattern is found anywhere.',
    (value, regex) => search(value, pattern(regex)),
  ),
  define(
    'regexp_extract',
    ['text: text', 'pattern: text', 'group: integer?'],
    'The first match, or a group of it; null if there is none.',
    (value, regex, group?) => {
      const number = checkedGroup(pattern(regex), group ? Number(written(group, 'group')) : 0);
      return when(search(share(value), pattern(regex)), call('regex_extract', share(value), regex, number));
    },
  ),
  define(
    'regexp_replace',
    ['text: text', 'pattern: text', 'with: text'],
    'With every match replaced; `\\1` is the first group.',
    (value, regex, replacement) =>
      rewrite(value, pattern(regex), replacementFor(pattern(regex), written(replacement, 'replacement'))),
  ),
  direct('sha256', ['text: text'], 'The SHA-256 of the text, in hex.'),
];

const numbers: Definition[] = [
  direct('abs', ['number: number'], 'Without its sign.'),
  define('round', ['number: number', 'digits: integer?'], 'Rounded, with halves away from zero.', (value, digits?) =>
    rounded(
      'round',
      value,
      Math.max(-18, Math.min(widestDecimal, digits ? Number(written(digits, 'number of digits')) : 0)),
    ),
  ),
  define('floor', ['number: number'], 'Rounded down.', (value) => rounded('floor', value)),
  define('ceil ceiling', ['number: number'], 'Rounded up.', (value) => rounded('ceil', value)),
  define('mod', ['number: number', 'divisor: number'], 'The remainder, as `%` gives it.', (value, divisor) =>
    calculate('%', value, divisor),
  ),
  define('sign', ['number: number'], '-1, 0 or 1.', (value) =>
    choose(
      (['less', 'equal', 'greater'] as const).map((side, index) => [compare(side, share(value), term(0)), index - 1]),
    ),
  ),
  ofFloats('sqrt', ['number: number'], 'The square root; null below zero.'),
  ofFloats('power pow', ['base: number', 'exponent: number'], 'The base to that power.'),
  ofFloats('exp', ['number: number'], 'e to that power.'),
  ofFloats('ln', ['number: number'], 'The natural logarithm; null unless above zero.'),
  ofFloats('is_nan isnan', ['number: number'], 'Whether it is NaN.'),
];

const dates: Definition[] = [
  ...(['year', 'month', 'day', 'hour', 'minute', 'second'] as const).map((part) =>
    direct(part, ['date: moment'], `Its ${part}.`),
  ),
  direct('day_of_week isodow', ['date: moment'], 'From 1 for Monday to 7 for Sunday.'),
  direct('day_of_year', ['date: moment'], 'From 1 for 1 January.'),
  direct('now', [], 'The present moment, in UTC.'),
  define('today', [], 'The present day, in UTC. Also `current_date`.', () => cast(call('now'), types.date)),
  define('date', ['timestamp: moment'], 'Its day, without the time.', (moment) => cast(moment, types.date)),
  define(
    'make_date',
    ['year: integer', 'month: integer', 'day: integer'],
    'That date; null if there is none.',
    dateFrom,
  ),
  define(
    'add_months',
    ['date: moment', 'months: integer'],
    'The same day that many months later, or the last of that month.',
    addMonths,
  ),
  define(
    'date_trunc',
    ['unit: text', 'date: moment'],
    "The start of its 'year', 'month', 'day', 'hour', 'minute' or 'second'.",
    (unit, moment) => call('truncate', moment, unitOf(unit, ['year', 'month', 'day', 'hour', 'minute', 'second'])),
  ),
  define(
    'date_diff datediff',
    ['unit: text', 'from: moment', 'to: moment'],
    'How many starts of that unit lie between the two.',
    dateDifference,
  ),
  define(
    'strftime format_date',
    ['date: moment', 'format: text'],
    "As text, in a format such as '%d.%m.%Y'.",
    (moment, format) => toFormat(moment, written(format, 'format')),
  ),
  define('epoch_ms', ['timestamp: moment'], 'Milliseconds since 1970.', (moment) =>
    call('quotient', call('to_microseconds', moment), microseconds.millisecond),
  ),
];

const lists: Definition[] = [
  direct('list_length', ['list: list'], 'The number of items.'),
  special(
    'list_contains',
    ['list: any', 'item: any'],
    'Whether the item is in the list; also `item IN list`.',
    ([list, item], lowering) => {
      const wantsNumbers = !item?.cell && ['integer', 'decimal', 'float'].includes(item?.value.type.name ?? '');
      return lowering.contains(
        lowering.need(list as Operand, wantsNumbers ? 'numbers' : 'list', 'list_contains'),
        item as Operand,
      );
    },
  ),
  define('list_sum', ['list: numbers'], 'The total of the items; 0 for none.', (list) => {
    const items = itemsOf(list.type);
    const type = items.name === 'decimal' ? { ...items, precision: widestDecimal } : items;
    return when(isPresent(share(list)), coalesce(typedCall(type, 'list_sum', share(list)), cast(term(0), type)));
  }),
  direct('list_min', ['list: numbers'], 'The least item.'),
  direct('list_max', ['list: numbers'], 'The greatest item.'),
  direct('list_count_distinct', ['list: list'], 'The number of different items.'),
  define('list_join', ['list: list', 'separator: text'], 'The items as one text.', (list, separator) =>
    call('list_join', mapItems(list, textOf), written(separator, 'separator')),
  ),
];

const general: Definition[] = [
  special('coalesce ifnull', ['value: any…'], 'The first value that is not null.', (operands, lowering) => {
    const shared = operands.map((operand) => ({ ...operand, value: share(operand.value) }));
    return lowering.select(
      shared.slice(0, -1).map(({ value, fault }) => known(isPresent(value), fault)),
      shared,
    );
  }),
  special(
    'nullif',
    ['value: any', 'other: any'],
    'Null if the two are equal, else the first.',
    (operands, lowering) => {
      const sides = agree(operands, lowering.numberType);
      const [one, other] = sides.map(({ value }) => value) as [Expression, Expression];
      return lowering.select(
        [known(compare('equal', one, other), faultOf(sides))],
        [known(nullOf(types.null)), operands[0] as Operand],
      );
    },
  ),
  special('if', ['condition: boolean', 'then: any', 'else: any'], 'One value or the other.', (operands, lowering) =>
    lowering.select(operands.slice(0, 1), operands.slice(1)),
  ),
  extreme('least', 'The least value that is not null.', 'list_min'),
  extreme('greatest', 'The greatest value that is not null.', 'list_max'),
];

const groups = { Text: text, Numbers: numbers, Dates: dates, Lists: lists, 'Any type': general } as const;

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
