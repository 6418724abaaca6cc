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
import {
  composedFunction,
  constantText,
  defineFunction,
  type FunctionDefinition,
  operationFunction,
} from './define.ts';

function unitOf<Unit extends string>(value: Expression | undefined, units: readonly Unit[]): Unit {
  const unit = units.find((one) => one === constantText(value, 'unit').toLowerCase().replace(/s$/, ''));
  if (!unit)
    throw new SchemaError(
      `The unit is ${listed(
        units.map((one) => `'${one}'`),
        'or',
      )}.`,
    );
  return unit;
}

const monthsOf = (timestamp: Expression): Expression =>
  call('add', call('multiply', call('year', timestamp), 12), call('month', timestamp));

function dateDifference(unit: Expression, from: Expression, to: Expression): Expression {
  const name = unitOf(unit, ['year', 'month', 'day', 'hour', 'minute', 'second']);
  const count = (timestamp: Expression): Expression => {
    if (name === 'year' || name === 'month')
      return name === 'year' ? call('year', timestamp) : monthsOf(share(timestamp));
    return call('quotient', call('to_microseconds', call('truncate', timestamp, name)), microseconds[name]);
  };
  return call('subtract', count(to), count(from));
}

function dateFrom(...parts: Expression[]): Expression {
  const [year = '', month = '', day = ''] = parts.map((part) => cast(part, types.string));
  const isoText = share(concat(year, '-', month, '-', day));
  return when(regexSearch(isoText, '^\\d{4}-\\d\\d?-\\d\\d?$'), cast(isoText, types.date));
}

function addMonths(given: Expression, months: Expression): Expression {
  const timestamp = share(given);
  const total = share(call('add', call('subtract', monthsOf(timestamp), 1), months));
  const on = (day: ExpressionLike): Expression =>
    dateFrom(call('quotient', total, 12), call('add', call('remainder', total, 12), 1), toExpression(day));
  return coalesce(on(call('day', timestamp)), on(30), on(29), on(28));
}

export const dateFunctions: FunctionDefinition[] = [
  ...(['year', 'month', 'day', 'hour', 'minute', 'second'] as const).map((part) =>
    operationFunction(part, ['date: datetime'], `Its ${part}.`),
  ),
  operationFunction('day_of_week isodow', ['date: datetime'], 'From 1 for Monday to 7 for Sunday.'),
  operationFunction('day_of_year', ['date: datetime'], 'From 1 for 1 January.'),
  operationFunction('now', [], 'The current date and time, in UTC.'),
  composedFunction('today', [], 'The current date, in UTC. Also `current_date`.', (_, callFunction) =>
    callFunction('date', [callFunction('now', [])]),
  ),
  defineFunction('date', ['timestamp: datetime'], 'Its day, without the time.', (timestamp) =>
    cast(timestamp, types.date),
  ),
  defineFunction(
    'make_date',
    ['year: integer', 'month: integer', 'day: integer'],
    'That date; null if there is none.',
    dateFrom,
  ),
  defineFunction(
    'add_months',
    ['date: datetime', 'months: integer'],
    'The same day that many months later, or the last of that month.',
    addMonths,
  ),
  defineFunction(
    'date_trunc',
    ['unit: text', 'date: datetime'],
    "The start of its 'year', 'month', 'day', 'hour', 'minute' or 'second'.",
    (unit, timestamp) =>
      call('truncate', timestamp, unitOf(unit, ['year', 'month', 'day', 'hour', 'minute', 'second'])),
  ),
  defineFunction(
    'date_diff datediff',
    ['unit: text', 'from: datetime', 'to: datetime'],
    'How many boundaries of that unit lie between the two.',
    dateDifference,
  ),
  defineFunction(
    'strftime format_date',
    ['date: datetime', 'format: text'],
    "As text, in a format such as '%d.%m.%Y'.",
    (timestamp, format) => toFormat(timestamp, constantText(format, 'format')),
  ),
  defineFunction('epoch_ms', ['timestamp: datetime'], 'Milliseconds since 1970.', (timestamp) =>
    call('quotient', call('to_microseconds', timestamp), microseconds.millisecond),
  ),
];
