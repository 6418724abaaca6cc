// Rules on one record, in plain Python.
import { whiteSpace } from '@schema-studio/schema';
import type { Library } from '../module.ts';
import { pythonString } from '../text.ts';
import { Binds, type Notation, type Template, unchanged } from './print.ts';
import { type Call, isSame } from './term.ts';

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
    Binds.comparison,
  ];

function choice({ args: [condition, one, other] }: Call): Template {
  const isExtreme = condition?.kind === 'call' && isSame(condition.args[0], one) && isSame(condition.args[1], other);
  const name = isExtreme && /^(less|greater)/.exec(condition.operation)?.[0];
  return name ? `${name === 'less' ? 'min' : 'max'}(#2, #1)` : ['<1 if <0 else <2', Binds.choice];
}

const operations: Notation['operations'] = {
  not: ['not $0', Binds.not],
  not_in: membership('not in', '!='),
  is_null: ['<0 is None', Binds.comparison],
  is_present: ['<0 is not None', Binds.comparison],
  is_nan: 'math.isnan(#0)',
  in: membership('in', '=='),
  if: choice,
  some: 'any(#2 for #1 in #0)',
  remainder: 'remainder(#0, #1)',
  abs: 'abs(#0)',
  round: 'round_half_up(#0, #1)',
  floor: ({ type }) => (type.name === 'float' ? ['<0 // 1', Binds.product] : 'Decimal(math.floor(#0))'),
  ceil: ({ type }) => (type.name === 'float' ? ['-(-$0 // 1)', Binds.sign] : 'Decimal(math.ceil(#0))'),
  sqrt: 'math.sqrt(#0)',
  length: 'len(#0)',
  lower: '$0.lower()',
  upper: '$0.upper()',
  trim: `$0.strip(${whiteSpaceText})`,
  replace: '$0.replace(#1, #2)',
  slice: ({ args: [, from] }) => (from?.kind === 'literal' && from.value === '0' ? '$0[:#2]' : '$0[#1:][:#2]'),
  starts_with: '$0.startswith(#1)',
  ends_with: '$0.endswith(#1)',
  contains: ['<1 in <0', Binds.comparison],
  search: 'bool(re.search(#1, #0))',
  year: '$0.year',
  month: '$0.month',
  day: '$0.day',
  hour: '$0.hour',
  minute: '$0.minute',
  second: '$0.second',
  day_of_week: '$0.isoweekday()',
  now: 'dt.datetime.now(dt.UTC)',
  add_days: ['<0 + dt.timedelta(days=#1)', Binds.sum],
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
  list_contains: ['<1 in <0', Binds.comparison],
  list_sum: 'sum(filter(None, #0))',
  list_count_distinct: 'len(set(#0) - {None})',
  map_keys: unchanged,
  map_values: '$0.values()',
};

export const plainNotation = (read: Notation['read']): Notation => ({
  flavour: 'python',
  connectives: { and: ['and', Binds.and], or: ['or', Binds.or] },
  chains: true,
  operations,
  read: (part, holder) => (part.kind === 'variable' ? part.name : read(part, holder)),
  lift: (code) => code,
});
