// A document's values as Python's. The code names `dt`, `math` and `Decimal`, which `pythonModule` imports.
import {
  build,
  digitsOf,
  type Field,
  isNumeric,
  isScalar,
  type Literal,
  literalFor,
  type Scalar,
  toNumber,
  type Value,
  type ValueType,
  valueTypeOf,
} from '@schema-studio/schema';
import { pythonString } from './text.ts';

/** A value in the type that it meets. A fraction beside whole numbers is a float, and a time of day makes a timestamp. */
export function literalOf(value: Scalar, type: ValueType): Literal {
  const found = literalFor(value, type);
  if (!build.isNumber(type) || found.type.name === 'float') return found;
  if (type.name === 'float') return { ...found, type };
  const digits = String(found.value);
  if (type.name === 'decimal') {
    return { ...found, type: { name: 'decimal', precision: 38, scale: digits.split('.')[1]?.length ?? 0 } };
  }
  const whole = digits.replace(/\.0+$/, '');
  return whole.includes('.') ? { ...found, type: { name: 'float' } } : { kind: 'literal', type, value: whole };
}

/** Whether a field's values can be written as literals. */
export const hasLiterals = ({ type }: Field): boolean => !['binary', 'any', 'list', 'map', 'struct'].includes(type);

function float(digits: string): string {
  if (digits === 'NaN') return 'math.nan';
  return digits.endsWith('Infinity')
    ? digits.replace('Infinity', 'math.inf')
    : String(Number(digits)).replace(/^-?\d+$/, '$&.0');
}

/** Hours, minutes, seconds and microseconds. */
function clock(count: bigint): bigint[] {
  return [count / 3_600_000_000n, (count / 60_000_000n) % 60n, (count / 1_000_000n) % 60n, count % 1_000_000n];
}

const trimmed = (parts: readonly (number | bigint)[]): string => parts.join(', ').replace(/(?<=, \d+)(, 0){1,2}$/, '');

export function pythonLiteral({ type, value }: Literal): string {
  if (typeof value !== 'string') return pythonValue(value);
  switch (type.name) {
    case 'integer':
      return value;
    case 'float':
      return float(value);
    case 'decimal':
      return `Decimal(${value.includes('.') ? pythonString(value) : value})`;
    case 'date':
      return `dt.date(${value.split('-').map(Number).join(', ')})`;
    case 'timestamp': {
      const [datetime = '', fraction = ''] = value.split('.');
      const parts = trimmed([...datetime.split(/\D/), fraction.padEnd(6, '0')].map(Number)).replace(/, 0, 0$/, (end) =>
        value.endsWith('T00:00:00') ? '' : end,
      );
      return type.zoned ? `dt.datetime(${parts}, tzinfo=dt.UTC)` : `dt.datetime.fromisoformat("${value}")`;
    }
    case 'time':
      return `dt.time(${trimmed(clock(BigInt(value)))})`;
    case 'duration': {
      const [hours = 0n, ...rest] = clock(BigInt(value));
      const parts = [hours / 24n, hours % 24n, ...rest];
      const units = ['days', 'hours', 'minutes', 'seconds', 'microseconds'];
      return `dt.timedelta(${units.flatMap((unit, index) => (parts[index] ? [`${unit}=${parts[index]}`] : [])).join(', ')})`;
    }
    default:
      return pythonString(value);
  }
}

export const typedValue = (value: Scalar, field: Field): string => pythonLiteral(literalOf(value, valueTypeOf(field)));

/** As `json.loads` would give it. */
export function pythonValue(value: Value): string {
  if (value === null) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (isNumeric(value)) return digitsOf(value) ?? float(String(toNumber(value)));
  if (isScalar(value)) return pythonString(value);
  if (Array.isArray(value)) return `[${value.map(pythonValue).join(', ')}]`;
  const members = Object.entries(value).map(([key, item]) => `${pythonString(key)}: ${pythonValue(item)}`);
  return `{${members.join(', ')}}`;
}

type Keywords = Readonly<Record<string, string | false | undefined>>;

/** `name=value` for each that has a value. */
export const keywords = (given: Keywords): string[] =>
  Object.entries(given).flatMap(([name, value]) => (value ? [`${name}=${value}`] : []));

/** A dictionary of the entries that have a value; undefined if none has. */
export function pythonDictionary(given: Keywords): string | undefined {
  const entries = Object.entries(given).flatMap(([key, value]) => (value ? [`"${key}": ${value}`] : []));
  return entries.length > 0 ? `{${entries.join(', ')}}` : undefined;
}

export const optionalString = (text: string | undefined): string | undefined =>
  text === undefined ? undefined : pythonString(text);

/** Typed where the field has literals; else as JSON would give it, for the library to convert. */
export const defaultOf = (field: Field): string =>
  isScalar(field.default) && hasLiterals(field) ? typedValue(field.default, field) : pythonValue(field.default ?? null);
