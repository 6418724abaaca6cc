import type { ValueType } from '@schema-studio/schema';
import type { NodeOf } from '../sql/printer.ts';

const typeNames = {
  null: 'STRING',
  string: 'STRING',
  json: 'STRING',
  boolean: 'BOOLEAN',
  integer: 'BIGINT',
  time: 'BIGINT',
  duration: 'BIGINT',
  float: 'DOUBLE',
  date: 'DATE',
  // Without a zone, so that the session's does not matter.
  timestamp: 'TIMESTAMP_NTZ',
} as const;

export function sqlType(type: ValueType): string {
  if (type.name === 'list') return `ARRAY<${sqlType(type.items)}>`;
  return type.name === 'decimal' ? `DECIMAL(${type.precision}, ${type.scale})` : typeNames[type.name];
}

/** Spark's literals take backslash escapes, and it replaces `${…}` with its own settings even inside them. */
const needsEscape = /'|\$(?=\{)|"(?="")|(?! )[\p{C}\p{Z}]/gu;

export function sqlText(text: string): string {
  if (text.search(needsEscape) < 0) return text.includes('\\') ? `r'${text}'` : `'${text}'`;
  const units = (character: string): string =>
    character.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `'${text.replaceAll('\\', '\\\\').replace(needsEscape, (character) => (character === "'" ? "\\'" : units(character)))}'`;
}

export function sqlLiteral({ type, value }: NodeOf<'literal'>): string {
  if (value === null) return type.name === 'null' ? 'NULL' : `CAST(NULL AS ${sqlType(type)})`;
  if (typeof value === 'boolean') return value ? 'true' : 'false';
  if (sqlType(type) === 'STRING') return sqlText(value);
  if (sqlType(type) === 'BIGINT') return value;
  if (type.name === 'date' || type.name === 'timestamp') return `${sqlType(type)} '${value}'`;
  return type.name === 'float' && /^-?[\d.]+(e[+-]?\d+)?$/.test(value)
    ? `${value}D`
    : `CAST('${value}' AS ${sqlType(type)})`;
}
