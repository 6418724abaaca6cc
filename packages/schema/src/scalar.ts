/** A number whose text would not survive conversion to a JavaScript number: `9007199254740993`, `1.50`, `01067`. */
export interface Numeral {
  readonly $numeral: string;
}

export type Scalar = string | boolean | number | Numeral;
export type Value = Scalar | null | readonly Value[] | { readonly [key: string]: Value };

export function isNumeral(value: unknown): value is Numeral {
  return typeof value === 'object' && value !== null && '$numeral' in value && typeof value.$numeral === 'string';
}

export function isNumeric(value: unknown): value is number | Numeral {
  return typeof value === 'number' || isNumeral(value);
}

export function isScalar(value: unknown): value is Scalar {
  return typeof value === 'string' || typeof value === 'boolean' || isNumeric(value);
}

/** Parses a number without losing any digit. */
export function numberFrom(text: string): number | Numeral {
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text ? number : { $numeral: text };
}

/** A scalar as its author wrote it. */
export function scalarText(value: Scalar): string {
  return isNumeral(value) ? value.$numeral : String(value);
}

const decimalNumber = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d{1,3}))?$/i;

/**
 * The exact digits of a number, with no exponent, plus sign or leading zeros, as JSON, SQL and Python all read them.
 * Undefined for anything but a finite number.
 */
export function digitsOf(value: Scalar): string | undefined {
  const text = scalarText(value).trim();
  if (isNumeral(value) && /^0(x[\da-f]+|o[0-7]+)$/i.test(text)) return BigInt(text).toString();
  const [, sign, whole, fraction = '', exponent = '0'] = decimalNumber.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0';
  const after = digits.slice(Math.max(0, point));
  return `${sign === '-' && /[1-9]/.test(digits) ? '-' : ''}${before}${after && `.${after}`}`;
}

/** The nearest JavaScript number. */
export function toNumber(value: Scalar): number {
  const infinite = /^([+-]?)\.?inf(inity)?$/i.exec(scalarText(value));
  return infinite ? Number(`${infinite[1]}Infinity`) : Number(digitsOf(value));
}

/** JSON that keeps every digit of a numeral. */
export function printJson(value: unknown, indent = '', depth = ''): string {
  if (isNumeral(value)) return digitsOf(value) ?? JSON.stringify(String(toNumber(value)));
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const inner = depth + indent;
  const parts = Array.isArray(value)
    ? value.map((item) => printJson(item, indent, inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => `${JSON.stringify(key)}:${indent && ' '}${printJson(item, indent, inner)}`);
  const body = indent && parts.length > 0 ? `\n${inner}${parts.join(`,\n${inner}`)}\n${depth}` : parts.join(',');
  return Array.isArray(value) ? `[${body}]` : `{${body}}`;
}
