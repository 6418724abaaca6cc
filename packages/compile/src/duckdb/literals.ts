import type { Expression, ValueType } from '@schema-studio/schema';

const typeNames = {
  null: 'VARCHAR',
  string: 'VARCHAR',
  json: 'VARCHAR',
  boolean: 'BOOLEAN',
  integer: 'BIGINT',
  time: 'BIGINT',
  duration: 'BIGINT',
  float: 'DOUBLE',
  date: 'DATE',
  // Arithmetic on TIMESTAMPTZ needs the ICU extension, which the browser's build lacks.
  timestamp: 'TIMESTAMP',
} as const;

export function sqlType(type: ValueType): string {
  if (type.name === 'list') return `${sqlType(type.items)}[]`;
  return type.name === 'decimal' ? `DECIMAL(${type.precision}, ${type.scale})` : typeNames[type.name];
}

/** NUL would end the statement and U+0001 marks the printer's own names, so both are written with `chr`. */
export function sqlText(text: string): string {
  const pieces = text.split('\0').map((piece) =>
    piece
      .split('\u0001')
      .map((part) => `'${part.replaceAll("'", "''")}'`)
      .join(' || chr(1) || '),
  );
  const joined = pieces.join(' || chr(0) || ');
  return text.includes('\0') || text.includes('\u0001') ? `(${joined})` : joined;
}

export function sqlLiteral({ type, value }: Expression & { kind: 'literal' }): string {
  if (value === null) return type.name === 'null' ? 'NULL' : `NULL::${sqlType(type)}`;
  if (typeof value === 'boolean') return value ? 'true' : 'false';
  return sqlType(type) === 'VARCHAR' ? sqlText(value) : `${sqlText(value)}::${sqlType(type)}`;
}
