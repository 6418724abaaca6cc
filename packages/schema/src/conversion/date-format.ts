// strptime formats become patterns and text operations, because no two engines agree on what a format accepts.
import {
  bind,
  call,
  caseWhen,
  cast,
  coalesce,
  concat,
  type ExpressionLike,
  isPresent,
  nullOf,
  share,
  toExpression,
  when,
} from '../expression/build.ts';
import { microseconds } from '../expression/literals.ts';
import { type Expression, types } from '../expression/tree.ts';
import { escapePattern } from '../pattern.ts';
import { SchemaError } from '../schema-error.ts';
import { slowPath } from './slow-path.ts';
import { fromIso, integerOf, offsetPattern, timestampFromMicroseconds, withGroups } from './temporal.ts';

const months = 'January February March April May June July August September October November December'.split(' ');
const days = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const short = (names: readonly string[]): string[] => names.map((name) => name.slice(0, 3));
const anyOf = (names: readonly string[]): string => `(?i:${[...names, ...short(names)].join('|')})`;

export function padded(number: Expression, width: number): Expression {
  const digits = cast(call('add', number, 10 ** width), types.string);
  return call('substring', digits, 2);
}

const nameOf = (number: Expression, names: readonly string[]): Expression =>
  caseWhen(names.map((name, index) => [call('equal', number, index + 1), name]));

const hour12 = (at: Expression): Expression => call('add', call('remainder', call('add', call('hour', at), 11), 12), 1);
const fractionAt = (at: Expression): Expression =>
  call('subtract', call('to_microseconds', at), call('to_microseconds', call('truncate', at, 'second')));

interface Directive {
  /** The part of a timestamp that it gives; undefined if it is matched and ignored. */
  readonly part?: string;
  readonly pattern: string;
  readonly print: (timestamp: Expression) => ExpressionLike;
}

const twoDigits = (part: 'month' | 'day' | 'hour' | 'minute' | 'second', pattern: string): Directive => ({
  part,
  pattern,
  print: (at) => padded(call(part, at), 2),
});

const directives: Readonly<Record<string, Directive>> = {
  Y: { part: 'year', pattern: '\\d{4}', print: (at) => padded(call('year', at), 4) },
  y: { part: 'year', pattern: '\\d\\d', print: (at) => padded(call('remainder', call('year', at), 100), 2) },
  m: twoDigits('month', '1[0-2]|0?[1-9]'),
  b: { part: 'month', pattern: anyOf([...months, 'Sept']), print: (at) => nameOf(call('month', at), short(months)) },
  B: { part: 'month', pattern: anyOf(months), print: (at) => nameOf(call('month', at), months) },
  d: twoDigits('day', '3[01]|[12]\\d|0?[1-9]'),
  j: { part: 'day', pattern: '\\d{3}', print: (at) => padded(call('day_of_year', at), 3) },
  H: twoDigits('hour', '2[0-3]|[01]?\\d'),
  I: { part: 'hour', pattern: '1[0-2]|0?[1-9]', print: (at) => padded(hour12(at), 2) },
  M: twoDigits('minute', '[0-5]?\\d'),
  S: twoDigits('second', '[0-5]?\\d'),
  f: { part: 'fraction', pattern: '\\d{1,9}', print: (at) => padded(fractionAt(at), 6) },
  p: { part: 'half', pattern: '(?i:[ap]m)', print: (at) => when(call('less', call('hour', at), 12), 'AM', 'PM') },
  z: { part: 'offset', pattern: offsetPattern, print: () => '+0000' },
  Z: { pattern: 'UTC|GMT|Z', print: () => 'UTC' },
  a: { pattern: anyOf(days), print: (at) => nameOf(call('day_of_week', at), short(days)) },
  A: { pattern: anyOf(days), print: (at) => nameOf(call('day_of_week', at), days) },
};

const shorthands: Readonly<Record<string, string>> = { F: '%Y-%m-%d', T: '%H:%M:%S', R: '%H:%M', e: '%-d', h: '%b' };

type Piece = string | (Directive & { readonly letter: string; readonly unpadded: boolean });

export function piecesOf(format: string): Piece[] {
  const expanded = format.replace(/%(.)/g, (all, letter: string) => shorthands[letter] ?? all);
  return [...expanded.matchAll(/%(-?)(.?)|[^%]+/gs)].map(([all, dash, letter]) => {
    if (letter === undefined) return all;
    if (letter === '%') return '%';
    const directive = directives[letter];
    if (directive) return { ...directive, letter, unpadded: dash === '-' };
    const known = Object.keys(directives).map((key) => `%${key}`);
    throw new SchemaError(`${all} is not a directive of a date format. These are: ${known.join(' ')}.`);
  });
}

