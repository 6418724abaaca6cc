import type { SchemaElement, SchemaTree } from 'hyparquet';
import * as formatters from '../stored/formatters.ts';
import { durationText } from '../stored/temporal-text.ts';

const digitsOf = { MILLIS: 3, MICROS: 6, NANOS: 9 } as const;

/** The name under which a field is decoded: hyparquet confuses real names that repeat or hold a dot. */
export const keyOf = (index: number): string => `f${index}`;

export const isVariant = ({ element }: SchemaTree): boolean => element.logical_type?.type === 'VARIANT';

export function isText({ converted_type: converted, logical_type: logical }: SchemaElement): boolean {
  return /^(UTF8|STRING|ENUM|JSON)$/.test(logical?.type ?? converted ?? '');
}

/** Formatters for the leaf fields whose logical type the Parquet schema does not record. */
export type LeafFormatters = ReadonlyMap<SchemaElement, formatters.Formatter>;

/** Formats a field's values as they are decoded with the plain schema: numbers, bytes, objects and arrays. */
export function formatterOf(node: SchemaTree, known: LeafFormatters): formatters.Formatter {
  return node.element.repetition_type === 'REPEATED'
    ? formatters.list(singleFormatter(node, known))
    : singleFormatter(node, known);
}

type Group = Record<string, unknown>;

function singleFormatter(node: SchemaTree, known: LeafFormatters): formatters.Formatter {
  const { element, children } = node;
  const [entry] = children;
  if (!entry) return known.get(element) ?? leafFormatter(element);
  if (isVariant(node)) return formatters.variant;
  const annotation = element.logical_type?.type ?? element.converted_type;
  const wrapsRepeated = children.length === 1 && entry.element.repetition_type === 'REPEATED';
  const entriesOf = (group: Group): Group[] => group[keyOf(0)] as Group[];
  const [first, second] = entry.children;

  if (wrapsRepeated && first && second && (annotation === 'MAP' || annotation === 'MAP_KEY_VALUE')) {
    const pairsOf = (group: Group): unknown[][] => entriesOf(group).map((pair) => [pair[keyOf(0)], pair[keyOf(1)]]);
    return formatters.decoding(formatters.map(formatterOf(first, known), formatterOf(second, known)), pairsOf);
  }
  if (wrapsRepeated && (annotation === 'LIST' || annotation === 'MAP')) {
    // Older writers repeat the item itself, with no group around it.
    const isItem = !first || second || entry.element.name === 'array' || entry.element.name === `${element.name}_tuple`;
    if (isItem) return formatters.decoding(formatterOf(entry, known), entriesOf);
    return formatters.decoding(formatters.list(formatterOf(first, known)), (group: Group) =>
      entriesOf(group).map((each) => each[keyOf(0)]),
    );
  }
  return formatters.struct(
    children.map((child, index) => ({
      name: child.element.name,
      key: keyOf(index),
      formatter: formatterOf(child, known),
    })),
  );
}

function leafFormatter(element: SchemaElement): formatters.Formatter {
  const { type, logical_type: logical, converted_type: converted = '' } = element;
  if (logical?.type === 'JSON' || converted === 'JSON') return formatters.jsonText();
  if (isText(element) || logical?.type === 'NULL') return formatters.string;
  if (logical?.type === 'DECIMAL') return decimalFormatter(logical.precision, logical.scale);
  if (converted === 'DECIMAL') return decimalFormatter(element.precision ?? 38, element.scale ?? 0);
  if (logical?.type === 'DATE' || converted === 'DATE') return formatters.date;
  if (logical?.type === 'TIME') return formatters.time(digitsOf[logical.unit]);
  if (logical?.type === 'TIMESTAMP') return formatters.timestamp(digitsOf[logical.unit], logical.isAdjustedToUTC);
  if (converted.startsWith('TIME_')) return formatters.time(converted === 'TIME_MILLIS' ? 3 : 6);
  if (converted.startsWith('TIMESTAMP_')) return formatters.timestamp(converted === 'TIMESTAMP_MILLIS' ? 3 : 6, true);
  if (logical?.type === 'INTEGER') return integerFormatter(logical.bitWidth, logical.isSigned);
  if (/^U?INT_/.test(converted)) return integerFormatter(Number(converted.split('_')[1]), converted.startsWith('I'));
  if (logical?.type === 'UUID') return formatters.uuid;
  if (converted === 'INTERVAL') return formatters.quoted('duration', intervalText);
  if (type === 'FLOAT' || logical?.type === 'FLOAT16') return formatters.float('float32');
  if (type === 'DOUBLE') return formatters.float('float64');
  if (type === 'BOOLEAN') return formatters.boolean;
  if (type === 'INT96') return formatters.decoding(formatters.timestamp(9, false), int96Nanoseconds);
  return type === 'INT32' || type === 'INT64'
    ? formatters.integer(type === 'INT32' ? 32 : 64, true)
    : formatters.binary;
}

function integerFormatter(bits: number, signed: boolean): formatters.Formatter {
  const formatter = formatters.integer(bits, signed);
  if (signed) return formatter;
  return formatters.decoding(formatter, (value: number | bigint) =>
    typeof value === 'bigint' ? BigInt.asUintN(64, value) : value >>> 0,
  );
}

function decimalFormatter(precision: number, scale: number): formatters.Formatter {
  return formatters.decoding(formatters.decimal(precision, scale), (value: number | bigint | Uint8Array) => {
    if (!(value instanceof Uint8Array)) return value;
    return BigInt.asIntN(
      8 * value.length,
      value.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n),
    );
  });
}

const julianEpoch = 2_440_588n;

/** Spark lets its microseconds overflow on the way to a Julian day, and undoes that by overflowing back. */
function int96Nanoseconds(bytes: Uint8Array): bigint {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const nanoseconds = (BigInt(view.getInt32(8, true)) - julianEpoch) * 86_400_000_000_000n + view.getBigInt64(0, true);
  return BigInt.asIntN(64, nanoseconds / 1000n) * 1000n + (nanoseconds % 1000n);
}

function intervalText(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return durationText(BigInt(view.getUint32(8, true)), 3, view.getUint32(0, true), view.getUint32(4, true));
}
