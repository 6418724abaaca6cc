import type { ColumnType } from '@schema-studio/schema';
import { unquoted } from '../json-text.ts';
import type { Loss } from '../losses.ts';
import { daysOf, durationOf, microsecondsPerDay, timeOf, timestampOf } from '../temporal.ts';

const writtenAsText = (reason: string): Loss => ({ noun: 'value', how: `as text, since ${reason}.` });

/** Why a value is text although its type is not. */
const textReasons = {
  digits: writtenAsText('Excel keeps only 15 digits of a number'),
  range: writtenAsText('Excel has no NaN, Infinity, or numbers that large or that close to zero'),
  whole: writtenAsText('Excel would store an integer with too many digits to be read back as a float32'),
  date: writtenAsText('Excel has no dates before 1900 or after 9999'),
  precision: writtenAsText('Excel keeps times only to the millisecond'),
  span: writtenAsText('Excel cannot show a negative or very long duration, or the time 24:00'),
} as const;

const roundedFloat: Loss = {
  noun: 'number',
  how: 'that will be read rounded to the 15 digits that Excel shows, as 0.30000000000000004 is to 0.3.',
};
const foldedLineBreak: Loss = {
  noun: 'text value',
  how: 'with CR LF, which will be read as LF, the line break of an Excel cell.',
};

export type Cell = { readonly loss?: Loss } & (
  | { readonly kind: 'text'; readonly value: string }
  | { readonly kind: 'boolean'; readonly value: '0' | '1' }
  | { readonly kind: 'number'; readonly value: string; readonly format: string }
);

const maximumDigits = 15;
const maximumDecimalPlaces = 30;
const smallestNumber = 2.2250738585072014e-308;
/** The serial numbers of 1970-01-01 and 9999-12-31. */
const epochSerial = 25_569;
const lastSerial = 2_958_465;

function asText(value: string, reason: keyof typeof textReasons): Cell {
  return { kind: 'text', value, loss: textReasons[reason] };
}

function textCell(value: string): Cell {
  return value.includes('\r\n') ? { kind: 'text', value, loss: foldedLineBreak } : { kind: 'text', value };
}

/** Where the 15 digits that Excel shows end in zeros, the xlsx reader drops the rest as the noise of binary arithmetic. */
function isReadRounded(value: number): boolean {
  const shown = Number(value.toPrecision(maximumDigits));
  return shown !== value && !Number.isInteger(value) && shown === Number(value.toPrecision(12));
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
  if (!fits) return asText(text, 'range');
  const cell = { kind: 'number', value: text, format: 'General' } as const;
  return text.length > maximumDigits && isReadRounded(size) ? { ...cell, loss: roundedFloat } : cell;
}

function isLongWholeNumber(size: number): boolean {
  return size > 2 ** 24 && /^\d{6,}[1-9]0*$/.test(String(size));
}

/** Excel counts a 29 February 1900, which did not exist, so the days before it are one lower. */
function serialOf(days: number | undefined): number | undefined {
  if (days === undefined) return undefined;
  const serial = days + epochSerial > 60 ? days + epochSerial : days + epochSerial - 1;
  return serial >= 1 && serial <= lastSerial ? serial : undefined;
}

function timeCell(text: string, days: number, microseconds: number, format: string, suffix = ''): Cell {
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
  if (!/^-?\d/.test(json)) return textCell(unquoted(json));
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
      return isLongWholeNumber(Math.abs(Number(text))) ? asText(text, 'whole') : float(text);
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
      const timestamp = timestampOf(text);
      const serial = serialOf(timestamp?.days);
      if (!timestamp || serial === undefined) return asText(text, 'date');
      return timeCell(text, serial, timestamp.time, 'yyyy-mm-dd hh:mm:ss', type.type === 'timestamptz' ? '" UTC"' : '');
    }
    case 'time': {
      const time = timeOf(text);
      return time === undefined || time >= microsecondsPerDay
        ? asText(text, 'span')
        : timeCell(text, 0, time, 'hh:mm:ss');
    }
    case 'duration': {
      const length = durationOf(text);
      return length === undefined || length < 0 ? asText(text, 'span') : timeCell(text, 0, length, '[h]:mm:ss');
    }
    case 'any':
      return jsonCell(text);
    case 'string':
    case 'binary':
    case 'list':
    case 'map':
    case 'struct':
      return textCell(text);
  }
}
