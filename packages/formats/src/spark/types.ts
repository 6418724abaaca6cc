import type { PlainType } from '@schema-studio/schema';

/** One type of Spark's, in each of its three notations. */
interface SparkTypeNames {
  readonly sql: string;
  readonly json: string;
  readonly python: string;
}

const text: SparkTypeNames = { sql: 'STRING', json: 'string', python: 'StringType' };

export const sparkTypes: Readonly<Record<PlainType, SparkTypeNames>> = {
  string: text,
  boolean: { sql: 'BOOLEAN', json: 'boolean', python: 'BooleanType' },
  int8: { sql: 'TINYINT', json: 'byte', python: 'ByteType' },
  int16: { sql: 'SMALLINT', json: 'short', python: 'ShortType' },
  int32: { sql: 'INT', json: 'integer', python: 'IntegerType' },
  int64: { sql: 'BIGINT', json: 'long', python: 'LongType' },
  float32: { sql: 'FLOAT', json: 'float', python: 'FloatType' },
  float64: { sql: 'DOUBLE', json: 'double', python: 'DoubleType' },
  date: { sql: 'DATE', json: 'date', python: 'DateType' },
  timestamp: { sql: 'TIMESTAMP_NTZ', json: 'timestamp_ntz', python: 'TimestampNTZType' },
  timestamptz: { sql: 'TIMESTAMP', json: 'timestamp', python: 'TimestampType' },
  duration: { sql: 'INTERVAL DAY TO SECOND', json: 'interval day to second', python: 'DayTimeIntervalType' },
  binary: { sql: 'BINARY', json: 'binary', python: 'BinaryType' },
  // Spark 3 has neither TIME nor VARIANT.
  time: text,
  any: text,
};
