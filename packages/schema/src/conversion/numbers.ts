// Engines' casts round, and take hexadecimal and underscores. Here a cast sees only text that it reads exactly.
import type { Parse } from '../document/model.ts';
import {
  and,
  bind,
  call,
  caseWhen,
  cast,
  concat,
  literal,
  not,
  or,
  regexExtract,
  regexReplace,
  regexSearch,
  share,
  when,
} from '../expression/build.ts';
import { type Expression, types, type ValueType } from '../expression/tree.ts';
import { escapePattern } from '../pattern.ts';
import { slowPath } from './slow-path.ts';

const mantissa = '[+-]?(?:\\d+\\.?\\d*|\\.\\d+)';
export const numberPattern = `^${mantissa}(?:[eE][+-]?\\d{1,3})?$`;
const notFinite = '(?i:[+-]?(?:nan|inf|infinity))';

/** Normalises a number that is written with these marks; null where the marks are misplaced. */
export function withoutMarks(text: Expression, { decimal_mark, group_mark }: Parse): Expression {
  const point = decimal_mark ?? (group_mark === '.' ? ',' : '.');
  if (point === '.' && !group_mark) return text;
  const group = group_mark === ' ' ? '[ \u00a0\u202f]' : escapePattern(group_mark ?? '');
  // Groups of two before the last are India's: 12,34,567.
  const grouped = group && `[1-9]\\d{0,2}(?:${group}\\d{3})+|[1-9]\\d?(?:${group}\\d{2})+${group}\\d{3}|`;
  const pattern = `^(?:[+-]?(?:${grouped}\\d*)(?:${escapePattern(point)}\\d*)?(?:[eE][+-]?\\d+)?|${notFinite})$`;
  const bare = share(call('trim', text));
  const ungroup = group_mark === ' ' ? regexReplace(bare, group, '') : call('replace', bare, group_mark ?? '', '');
  const ungrouped = group ? ungroup : bare;
  return when(regexSearch(bare, pattern), point === '.' ? ungrouped : call('replace', ungrouped, point, '.'));
}

/** `1.5e3` as `1500.`, by moving the point. DuckDB's own reading of an exponent rounds and overflows too early. */
function withoutExponent(text: Expression): Expression {
  const zeros = 40;
  const padding = '0'.repeat(zeros);
  const digits = concat(padding, regexReplace(text, '^[+-]|\\.|[eE].*', ''), padding);
  const exponent = cast(regexExtract(text, '[eE]\\+?(.*)'), types.integer);
  const point = call('add', call('add', call('length', regexExtract(text, '\\d*(?:[.eE])', 0)), zeros - 1), exponent);
  return bind(point, (pointIndex) =>
    when(
      and(call('greater_or_equal', pointIndex, 0), call('less_or_equal', pointIndex, call('length', digits))),
      concat(
        regexExtract(text, '^-?', 0),
        '0',
        call('substring', digits, 1, pointIndex),
        '.',
        call('substring', digits, call('add', pointIndex, 1)),
      ),
    ),
  );
}

/** Parses a number in any notation that has at most `scale` digits after the point, ignoring trailing zeros. */
function exactly(text: Expression, type: ValueType, scale: number): Expression {
  const plain = caseWhen([
    [regexSearch(text, `^${mantissa}$`), text],
    [regexSearch(text, '^[+-]?(?:0+\\.?0*|\\.0+)[eE][+-]?\\d+$'), '0'],
    [regexSearch(text, numberPattern), withoutExponent(text)],
  ]);
  const fitting = `^(?:\\+|(-))?0*(\\d*)(?:\\.(\\d{0,${scale}})0*)?$`;
  return bind(plain, (number) =>
    when(
      regexSearch(number, fitting),
      cast(regexReplace(number, fitting, scale === 0 ? '\\10\\2' : '\\10\\2.\\30'), type),
    ),
  );
}

export function toInteger(text: Expression, bits: number): Expression {
  const lenient = share(cast(text, types.integer));
  const value = caseWhen([
    [call('equal', cast(lenient, types.string), text), lenient],
    [regexSearch(text, '\\d'), slowPath(text, (number) => exactly(number, types.integer, 0))],
  ]);
  if (bits === 64) return value;
  const [wide, bound] = [share(value), 2 ** (bits - 1)];
  return when(and(call('greater_or_equal', wide, -bound), call('less', wide, bound)), wide);
}

export function toDecimal(text: Expression, precision: number, scale: number): Expression {
  const type: ValueType = { name: 'decimal', precision, scale };
  return caseWhen([
    [regexSearch(text, scale === 0 ? '^-?\\d+$' : `^-?\\d+(?:\\.\\d{1,${scale}})?$`), cast(text, type)],
    [regexSearch(text, '\\d'), slowPath(text, (number) => exactly(number, type, scale))],
  ]);
}

const floats = {
  32: { exactDigits: 7, significand: 24, least: '1.4e-45', most: '3.4028235e38' },
  64: { exactDigits: 15, significand: 53, least: '5e-324', most: '1.7976931348623157e308' },
} as const;

/**
 * A fraction is taken as the nearest float, since that is what the type is for. A value that would not round-trip
 * does not fit: a number too large or too small, and a whole number past its digits, such as a long identifier.
 * A value that `isStored` as a float of this size has no digits to lose.
 */
export function toFloat(text: Expression, bits: 32 | 64, isStored = false): Expression {
  const { exactDigits, significand, least, most } = floats[bits];
  const float = (value: string): Expression => literal(types.float, value);
  const checked = (number: Expression, value: Expression): Expression => {
    const size = call('abs', value);
    const inRange = and(call('greater_or_equal', size, float(least)), call('less_or_equal', size, float(most)));
    const roundTrips = call(
      'equal',
      regexReplace(cast(value, types.string), '^-|\\.|0*(?:\\.0)?(?:[eE].*)?$', ''),
      regexReplace(number, '^[+-]?0*|0*$', ''),
    );
    // So few digits always round-trip, though Java 17 prints 1e23 as 9.999999999999999e22.
    const isShort = regexSearch(number, `^[+-]?\\d{1,${bits === 64 ? exactDigits : exactDigits - 1}}0*$`);
    const held = bits === 64 ? or(isShort, roundTrips) : isShort;
    const tooLong = and(
      regexSearch(number, '^[+-]?\\d+$'),
      call('greater_or_equal', size, float(`${2 ** significand}`)),
    );
    const limit = regexSearch(number, `^[+-]?${2 ** significand}$`);
    return when(
      or(isStored ? inRange : and(inRange, or(not(tooLong), held, limit)), regexSearch(number, '^[^1-9eE]*(?:[eE]|$)')),
      value,
    );
  };
  const unusual = (number: Expression): Expression =>
    caseWhen([
      [regexSearch(number, numberPattern), bind(cast(number, types.float), (value) => checked(number, value))],
      [regexSearch(number, '^(?i:[+-]?nan)$'), float('NaN')],
      [regexSearch(number, '^-(?i:inf|infinity)$'), float('-Infinity')],
      [regexSearch(number, `^${notFinite}$`), float('Infinity')],
    ]);
  return caseWhen([
    [regexSearch(text, `^-?\\d{1,${exactDigits}}(?:\\.\\d{1,30})?$`), cast(text, types.float)],
    [regexSearch(text, '\\d|(?i:nan|inf)'), slowPath(text, unusual)],
  ]);
}
