export const plainTypes = [
  'string',
  'boolean',
  'int8',
  'int16',
  'int32',
  'int64',
  'float32',
  'float64',
  'date',
  'time',
  'timestamp',
  'timestamptz',
  'duration',
  'binary',
  'any',
] as const;
export type PlainType = (typeof plainTypes)[number];
export type TypeName = PlainType | 'decimal' | 'list' | 'map' | 'struct';

/** A type alone, without the checks and settings that a document puts beside it. */
export type ColumnType =
  | { readonly type: PlainType }
  | { readonly type: 'decimal'; readonly precision: number; readonly scale: number }
  | { readonly type: 'list'; readonly items: ColumnType }
  | { readonly type: 'map'; readonly keys: ColumnType; readonly values: ColumnType }
  | { readonly type: 'struct'; readonly fields: readonly NamedType[] };

export type NamedType = ColumnType & { readonly name: string };
