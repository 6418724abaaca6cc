import {
  and,
  bind,
  call,
  caseWhen,
  cast,
  coalesce,
  concat,
  type ExpressionLike,
  literal,
  not,
  nullOf,
  regexExtract,
  regexReplace,
  regexSearch,
  retype,
  share,
  when,
} from '../expression/build.ts';
import { durationPatterns, durationUnits, microseconds } from '../expression/literals.ts';
import { type Expression, types } from '../expression/tree.ts';
import { slowPath } from './slow-path.ts';

const year = '(?:[1-9]\\d{3}|0[1-9]\\d\\d|00[1-9]\\d|000[1-9])';
const canonicalTimestamp = '^[1-9]\\d{3}-\\d\\d-\\d\\d[T ](?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d{1,6})?Z?$';
export const offsetPattern = '(?:[Zz]|UTC|GMT|[+-](?:[01]\\d|2[0-3])(?::?[0-5]\\d)?)';
/** Its groups are the date, hour, minute, second, fraction and offset. */
const isoTimestamp = `^(${year}-\\d\\d?-\\d\\d?)(?:[Tt ]([01]?\\d|2[0-3]):([0-5]\\d)(?::([0-5]\\d)(?:[.,](\\d{1,6})0*)?)? ?(${offsetPattern})?)?$`;

export const integerOf = (digits: ExpressionLike): Expression => cast(concat('0', digits), types.integer);
const fractionOf = (digits: Expression): Expression => integerOf(call('substring', concat(digits, '000000'), 1, 6));
const sum = (parts: readonly Expression[]): Expression => parts.reduce((total, part) => call('add', total, part));

/** The groups of a match, by one pass of the pattern. */
export function withGroups(
  text: Expression,
  pattern: string,
  count: number,
  use: (group: (number: number) => Expression) => Expression,
): Expression {
  const joined = regexReplace(text, pattern, Array.from({ length: count }, (_, index) => `\\${index + 1}`).join('|'));
  return when(
    regexSearch(text, pattern),
    bind(call('split', joined, '|'), (groups) => use((number) => call('list_get', groups, number - 1))),
  );
}

/** Null outside the years 1 to 9999, which is what ISO text and every target can hold. */
export function timestampFromMicroseconds(count: Expression): Expression {
  const bound = (value: string): Expression => literal(types.integer, value);
  return bind(count, (value) =>
    when(
      and(
        call('greater_or_equal', value, bound('-62135596800000000')),
        call('less', value, bound('253402300800000000')),
      ),
      call('from_microseconds', value),
    ),
  );
}

/** ISO text with any of its optional parts. An offset is applied, where a cast would drop it. */
export function fromIso(text: Expression): Expression {
  return withGroups(text, isoTimestamp, 6, (group) => {
    const offset = group(6);
    const minutes = call(
      'add',
      call('multiply', integerOf(regexExtract(offset, '^[+-](\\d\\d)')), 60),
      integerOf(regexExtract(offset, '^[+-]\\d\\d:?(\\d\\d)')),
    );
    const sign = when(call('starts_with', offset, '-'), microseconds.minute, -microseconds.minute);
    return timestampFromMicroseconds(
      sum([
        call('to_microseconds', cast(cast(group(1), types.date), types.timestamp)),
        call('multiply', integerOf(group(2)), microseconds.hour),
        call('multiply', integerOf(group(3)), microseconds.minute),
        call('multiply', integerOf(group(4)), microseconds.second),
        fractionOf(group(5)),
        call('multiply', minutes, sign),
      ]),
    );
  });
}

export function toTimestamp(text: Expression): Expression {
  return caseWhen([
    [regexSearch(text, canonicalTimestamp), cast(text, types.timestamp)],
    [regexSearch(text, '\\d{4}-\\d'), slowPath(text, fromIso)],
  ]);
}

/** A timestamp is a date only at midnight: any other would lose its time. */
export function dateAt(timestamp: Expression): Expression {
  return bind(timestamp, (value) =>
    when(call('equal', call('truncate', value, 'day'), value), cast(value, types.date)),
  );
}

export function toDate(text: Expression): Expression {
  const lenient = share(cast(text, types.date));
  const roundTrip = and(
    call('equal', call('length', text), 10),
    // Spark has a year 0.
    call('greater', text, '0001'),
    call('equal', cast(lenient, types.string), text),
  );
  return caseWhen([
    [roundTrip, lenient],
    [regexSearch(text, '^\\d{4}-\\d\\d-\\d\\d$'), nullOf(types.date)],
    [regexSearch(text, '\\d{4}-\\d'), dateAt(slowPath(text, fromIso))],
  ]);
}

export function timeAt(timestamp: Expression): Expression {
  const since = (value: Expression): Expression =>
    call('subtract', call('to_microseconds', value), call('to_microseconds', call('truncate', value, 'day')));
  return retype(bind(timestamp, since), types.time);
}

export const toTime = (text: Expression): Expression =>
  timeAt(toTimestamp(share(concat('2000-01-02T', call('trim', text)))));

/** Months and years have no fixed length, so a duration may not have them. */
export function toDuration(text: Expression): Expression {
  const bare = share(call('trim', text));
  const read = (pattern: string): Expression =>
    withGroups(bare, pattern, 7, (group) => {
      const parts = durationUnits.map((unit, index) =>
        call('multiply', integerOf(group(index + 2)), microseconds[unit]),
      );
      return call('multiply', sum([...parts, fractionOf(group(7))]), when(call('equal', group(1), '-'), -1, 1));
    });
  // "-1 days 23:00:00" is an hour to pandas and 47 hours to others, so it is not guessed.
  const plain = and(regexSearch(bare, '\\d'), not(regexSearch(bare, '^-.*day.*:')));
  return retype(caseWhen([[plain, coalesce(read(durationPatterns[0]), read(durationPatterns[1]))]]), types.duration);
}
