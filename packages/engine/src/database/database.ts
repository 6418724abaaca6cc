/** What a query may return. Integers of any width arrive as numbers; everything else is cast to text in SQL. */
export type SqlValue = string | number | boolean | null;

/** The little that the engine needs of DuckDB. Calls may overlap; they run one at a time, in order. */
export interface Database {
  /** Runs one statement. An aborted signal interrupts it and rejects with the signal's reason. */
  rows<Row extends readonly SqlValue[] = SqlValue[]>(sql: string, signal?: AbortSignal): Promise<Row[]>;
  /** Streams a result whose columns are all INTEGER and never null, without making an object for each row. */
  integers(sql: string, take: (columns: readonly Int32Array[]) => void, signal?: AbortSignal): Promise<void>;
  /** Lets SQL read these bytes as a file while `use` runs. The bytes may be moved, not copied. */
  withFile<Result>(bytes: Uint8Array, use: (path: string) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}
