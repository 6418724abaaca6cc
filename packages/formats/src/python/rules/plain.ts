// Rules on one record, in plain Python.
import { type Call, isSameExpression, whiteSpace } from '@schema-studio/schema';
import { rangeIn } from '../../expressions/inspect.ts';
import { Precedence, type PrintRule, rulesFor, type Template, unchanged } from '../../expressions/print.ts';
import type { Library } from '../module.ts';
import { pythonString } from '../text.ts';
import { not } from './build.ts';
import { connective, dateParts, type PythonDialect, searching } from './print.ts';

export const whiteSpaceText = pythonString(whiteSpace).replace(
  /[^ -~]/g,
  (space) => `\\u${space.charCodeAt(0).toString(16).padStart(4, '0')}`,
);

export const plainHelpers: Library['helpers'] = {
  remainder: [
    'def remainder(number, divisor):',
    '    """With the sign of the number, where % has that of the divisor."""',
    '    return abs(number) % abs(divisor) * (-1 if number < 0 else 1)',
  ],
  round_half_up: [
    'def round_half_up(number, digits):',
    '    """Rounds halves away from zero, where round() goes to the even digit."""',
    '    if not math.isfinite(number):',
    '        return number',
    '    steps = math.floor(abs(number) * 10**digits * 2 + 1) // 2',
    '    return type(number)(-steps if number < 0 else steps) / 10**digits',
  ],
};

const membership =
  (ofMany: string, ofOne: string) =>
  ({ args }: Call): Template => [
    args.length === 2 ? `<0 ${ofOne} <1` : `<0 ${ofMany} ${args.length > 2 ? '{…}' : '()'}`,
    Precedence.comparison,
  ];

function choice({ args: [condition, one, other] }: Call): Template {
  const isExtreme =
    condition?.kind === 'call' &&
    isSameExpression(condition.args[0], one) &&
    isSameExpression(condition.args[1], other);
  const name = isExtreme && /^(less|greater)/.exec(condition.operation)?.[0];
  return name ? `${name === 'less' ? 'min' : 'max'}(#2, #1)` : ['<1 if <0 else <2', Precedence.conditional];
}

/** Two bounds on one value as `0 <= x <= 9`, or their failure as `not 0 <= x <= 9`. */
const chained =
  (word: 'and' | 'or'): PrintRule =>
  (call, printer) => {
    const range = rangeIn(word === 'or' ? call.args.map(not) : call.args);
    if (!range) return printer.apply(connective(word, Precedence[word], Precedence.not), call);
    const template = `<0 ${range.includesMin ? '<=' : '<'} <1 ${range.includesMax ? '<=' : '<'} <2`;
    const within = printer.fill([template, Precedence.comparison], range.min, range.value, range.max);
    return word === 'or' ? printer.fill(['not #0', Precedence.not], within) : within;
  };

const operations: PythonDialect['operations'] = {
  and: chained('and'),
  or: chained('or'),
  not: ['not $0', Precedence.not],
  not_in: membership('not in', '!='),
  is_null: ['<0 is None', Precedence.comparison],
  is_present: ['<0 is not None', Precedence.comparison],
  is_nan: 'math.isnan(#0)',
  in: membership('in', '=='),
  if: choice,
  some: 'any(#2 for #1 in #0)',
  remainder: 'remainder(#0, #1)',
  abs: 'abs(#0)',
  round: 'round_half_up(#0, #1)',
  floor: ({ type }) => (type.name === 'float' ? ['<0 // 1', Precedence.product] : 'Decimal(math.floor(#0))'),
  ceil: ({ type }) => (type.name === 'float' ? ['-(-$0 // 1)', Precedence.sign] : 'Decimal(math.ceil(#0))'),
  sqrt: 'math.sqrt(#0)',
  length: 'len(#0)',
  lower: '$0.lower()',
  upper: '$0.upper()',
  trim: `$0.strip(${whiteSpaceText})`,
  replace: '$0.replace(#1, #2)',
  slice: ({ args: [, from] }) => (from?.kind === 'literal' && from.value === '0' ? '$0[:#2]' : '$0[#1:][:#2]'),
  starts_with: '$0.startswith(#1)',
  ends_with: '$0.endswith(#1)',
  contains: ['<1 in <0', Precedence.comparison],
  search: searching('bool(re.search(#1, #0))', 'python'),
  ...rulesFor(dateParts, (part) => `$0.${part}`),
  day_of_week: '$0.isoweekday()',
  now: 'dt.datetime.now(dt.UTC)',
  add_days: ['<0 + dt.timedelta(days=#1)', Precedence.sum],
  days_between: '($0 - $1).days',
  to_int64: unchanged,
  to_float: 'float(#0)',
  from_float32: unchanged,
  to_decimal: 'Decimal(#0)',
  to_text: 'str(#0)',
  to_date: '$0.date()',
  to_timestamp: 'dt.datetime.combine(#0, dt.time())',
  to_naive: '$0.replace(tzinfo=None)',
  list_length: 'len(#0)',
  list_contains: ['<1 in <0', Precedence.comparison],
  list_sum: 'sum(filter(None, #0))',
  list_count_distinct: 'len(set(#0) - {None})',
  map_keys: unchanged,
  map_values: '$0.values()',
};

export const plainDialect = (read: PythonDialect['read']): PythonDialect => ({
  operations,
  read: (part, holder) => (part.kind === 'variable' ? part.name : read(part, holder)),
});
