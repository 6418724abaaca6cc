import type { ColumnType, NamedType, PlainType } from '@schema-studio/schema';
import type { SchemaElement } from 'hyparquet-writer';

type Annotation = Omit<SchemaElement, 'name'>;

const text: Annotation = { type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } };

const plainAnnotations: Record<PlainType, Annotation> = {
  string: text,
  boolean: { type: 'BOOLEAN' },
  // The library writes the logical type INTEGER with a wrong Thrift type, which DuckDB and Arrow refuse.
  int8: { type: 'INT32', converted_type: 'INT_8' },
  int16: { type: 'INT32', converted_type: 'INT_16' },
  int32: { type: 'INT32' },
  int64: { type: 'INT64' },
  float32: { type: 'FLOAT' },
  float64: { type: 'DOUBLE' },
  date: { type: 'INT32', converted_type: 'DATE', logical_type: { type: 'DATE' } },
  // The older converted types mean UTC, so local times go without them.
  time: { type: 'INT64', logical_type: { type: 'TIME', isAdjustedToUTC: false, unit: 'MICROS' } },
  timestamp: { type: 'INT64', logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: false, unit: 'MICROS' } },
  timestamptz: {
    type: 'INT64',
    converted_type: 'TIMESTAMP_MICROS',
    logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: true, unit: 'MICROS' },
  },
  // Parquet's INTERVAL has no sign and stops at milliseconds.
  duration: text,
  binary: { type: 'BYTE_ARRAY' },
  any: { type: 'BYTE_ARRAY', logical_type: { type: 'JSON' } },
};

function decimalAnnotation(precision: number, scale: number): Annotation {
  const storage: Annotation =
    precision <= 18 ? { type: precision <= 9 ? 'INT32' : 'INT64' } : { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 16 };
  return {
    ...storage,
    converted_type: 'DECIMAL',
    precision,
    scale,
    logical_type: { type: 'DECIMAL', precision, scale },
  };
}

function elementsOf(name: string, type: ColumnType, repetition: 'OPTIONAL' | 'REQUIRED' = 'OPTIONAL'): SchemaElement[] {
  const element: SchemaElement = { name, repetition_type: repetition };
  switch (type.type) {
    case 'decimal':
      return [{ ...element, ...decimalAnnotation(type.precision, type.scale) }];
    case 'list':
      return [
        { ...element, converted_type: 'LIST', logical_type: { type: 'LIST' }, num_children: 1 },
        { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
        ...elementsOf('element', type.items),
      ];
    case 'map':
      return [
        { ...element, converted_type: 'MAP', logical_type: { type: 'MAP' }, num_children: 1 },
        { name: 'key_value', repetition_type: 'REPEATED', num_children: 2 },
        ...elementsOf('key', type.keys.type === 'any' ? { type: 'string' } : type.keys, 'REQUIRED'),
        ...elementsOf('value', type.values),
      ];
    case 'struct':
      // A group needs at least one field.
      if (type.fields.length === 0) return [{ ...element, ...plainAnnotations.any }];
      return [
        { ...element, num_children: type.fields.length },
        ...type.fields.flatMap((field) => elementsOf(field.name, field)),
      ];
    default:
      return [{ ...element, ...plainAnnotations[type.type] }];
  }
}

/** The schema for writing rows. It lacks the converted type JSON, for which the library would stringify JSON again. */
export function parquetSchema(columns: readonly NamedType[]): SchemaElement[] {
  return [
    { name: 'schema', num_children: columns.length },
    ...columns.flatMap((column) => elementsOf(column.name, column)),
  ];
}

/** The schema for the footer, since some readers know JSON by its converted type alone. */
export function footerSchema(schema: readonly SchemaElement[]): SchemaElement[] {
  return schema.map((element) =>
    element.logical_type?.type === 'JSON' ? { ...element, converted_type: 'JSON' } : element,
  );
}
