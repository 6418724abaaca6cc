import type { ColumnType, PlainType } from '@schema-studio/schema';
import { distinctColumns } from '../header/column-names.ts';
import { JsonCells } from './json-cells.ts';
import { type Digits, dateText, durationText, timestampText, timeText } from './temporal-text.ts';

/** Formats the values of one stored type exactly. It is never given null. */
export interface Formatter {
  readonly type: ColumnType;
  /** As a cell of its own. */
  text(value: unknown): string;
  /** Within a list, map or struct. */
  json(value: unknown): string;
}

const maxDecimalDigits = 38;

/** The file's schema guarantees the type of the values, which the compiler cannot see. */
export function quoted<Value>(type: PlainType, format: (value: Value) => string): Formatter {
  const text = format as (value: unknown) => string;
  return { type: { type }, text, json: (value) => JSON.stringify(text(value)) };
}

function unquoted<Value>(type: ColumnType, format: (value: Value) => string): Formatter {
  const text = format as (value: unknown) => string;
  return { type, text, json: text };
}

/** The same type, for values that must be decoded first. */
export function decoding<Value>(formatter: Formatter, decode: (value: Value) => unknown): Formatter {
  return {
    type: formatter.type,
    text: (value) => formatter.text(decode(value as Value)),
    json: (value) => formatter.json(decode(value as Value)),
  };
}

export const string: Formatter = quoted('string', (text: string) => text);
export const boolean: Formatter = unquoted({ type: 'boolean' }, String);
export const date: Formatter = quoted('date', dateText);

export const binary: Formatter = quoted('binary', (bytes: Uint8Array) => {
  let text = '';
  for (let at = 0; at < bytes.length; at += 4096) text += String.fromCharCode(...bytes.subarray(at, at + 4096));
  return btoa(text);
});

export const uuid: Formatter = quoted('string', (bytes: Uint8Array) =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0'))
    .join('')
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
);

/** For values of mixed types: their JSON, as text. */
export const mixed: Formatter = quoted('string', (value: unknown) =>
  typeof value === 'string' ? value : untypedJson(value),
);

/** For text that the file marks as JSON. A whole column of type `any` is read by `JsonCells`, from its `text`. */
export function jsonText(): Formatter {
  const cells = new JsonCells();
  return { type: { type: 'any' }, text: String, json: (text) => cells.compact(text as string) };
}

export const variant: Formatter = unquoted({ type: 'any' }, untypedJson);

/** An unsigned integer takes the next wider type. */
export function integer(bits: number, signed: boolean): Formatter {
  const type = (['int8', 'int16', 'int32', 'int64'] as const)[Math.log2(bits / 8) + (signed ? 0 : 1)];
  return unquoted(type ? { type } : { type: 'decimal', precision: 20, scale: 0 }, String);
}

export function float(type: 'float32' | 'float64'): Formatter {
  const text = (value: unknown): string => {
    if (Object.is(value, -0)) return '-0';
    return String(type === 'float32' ? shortestFloat32(value as number) : value);
  };
  return { type: { type }, text, json: (value) => (Number.isFinite(value) ? text(value) : `"${value}"`) };
}

/** Takes the unscaled integer. A decimal wider than any that the schema knows is kept as text. */
export function decimal(precision: number, scale: number): Formatter {
  const format = (value: bigint | number): string => {
    if (scale <= 0) return String(BigInt(value) * 10n ** BigInt(-scale));
    const digits = String(value < 0 ? -value : value).padStart(scale + 1, '0');
    return `${value < 0 ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  };
  const type = {
    type: 'decimal',
    precision: Math.max(precision - Math.min(scale, 0), scale),
    scale: Math.max(scale, 0),
  } as const;
  return type.precision > maxDecimalDigits ? quoted('string', format) : unquoted(type, format);
}

export const time = (digits: Digits): Formatter =>
  quoted('time', (ticks: bigint | number) => timeText(BigInt(ticks), digits));

export const duration = (digits: Digits): Formatter =>
  quoted('duration', (ticks: bigint) => durationText(ticks, digits));

export function timestamp(digits: Digits, isUtc: boolean): Formatter {
  return quoted(
    isUtc ? 'timestamptz' : 'timestamp',
    (ticks: bigint) => timestampText(ticks, digits) + (isUtc ? 'Z' : ''),
  );
}

export function list(items: Formatter): Formatter {
  return unquoted(
    { type: 'list', items: items.type },
    (values: ArrayLike<unknown>) => `[${Array.from(values, (value) => jsonOf(items, value)).join(',')}]`,
  );
}

export function map(keys: Formatter, values: Formatter): Formatter {
  return unquoted({ type: 'map', keys: keys.type, values: values.type }, (entries: [unknown, unknown][]) => {
    const members = entries.map(([key, value]) => `${JSON.stringify(keys.text(key))}:${jsonOf(values, value)}`);
    return `{${members.join(',')}}`;
  });
}

export interface StoredField {
  readonly name: string;
  /** The property of the decoded object that holds this field. */
  readonly key: string;
  readonly formatter: Formatter;
}

export function struct(fields: readonly StoredField[]): Formatter {
  const names = distinctColumns(fields.map((field) => field.name)).map((column) => column.name);
  const labels = names.map((name) => `${JSON.stringify(name)}:`);
  const types = fields.map((field, index) => ({ name: names[index] as string, ...field.formatter.type }));
  return unquoted({ type: 'struct', fields: types }, (value: Record<string, unknown>) => {
    const members = fields.map(({ key, formatter }, index) => labels[index] + jsonOf(formatter, value[key]));
    return `{${members.join(',')}}`;
  });
}

function jsonOf(formatter: Formatter, value: unknown): string {
  return value === null || value === undefined ? 'null' : formatter.json(value);
}

function shortestFloat32(value: number): number {
  // Six digits always survive the round trip, and trailing zeros drop out of the number by themselves.
  for (let digits = Math.abs(value) < 1e-37 ? 1 : 6; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}

function untypedJson(value: unknown): string {
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number') return float('float64').json(value);
  if (value instanceof Uint8Array) return binary.json(value);
  if (Array.isArray(value)) return `[${value.map(untypedJson).join(',')}]`;
  if (typeof value !== 'object' || value === null || value instanceof Date) return JSON.stringify(value ?? null);
  return `{${Object.entries(value)
    .map(([key, each]) => `${JSON.stringify(key)}:${untypedJson(each)}`)
    .join(',')}}`;
}
