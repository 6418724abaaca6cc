import {
  DuckDBBlobVector,
  type DuckDBDataChunk,
  DuckDBDecimalValue,
  type DuckDBValue,
  DuckDBVarCharVector,
  type DuckDBVector,
} from '@duckdb/node-api';
import type { SqlValue } from './database.ts';

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function rowsOf(chunk: DuckDBDataChunk): SqlValue[][] {
  const readers = Array.from({ length: chunk.columnCount }, (_, index) => readerOf(chunk.getColumnVector(index)));
  return Array.from({ length: chunk.rowCount }, (_, row) => readers.map((read) => read(row)));
}

function readerOf(vector: DuckDBVector): (row: number) => SqlValue {
  if (!(vector instanceof DuckDBVarCharVector)) return (row) => sqlValueOf(vector.getItem(row));
  // The package's own decoder drops a byte order mark at the start of a value, so text is taken as bytes.
  const blobs = DuckDBBlobVector.fromRawVector(Reflect.get(vector, 'vector'), vector.itemCount);
  return (row) => {
    const blob = blobs.getItem(row);
    return blob && decoder.decode(blob.bytes);
  };
}

function sqlValueOf(value: DuckDBValue): SqlValue {
  if (typeof value === 'bigint') return Number(value);
  if (value instanceof DuckDBDecimalValue) return value.toDouble();
  if (value === null || typeof value !== 'object') return value;
  throw new TypeError(`A query returned ${value.constructor.name}: cast it to VARCHAR.`);
}
