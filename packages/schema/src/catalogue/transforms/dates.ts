import { type Cell, isKind } from '../../conversion/cell.ts';
import { convert } from '../../conversion/convert.ts';
import { fromFormat, toFormat } from '../../conversion/date-format.ts';
import { firstThatFits, isoFormat } from '../../conversion/format-list.ts';
import { toDecimal } from '../../conversion/numbers.ts';
import { timestampFromMicroseconds, toTimestamp } from '../../conversion/temporal.ts';
import { cellOf } from '../../conversion/text.ts';
import { and, call, cast, FALSE, regexSearch, share, TRUE, toExpression, when } from '../../expression/build.ts';
import { compare } from '../../expression/compare.ts';
import { literalFor, microseconds } from '../../expression/literals.ts';
import { type Expression, types } from '../../expression/tree.ts';
import { calculate } from '../../lowering/arithmetic.ts';
import { isNumeric, type Scalar, scalarText } from '../../scalar.ts';
import { at } from '../../schema-error.ts';
import { Kind } from '../../shape.ts';
import { argument } from '../arguments.ts';
import { defineTransform, faultIfNulled, type Transformed } from './define.ts';

function onTimestamp(cell: Cell, change: (timestamp: Expression) => Expression): Transformed {
  const { value, failed } = convert(cell, { type: 'timestamp' });
  return { cell: cellOf(change(value)), fault: failed };
}

/** The last second of 2099: a larger number is taken for milliseconds. */
const lastEpochSecond = 4_102_358_400;

function fromEpoch(text: Expression, unit: 's' | 'ms' | 'auto'): Expression {
  const number = share(toDecimal(text, 24, 6));
  const isSeconds =
    unit === 'auto'
      ? compare('less_or_equal', call('abs', number), toExpression(lastEpochSecond))
      : unit === 's'
        ? TRUE
        : FALSE;
  const count = share(calculate('*', number, when(isSeconds, microseconds.second, microseconds.millisecond)));
  const whole = share(cast(count, types.integer));
  return timestampFromMicroseconds(when(compare('equal', whole, count), whole));
}

export const dateTransforms = {
  to_timestamp: defineTransform({
    title: 'To date and time',
    help: 'Reads text, or a Unix time, as a date and time.',
    description: 'Reads text in `format`; without one, ISO text or a Unix time.',
    args: {
      format: argument
        .dateFormats('format', 'A strptime format, such as `%d.%m.%Y`, or a list as in `parse`.')
        .optional(),
      unit: argument
        .choice(
          'unit',
          `The unit of a Unix time. With auto, numbers up to ${lastEpochSecond} are seconds, and larger ones milliseconds.`,
          ['auto', 's', 'ms'],
          'auto',
        )
        .optional(),
      min: argument.value('not before', 'An earlier date and time is an error.').optional(),
      max: argument.value('not after', 'A later date and time is an error.').optional(),
    },
    takes: ['text', 'number', 'datetime'],
    errorMessage: 'is not a date and time that is allowed here',
    apply: ({ format, unit = 'auto', min, max }, { cell }) => {
      const iso = toTimestamp(cell.text);
      const timestamp = share(
        format === undefined
          ? when(regexSearch(cell.text, '^\\s*[+-]?[\\d.]+(?:[eE]|\\s*$)'), fromEpoch(cell.text, unit), iso)
          : when(
              isKind(cell, Kind.temporal),
              iso,
              at(['format'], () =>
                firstThatFits({ format }, (one) => (one === isoFormat ? iso : fromFormat(cell.text, one))),
              ),
            ),
      );
      const bound = (value: Scalar, key: string): Expression =>
        isNumeric(value)
          ? fromEpoch(toExpression(scalarText(value)), unit)
          : at([key], () => literalFor(value, types.timestamp));
      const allowed = and(
        min === undefined ? TRUE : compare('greater_or_equal', timestamp, bound(min, 'min')),
        max === undefined ? TRUE : compare('less_or_equal', timestamp, bound(max, 'max')),
      );
      return faultIfNulled(cell, cellOf(when(allowed, timestamp)));
    },
  }),
  to_epoch: defineTransform({
    title: 'To Unix time',
    help: 'Turns a date into the number of seconds or milliseconds since 1970.',
    description: 'Counts whole seconds or milliseconds since 1970.',
    args: { unit: argument.choice('unit', 'Seconds or milliseconds.', ['s', 'ms'], 's').optional() },
    takes: ['datetime', 'text'],
    errorMessage: 'is not a date',
    apply: ({ unit = 's' }, { cell }) =>
      onTimestamp(cell, (timestamp) => {
        const [count, size] = [
          share(call('to_microseconds', timestamp)),
          unit === 's' ? microseconds.second : microseconds.millisecond,
        ];
        return call('quotient', call('subtract', count, when(call('less', count, 0), size - 1, 0)), size);
      }),
  }),
  format_date: defineTransform({
    title: 'Format a date',
    help: 'Writes a date as text in the format that you choose.',
    description: 'Writes a date or a timestamp as text.',
    args: { format: argument.dateFormat('format', 'A strftime format, such as `%d.%m.%Y`.') },
    takes: ['datetime', 'text'],
    errorMessage: 'is not a date',
    apply: ({ format }, { cell }) =>
      onTimestamp(cell, (timestamp) => at(['format'], () => toFormat(timestamp, format))),
  }),
  truncate_date: defineTransform({
    title: 'Truncate a date',
    help: 'Rounds a date down to the start of its year, month, day or hour.',
    description: 'Rounds down to the start of the year, month, day or hour.',
    args: {
      unit: argument.choice('round down to', 'The smallest unit that is kept.', ['year', 'month', 'day', 'hour']),
    },
    takes: ['datetime', 'text'],
    errorMessage: 'is not a date',
    apply: ({ unit }, { cell }) =>
      onTimestamp(cell, (timestamp) =>
        cast(call('truncate', timestamp, unit), unit === 'hour' ? types.timestamp : types.date),
      ),
  }),
};
