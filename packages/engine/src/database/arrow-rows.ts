import type { AsyncDuckDBConnection } from '@duckdb/duckdb-wasm';
import type { SqlValue } from './database.ts';

export type RecordBatch = Awaited<ReturnType<AsyncDuckDBConnection['query']>>['batches'][number];
type Vector = NonNullable<ReturnType<RecordBatch['getChildAt']>>;

const arrowType = { null: 1, int: 2, float: 3, utf8: 5, bool: 6, decimal: 7 } as const;
// Arrow's own decoder drops a byte order mark at the start of a value.
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function vectorsOf(batch: RecordBatch): Vector[] {
  return Array.from({ length: batch.numCols }, (_, index) => batch.getChildAt(index) as Vector);
}

export function rowsOf(batch: RecordBatch): SqlValue[][] {
  const readers = vectorsOf(batch).map(readerOf);
  return Array.from({ length: batch.numRows }, (_, row) => readers.map((read) => read(row)));
}

function readerOf(vector: Vector): (row: number) => SqlValue {
  switch (vector.type.typeId) {
    case arrowType.utf8: {
      const { values, valueOffsets } = vector.data[0] as Vector['data'][number];
      return (row) =>
        vector.isValid(row) ? decoder.decode(values.subarray(valueOffsets[row], valueOffsets[row + 1])) : null;
    }
    case arrowType.int:
      return (row) => (vector.isValid(row) ? Number(vector.get(row)) : null);
    // HUGEINT arrives as a decimal, and every decimal arrives unscaled.
    case arrowType.decimal:
      return (row) =>
        vector.isValid(row) ? Number(`${vector.get(row).toString()}e-${Reflect.get(vector.type, 'scale')}`) : null;
    case arrowType.null:
    case arrowType.float:
    case arrowType.bool:
      return (row) => vector.get(row);
    default:
      return (row) => {
        if (vector.isValid(row)) throw new TypeError(`A query returned ${vector.type}: cast it to VARCHAR.`);
        return null;
      };
  }
}
