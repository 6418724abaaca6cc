import { digitsOf, type ValueType } from '@schema-studio/schema';
import type { GraphNode } from './graph.ts';
import { quote } from './text.ts';

const plainTypes = {
  null: 'unknown',
  string: 'string',
  json: 'string',
  date: 'string',
  timestamp: 'string',
  boolean: 'boolean',
  float: 'number',
  integer: 'bigint',
  decimal: 'bigint',
  time: 'bigint',
  duration: 'bigint',
} as const;

export function typeCode(type: ValueType, isNonNull: boolean): string {
  if (type.name === 'null') return 'unknown';
  const own = type.name === 'list' ? `(${itemsCode(type.items)})[]` : plainTypes[type.name];
  return isNonNull ? own : `${own} | null`;
}

const itemsCode = (type: ValueType): string => (type.name === 'null' ? 'null' : typeCode(type, false));

/** A decimal is a count of its smallest unit, with a digit separator at its point: 19.99 is `19_99n`. */
function decimalCode(value: string, scale: number): string {
  const [, sign = '', whole = '', fraction = ''] = /^(-?)(\d+)\.?(\d*)$/.exec(digitsOf(value) ?? '') ?? [];
  const places = fraction.padEnd(scale, '0').slice(0, scale);
  if (whole === '0' || scale === 0) return `${BigInt(sign + whole + places)}n`;
  return `${sign}${whole}_${places}n`;
}

export function literalCode({ type, value }: GraphNode): string {
  if (typeof value !== 'string') return String(value);
  if (type.name === 'integer') return `${value}n`;
  if (type.name === 'decimal') return decimalCode(value, type.scale);
  return type.name === 'float' ? String(Number(value)) : quote(value);
}

/** A pattern for the `u` flag as a literal. */
export function regexCode(pattern: string, flags = ''): string {
  const escaped = pattern.replace(/\\.|\[(?:\\.|[^\]\\])*\]|\//gs, (token) => (token === '/' ? '\\/' : token));
  return `/${escaped || '(?:)'}/${flags}u`;
}