function patternOf(piece: Piece, index: number, pieces: readonly Piece[]): string {
  if (typeof piece === 'string') return escapePattern(piece).replace(/\s+/g, '\\s+');
  // With nothing between two numbers, only their full width tells where one ends.
  const isNumber = (other: Piece | undefined): boolean => typeof other === 'object' && /[YymdHIMS]/.test(other.letter);
  const packed = /[mdHIMS]/.test(piece.letter) && (isNumber(pieces[index - 1]) || isNumber(pieces[index + 1]));
  const pattern = packed ? piece.pattern.replaceAll('?', '') : piece.pattern;
  return piece.part ? `(${pattern})` : `(?:${pattern})`;
}

/** Matches all of a text in this format, with a group for each part that it gives. */
export const patternOfFormat = (format: string): string => `^${piecesOf(format).map(patternOf).join('')}$`;

/** Parses text in this format as a timestamp. Parts that the format lacks are those of 1900-01-01T00:00. */
export function fromFormat(text: Expression, format: string): Expression {
  const pieces = piecesOf(format);
  const given = pieces.filter((piece) => typeof piece !== 'string').filter(({ part }) => part);
  const letters = given.map(({ letter }) => letter);
  if (given.length === 0) throw new SchemaError('A date format needs directives, as in %d.%m.%Y.');
  if (new Set(given.map(({ part }) => part)).size < given.length) {
    throw new SchemaError('This format gives one part of a date twice. %m is the month, and %M the minute.');
  }
  const assemble = (group: (number: number) => Expression): Expression => {
    const read = (letter: string, use = (value: Expression): ExpressionLike => value): ExpressionLike | undefined =>
      letters.includes(letter) ? use(group(letters.indexOf(letter) + 1)) : undefined;
    const century = (year: Expression): ExpressionLike => concat(when(call('less', year, '69'), '20', '19'), year);
    const monthNumber = (name: Expression): ExpressionLike => {
      const offset = call(
        'position',
        `  ${short(months).join('').toLowerCase()}`,
        call('lower', call('substring', name, 1, 3)),
      );
      return cast(call('quotient', offset, 3), types.string);
    };
    const afternoon = toExpression(read('p', (half) => when(call('equal', call('lower', half), 'pm'), 12, 0)) ?? 0);
    const hour = (value: Expression): ExpressionLike =>
      cast(call('add', call('remainder', integerOf(value), 12), afternoon), types.string);
    const sixty = (value: Expression): ExpressionLike => padded(integerOf(value), 2);
    const iso = concat(
      ...[read('Y') ?? read('y', century) ?? '1900', '-'],
      ...[read('m') ?? read('b', monthNumber) ?? read('B', monthNumber) ?? '1', '-', read('d') ?? '1'],
      ...['T', read('H') ?? read('I', hour) ?? '0', ':', read('M', sixty) ?? '00', ':', read('S', sixty) ?? '00'],
      ...['.', read('f') ?? '0', read('z') ?? ''],
    );
    const dayOfYear = read('j', integerOf);
    if (dayOfYear === undefined) return bind(iso, fromIso);
    const later = call('multiply', call('subtract', dayOfYear, 1), microseconds.day);
    return bind(
      timestampFromMicroseconds(call('add', call('to_microseconds', bind(iso, fromIso)), later)),
      (timestamp) => when(call('equal', call('day_of_year', timestamp), dayOfYear), timestamp),
    );
  };
  const pattern = patternOfFormat(format);
  const quick = /^(?:%-?[YmdHMSbB]|[^%])*$/.test(format)
    ? call('quick_strptime', text, format)
    : nullOf(types.timestamp);
  const long = slowPath(text, (bare) => withGroups(bare, pattern, given.length, assemble));
  return coalesce(quick, when(isPresent(text), long));
}

export function toFormat(timestamp: Expression, format: string): Expression {
  const at = share(timestamp);
  const parts = piecesOf(format).map((piece) => {
    if (typeof piece === 'string') return piece;
    return piece.unpadded ? call('regex_replace', piece.print(at), '^0+(\\d)', '\\1') : piece.print(at);
  });
  return when(call('not', call('is_null', at)), concat('', ...parts));
}
