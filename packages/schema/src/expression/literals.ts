import { digitsOf, isNumeric, type Scalar, scalarText, toNumber } from '../scalar.ts';
import { SchemaError } from '../schema-error.ts';
import { displayValue } from '../wording.ts';
import { isNumber, literal } from './build.ts';
import { widestDecimal } from './compare.ts';
import { type Literal, types, type ValueType } from './tree.ts';

export const microseconds = {
  week: 604_800_000_000,
  day: 86_400_000_000,
  hour: 3_600_000_000,
  minute: 60_000_000,
  second: 1_000_000,
  millisecond: 1_000,
} as const;

/** The narrowest literal that holds this number exactly; a float only past 38 digits. */
export function numberLiteral(value: Scalar): Literal | undefined {
  const digits = digitsOf(value);
  if (digits === undefined) {
    const special = /^[+-]?\.?(inf|infinity|nan)$/i.test(scalarText(value));
    return special ? literal(types.float, String(toNumber(value))) : undefined;
  }
  const [whole = '', fraction = ''] = digits.replace('-', '').split('.');
  if (fraction === '' && BigInt.asIntN(64, BigInt(digits)) === BigInt(digits)) return literal(types.integer, digits);
  const precision = whole.length + fraction.length;
  if (precision > widestDecimal) return literal(types.float, String(Number(digits)));
  return literal({ name: 'decimal', precision, scale: fraction.length }, digits);
}

const timestampPattern =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:\.(\d{1,6})0*)?)? ?(?:Z|([+-])(\d\d):?(\d\d)?)?)?$/i;

/** ISO text as a full timestamp in UTC; undefined if there is no such date or time. */
export function parseTimestamp(text: string): string | undefined {
  const found = timestampPattern.exec(text.trim());
  if (!found) return undefined;
  const [year, month, day, hour, minute, second] = found.slice(1, 7).map((part = '0') => part.padStart(2, '0'));
  const [fraction = '', sign = '+', hours = '0', minutes = '0'] = found.slice(7);
  const local = `${year}-${month}-${day}T${hour}:${minute}:${second}`;
  const time = Date.parse(`${local}Z`);
  if (Number.isNaN(time) || year === '0000' || !new Date(time).toISOString().startsWith(local)) return undefined;
  const offset = Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  return `${new Date(time - offset).toISOString().slice(0, 19)}${`.${fraction}`.replace(/\.?0*$/, '')}`;
}

const fractionIn = (digits = ''): bigint => BigInt(digits.padEnd(6, '0'));

function parseTime(text: string): string | undefined {
  const [hour, minute, second, fraction] = parseTimestamp(`2000-01-02T${text.trim()}`)?.slice(11).split(/[:.]/) ?? [];
  if (hour === undefined) return undefined;
  const seconds = (Number(hour) * 60 + Number(minute)) * 60 + Number(second);
  return String(BigInt(seconds * microseconds.second) + fractionIn(fraction));
}

/** Both duration formats have the groups sign, weeks, days, hours, minutes, seconds and fraction. */
export const durationPatterns = [
  '^([+-]?)P(?:(\\d{1,6})W)?(?:(\\d{1,7})D)?(?:T(?:(\\d{1,8})H)?(?:(\\d{1,10})M)?(?:(\\d{1,12})(?:[.,](\\d{1,6})0*)?S)?)?$',
  '^([+-]?)()(?:(\\d{1,7}) days?,? ?)?(?:(\\d{1,8}):([0-5]\\d)(?::([0-5]\\d)(?:\\.(\\d{1,6})0*)?)?)?$',
] as const;
export const durationUnits = ['week', 'day', 'hour', 'minute', 'second'] as const;

function parseDuration(text: string): string | undefined {
  const found = durationPatterns.map((pattern) => new RegExp(pattern).exec(text.trim())).find(Boolean);
  if (!found || !/\d/.test(text)) return undefined;
  const total = durationUnits.reduce(
    (sum, unit, index) => sum + BigInt(found[index + 2] ?? 0) * BigInt(microseconds[unit]),
    fractionIn(found[7]),
  );
  return String(found[1] === '-' ? -total : total);
}

function tryLiteral(value: Scalar, type: ValueType): Literal | undefined {
  const text = scalarText(value);
  const from = (parsed: string | undefined): Literal | undefined =>
    parsed === undefined ? undefined : literal(type, parsed);
  if (isNumber(type)) return numberLiteral(value);
  switch (type.name) {
    case 'string':
      return literal(type, text);
    case 'boolean':
      return /^(true|false|1|0)$/i.test(text) ? literal(type, /^(true|1)$/i.test(text)) : undefined;
    case 'date': {
      const parsed = parseTimestamp(text);
      return parsed?.endsWith('T00:00:00') ? from(parsed.slice(0, 10)) : tryLiteral(value, types.timestamp);
    }
    case 'timestamp':
      return from(parseTimestamp(text));
    case 'time':
      return from(parseTime(text));
    case 'duration':
      return from(parseDuration(text));
    default:
      return undefined;
  }
}

const examples: Partial<Record<ValueType['name'], string>> = {
  boolean: 'true or false',
  date: 'a date such as 2024-03-01',
  timestamp: 'a timestamp such as 2024-03-01T10:00:00',
  time: 'a time such as 10:00:00',
  duration: 'a duration such as PT1H30M or 01:30:00',
};

/** A value from the document, as a literal that can be compared with values of this type. */
export function literalFor(value: Scalar, type: ValueType): Literal {
  const found = tryLiteral(value, type);
  if (found) return found;
  throw new SchemaError(
    `${displayValue(value)} is not ${isNumber(type) ? 'a number' : (examples[type.name] ?? 'a value of this type')}.`,
  );
}

/** A value from the document, as a literal of its own YAML type. */
export function ownLiteral(value: Scalar): Literal {
  if (isNumeric(value)) return literalFor(value, types.float);
  return literal(typeof value === 'boolean' ? types.boolean : types.string, value);
}
