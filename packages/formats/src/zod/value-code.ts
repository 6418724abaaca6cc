import { typescript } from '@schema-studio/compile';
import {
  digitsOf,
  type Field,
  isNumeric,
  isScalar,
  literalFor,
  type Scalar,
  scalarText,
  toNumber,
  type Value,
  valueTypeOf,
} from '@schema-studio/schema';
import { clockText } from '../expressions/inspect.ts';

const { enclose, objectKey, quote } = typescript;

export const arrayCode = (items: readonly string[]): string => enclose('[', items, ']');

function ownCode(value: Scalar): string {
  if (!isNumeric(value)) return typeof value === 'string' ? quote(value) : String(value);
  const [digits, number] = [digitsOf(value), toNumber(value)];
  return digits && /^-?\d+$/.test(digits) && !Number.isSafeInteger(number) ? `${digits}n` : String(number);
}

function clockCode(microseconds: bigint, type: 'time' | 'duration'): string {
  const size = microseconds < 0n ? -microseconds : microseconds;
  const fraction = `.${String(size % 1_000_000n).padStart(6, '0')}`.replace(/\.?0*$/, '');
  const seconds = size / 1_000_000n;
  const [hour, minute, second] = [seconds / 3600n, (seconds / 60n) % 60n, seconds % 60n];
  if (type === 'time') return quote(clockText(String(size)));
  const clock = `${hour % 24n}H${minute}M${second}${fraction}S`;
  const full = `${microseconds < 0n ? '-' : ''}P${hour / 24n}DT${clock}`.replace(/(?<![\d.])0[DHMS]/g, '');
  return quote(size === 0n ? 'PT0S' : full.replace(/T$/, ''));
}

function scalarCode(value: Scalar, field: Field): string {
  if (field.type === 'string' || field.type === 'binary') return quote(scalarText(value));
  if (field.type === 'list' || field.type === 'map' || field.type === 'struct')
    throw new typescript.Unprintable('it is written as text');
  const literal = literalFor(typeof value === 'string' ? value.trim() : value, valueTypeOf(field));
  const text = String(literal.value);
  if (field.type === 'time' || field.type === 'duration') return clockCode(BigInt(text), field.type);
  if (field.type.startsWith('int')) return `${text.replace(/\.0*$/, '')}${field.type === 'int64' ? 'n' : ''}`;
  if (field.type.startsWith('float')) return String(Number(text));
  return field.type === 'boolean' ? text : quote(text);
}

/** A value of the document, as the schema of this field takes it. Without a field, as it is written. */
export function valueCode(value: Value, field?: Field): string {
  if (value === null) return 'null';
  if (isScalar(value)) return field && field.type !== 'any' ? scalarCode(value, field) : ownCode(value);
  if (Array.isArray(value)) {
    const items = field?.type === 'list' ? field.items : undefined;
    return arrayCode(value.map((item) => valueCode(item, items)));
  }
  const innerOf = (key: string): Field | undefined => {
    if (field?.type === 'struct') return field.fields.find(({ name }) => name === key);
    return field?.type === 'map' ? field.values : undefined;
  };
  const members = Object.entries(value).map(([key, inner]) => `${objectKey(key)}: ${valueCode(inner, innerOf(key))}`);
  return enclose('{', members, '}');
}
