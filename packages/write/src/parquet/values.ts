import type { ColumnType, NamedType } from '@schema-studio/schema';
import { CellError } from '../encoder.ts';
import { compact, entriesOf, partsOf, unquoted } from '../json-text.ts';
import { absentKey, type Loss, type LossCounter } from '../losses.ts';
import { daysOf, microsecondsPerDay, timeOf, timestampOf } from '../temporal.ts';

/** From canonical text to the value that hyparquet-writer stores exactly; undefined where the text does not fit. */
type Convert = (text: string) => unknown;

const durationAsText: Loss = {
  noun: 'duration',
  how: 'as ISO 8601 text, since Parquet has no type that holds every duration.',
};
const structAsJson: Loss = { noun: 'struct', how: 'as JSON, since Parquet has no struct without fields.' };

const integerPattern = /^-?\d+$/;
const decimalPattern = /^(-?\d+)(?:\.(\d+))?$/;

function integer(bits: 8 | 16 | 32 | 64): Convert {
  return (text) => {
    if (!integerPattern.test(text)) return undefined;
    const value = BigInt(text);
    if (BigInt.asIntN(bits, value) !== value) return undefined;
    return bits === 64 ? value : Number(value);
  };
}

function decimal(precision: number, scale: number): Convert {
  const limit = 10n ** BigInt(precision);
  return (text) => {
    const [, whole, fraction = ''] = decimalPattern.exec(text) ?? [];
    if (whole === undefined || /[1-9]/.test(fraction.slice(scale))) return undefined;
    const unscaled = BigInt(whole + fraction.slice(0, scale).padEnd(scale, '0'));
    return -limit < unscaled && unscaled < limit ? unscaled : undefined;
  };
}

function float(round: (value: number) => number): Convert {
  return (text) => {
    const value = round(Number(text));
    return text !== '' && (Number.isFinite(value) || String(value) === text) ? value : undefined;
  };
}

function bytesOf(base64: string): Uint8Array | undefined {
  if (base64.length % 4 !== 0 || !/^[A-Za-z0-9+/]*={0,2}$/.test(base64)) return undefined;
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

function struct(fields: readonly NamedType[], path: string, losses: LossCounter): Convert {
  const converters = new Map(fields.map((field) => [field.name, nested(field, `${path}.${field.name}`, losses)]));
  return (json) => {
    if (!json.startsWith('{')) return undefined;
    // Without a prototype, an absent field named `constructor` is absent.
    const record: Record<string, unknown> = Object.create(null);
    for (const [key, value] of entriesOf(json)) {
      const convert = converters.get(key);
      if (!convert) throw new CellError(path, `its type has no field "${key}", so Parquet would lose that value.`);
      if (key in record) throw new CellError(path, `the key "${key}" occurs twice, so Parquet would lose a value.`);
      record[key] = convert(value);
    }
    for (const { name } of fields) if (!(name in record)) losses.add(absentKey, `${path}.${name}`);
    if (fields.length > 0) return record;
    losses.add(structAsJson, path);
    return '{}';
  };
}

function unchecked(type: ColumnType, path: string, losses: LossCounter): Convert {
  switch (type.type) {
    case 'string':
      return (text) => (text.isWellFormed() ? text : undefined);
    case 'duration':
      return (text) => {
        losses.add(durationAsText, path);
        return text;
      };
    case 'any':
      return (json) => (json.isWellFormed() ? compact(json) : undefined);
    case 'boolean':
      return (text) => (text === 'true' || text === 'false' ? text === 'true' : undefined);
    case 'int8':
      return integer(8);
    case 'int16':
      return integer(16);
    case 'int32':
      return integer(32);
    case 'int64':
      return integer(64);
    case 'float32':
      return float(Math.fround);
    case 'float64':
      return float((value) => value);
    case 'decimal':
      return decimal(type.precision, type.scale);
    case 'date':
      return daysOf;
    case 'time':
      return (text) => {
        const time = timeOf(text);
        return time === undefined ? undefined : BigInt(time);
      };
    case 'timestamp':
    case 'timestamptz':
      return (text) => {
        const timestamp = timestampOf(text);
        return timestamp && BigInt(timestamp.days) * BigInt(microsecondsPerDay) + BigInt(timestamp.time);
      };
    case 'binary':
      return bytesOf;
    case 'list': {
      const item = nested(type.items, `${path}[]`, losses);
      return (json) => (json.startsWith('[') ? partsOf(json).map(item) : undefined);
    }
    case 'map': {
      const key = converterOf(type.keys.type === 'any' ? { type: 'string' } : type.keys, `${path}[]`, losses);
      const value = nested(type.values, `${path}[]`, losses);
      return (json) =>
        json.startsWith('{')
          ? entriesOf(json).map(([name, part]) => ({ key: key(name), value: value(part) }))
          : undefined;
    }
    case 'struct':
      return struct(type.fields, path, losses);
  }
}

/** For a value inside JSON, where null is the literal `null` and text is quoted. */
function nested(type: ColumnType, path: string, losses: LossCounter): Convert {
  const convert = converterOf(type, path, losses);
  return (json) => (json === 'null' ? null : convert(type.type === 'any' ? json : unquoted(json)));
}

/** Throws for a value that the type cannot hold exactly. */
export function converterOf(type: ColumnType, path: string, losses: LossCounter): Convert {
  const convert = unchecked(type, path, losses);
  const typeName = type.type === 'decimal' ? `decimal(${type.precision}, ${type.scale})` : type.type;
  return (text) => {
    const value = convert(text);
    if (value !== undefined) return value;
    const shown = text.length > 60 ? `${text.slice(0, 60)}…` : text;
    throw new CellError(path, `${JSON.stringify(shown)} does not fit Parquet's ${typeName}.`);
  };
}
