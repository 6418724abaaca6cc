import type { ColumnType } from '@schema-studio/schema';
import { unquoted } from '../json-text.ts';
import { daysOf, durationOf, microsecondsPerDay, timeOf, timestampOf } from '../temporal.ts';

/** Why a value is text although its type is not, each as the end of a notice. */
export const textReasons = {
  digits: 'Excel keeps only 15 digits of a number',
  range: 'Excel has no NaN, Infinity or numbers that far from or near to zero',
  date: 'Excel has no dates before 1900 or after 9999',
  precision: 'Excel keeps times only to the millisecond',
  span: 'Excel cannot show a negative or very long duration, or the time 24:00',
} as const;
export type TextReason = keyof typeof textReasons;

export type Cell =
  | { readonly kind: 'text'; readonly value: string; readonly reason?: TextReason }
  | { readonly kind: 'boolean'; readonly value: '0' | '1' }
  | { readonly kind: 'number'; readonly value: string; readonly format: string };

const maximumDigits = 15;
const maximumDecimalPlaces = 30;
const smallestNumber = 2.2250738585072014e-308;
/** The serial numbers of 1970-01-01 and 9999-12-31. */
const epochSerial = 25_569;
const lastSerial = 2_958_465;

function asText(value: string, reason: TextReason): Cell {
  return { kind: 'text', value, reason };
}

function exactNumber(text: string, format: string): Cell {
  if (text.length > maximumDigits) {
    const [whole = '', fraction = ''] = text.replace(/^-|e.*$/gi, '').split('.');
    const digits = (whole + fraction.replace(/0+$/, '')).replace(/^0+/, '');
    if (digits.length > maximumDigits) return asText(text, 'digits');
  }
  return { kind: 'number', value: text, format };
}

/** A cell stores a double, so a float keeps all its digits although Excel shows only 15. */
function float(text: string): Cell {
  const size = Math.abs(Number(text));
  const fits = size >= smallestNumber ? Number.isFinite(size) : /^-?0(\.0+)?(e|$)/i.test(text);
  return fits ? { kind: 'number', value: text, format: 'General' } : asText(text, 'range');
}

/** Excel counts a 29 February 1900, which never was, so the days before it are one lower. */
function serialOf(days: number | undefined): number | undefined {
  if (days === undefined) return undefined;
  const serial = days + epochSerial > 60 ? days + epochSerial : days + epochSerial - 1;
  return serial >= 1 && serial <= lastSerial ? serial : undefined;
}

function clock(text: string, days: number, microseconds: number, format: string, suffix = ''): Cell {
  if (microseconds % 1000 !== 0) return asText(text, 'precision');
  const fraction = microseconds % 1e6 === 0 ? '' : '.000';
  return {
    kind: 'number',
    value: String(days + microseconds / microsecondsPerDay),
    format: format + fraction + suffix,
  };
}

function jsonCell(json: string): Cell {
  if (json === 'true' || json === 'false') return cellOf({ type: 'boolean' }, json);
  if (!/^-?\d/.test(json)) return { kind: 'text', value: unquoted(json) };
  if (/^-?\d+$/.test(json)) return exactNumber(json, '0');
  const cell = float(json);
  const isShortestFloat = String(Number(json)) === json;
  return cell.kind === 'text' || isShortestFloat ? cell : exactNumber(json, 'General');
}

export function cellOf(type: ColumnType, text: string): Cell {
  switch (type.type) {
    case 'boolean':
      return { kind: 'boolean', value: text === 'true' ? '1' : '0' };
    case 'int8':
    case 'int16':
    case 'int32':
    case 'int64':
      return exactNumber(text, '0');
    case 'decimal':
      if (type.scale > maximumDecimalPlaces) return exactNumber(text, 'General');
      return exactNumber(text, type.scale === 0 ? '0' : `0.${'0'.repeat(type.scale)}`);
    case 'float32':
    case 'float64':
      return float(text);
    case 'date': {
      const serial = serialOf(daysOf(text));
      return serial === undefined
        ? asText(text, 'date')
        : { kind: 'number', value: String(serial), format: 'yyyy-mm-dd' };
    }
    case 'timestamp':
    case 'timestamptz': {
      const moment = timestampOf(text);
      const serial = serialOf(moment?.days);
      if (!moment || serial === undefined) return asText(text, 'date');
      return clock(text, serial, moment.time, 'yyyy-mm-dd hh:mm:ss', type.type === 'timestamptz' ? '" UTC"' : '');
    }
    case 'time': {
      const time = timeOf(text);
      return time === undefined || time >= microsecondsPerDay ? asText(text, 'span') : clock(text, 0, time, 'hh:mm:ss');
    }
    case 'duration': {
      const length = durationOf(text);
      return length === undefined || length < 0 ? asText(text, 'span') : clock(text, 0, length, '[h]:mm:ss');
    }
    case 'any':
      return jsonCell(text);
    case 'string':
    case 'binary':
    case 'list':
    case 'map':
    case 'struct':
      return { kind: 'text', value: text };
  }
}
