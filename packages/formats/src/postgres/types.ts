import { type Field, isNested, type PlainType } from '@schema-studio/schema';

const plainTypes: Readonly<Record<PlainType, string>> = {
  string: 'text',
  boolean: 'boolean',
  int8: 'smallint',
  int16: 'smallint',
  int32: 'integer',
  int64: 'bigint',
  float32: 'real',
  float64: 'double precision',
  date: 'date',
  time: 'time',
  timestamp: 'timestamp',
  timestamptz: 'timestamptz',
  duration: 'interval',
  binary: 'bytea',
  any: 'jsonb',
};

export function typeName(field: Field): string {
  if (field.type === 'decimal') return `numeric(${field.precision}, ${field.scale})`;
  if (field.type === 'map' || field.type === 'struct') return 'jsonb';
  if (field.type !== 'list') return plainTypes[field.type];
  return isNested(field.items) || field.items.type === 'any' ? 'jsonb' : `${typeName(field.items)}[]`;
}
