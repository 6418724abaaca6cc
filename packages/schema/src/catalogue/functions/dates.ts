import { toFormat } from '../../conversion/date-format.ts';
import {
  call,
  cast,
  coalesce,
  concat,
  type ExpressionLike,
  regexSearch,
  share,
  toExpression,
  when,
} from '../../expression/build.ts';
import { microseconds } from '../../expression/literals.ts';
import { type Expression, types } from '../../expression/tree.ts';
import { SchemaError } from '../../schema-error.ts';
import { listed } from '../../wording.ts';
import { composed, type Definition, define, direct, written } from './define.ts';

function unitOf<Unit extends string>(value: Expression | undefined, units: readonly Unit[]): Unit {
  const unit = units.find((one) => one === written(value, 'unit').toLowerCase().replace(/s$/, ''));
  if (!unit)
    throw new SchemaError(
      `The unit is ${listed(
        units.map((one) => `'${one}'`),
        'or',
      )}.`,
    );
  return unit;
}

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
  return when(regexSearch(spelt, '^\\d{4}-\\d\\d?-\\d\\d?$'), cast(spelt, types.date));
}

function addMonths(given: Expression, months: Expression): Expression {
  const moment = share(given);
  const total = share(call('add', call('subtract', monthsOf(moment), 1), months));
  const on = (day: ExpressionLike): Expression =>
    dateFrom(call('quotient', total, 12), call('add', call('remainder', total, 12), 1), toExpression(day));
  return coalesce(on(call('day', moment)), on(30), on(29), on(28));
}

export const dateFunctions: Definition[] = [
  ...(['year', 'month', 'day', 'hour', 'minute', 'second'] as const).map((part) =>
    direct(part, ['date: datetime'], `Its ${part}.`),
  ),
  direct('day_of_week isodow', ['date: datetime'], 'From 1 for Monday to 7 for Sunday.'),
  direct('day_of_year', ['date: datetime'], 'From 1 for 1 January.'),
  direct('now', [], 'The present moment, in UTC.'),
  composed('today', [], 'The present day, in UTC. Also `current_date`.', (_, callFunction) =>
    callFunction('date', [callFunction('now', [])]),
  ),
  define('date', ['timestamp: datetime'], 'Its day, without the time.', (moment) => cast(moment, types.date)),
  define(
    'make_date',
    ['year: integer', 'month: integer', 'day: integer'],
    'That date; null if there is none.',
    dateFrom,
  ),
  define(
    'add_months',
    ['date: datetime', 'months: integer'],
    'The same day that many months later, or the last of that month.',
    addMonths,
  ),
  define(
    'date_trunc',
    ['unit: text', 'date: datetime'],
    "The start of its 'year', 'month', 'day', 'hour', 'minute' or 'second'.",
    (unit, moment) => call('truncate', moment, unitOf(unit, ['year', 'month', 'day', 'hour', 'minute', 'second'])),
  ),
  define(
    'date_diff datediff',
    ['unit: text', 'from: datetime', 'to: datetime'],
    'How many starts of that unit lie between the two.',
    dateDifference,
  ),
  define(
    'strftime format_date',
    ['date: datetime', 'format: text'],
    "As text, in a format such as '%d.%m.%Y'.",
    (moment, format) => toFormat(moment, written(format, 'format')),
  ),
  define('epoch_ms', ['timestamp: datetime'], 'Milliseconds since 1970.', (moment) =>
    call('quotient', call('to_microseconds', moment), microseconds.millisecond),
  ),
];
