import { counted, type NamedType, UserError } from '@schema-studio/schema';
import { csvEncoder } from './csv.ts';
import { CellError, type Emit, type Encoder } from './encoder.ts';
import { jsonEncoder } from './json.ts';
import type { OutputFormat } from './output-format.ts';
import type { OutputTable, WriteOptions } from './output-table.ts';

/**
 * Streams a table to `sink`, which may keep the chunks and is awaited before it gets the next.
 * After a failure the bytes so far are no valid file, and the caller discards them.
 */
export async function writeTable(
  format: OutputFormat,
  table: OutputTable,
  sink: (bytes: Uint8Array) => void | Promise<void>,
  options: WriteOptions = {},
): Promise<{ rowCount: number; notices: string[] }> {
  const { columns } = table;
  const chunks: Uint8Array[] = [];
  const drain = async (): Promise<void> => {
    for (const chunk of chunks.splice(0)) await sink(chunk);
  };
  if (format !== 'csv' && format !== 'xlsx') refuseRepeatedNames(columns);
  const encoder = await encoderFor(format, columns, (bytes) => chunks.push(bytes), options);

  let rowCount = 0;
  try {
    for await (const batch of table.batches) {
      for (const row of batch) {
        rowCount++;
        if (row.length !== columns.length) {
          throw new Error(
            `Row ${rowCount} has ${counted(row.length, 'cell')} for ${counted(columns.length, 'column')}.`,
          );
        }
        encoder.add(row);
        if (chunks.length > 0) await drain();
      }
    }
  } catch (error) {
    if (!(error instanceof CellError)) throw error;
    throw new UserError(`Cannot write row ${rowCount}, column "${error.column}": ${error.message}`);
  }
  const notices = encoder.finish();
  await drain();
  return { rowCount, notices };
}

async function encoderFor(
  format: OutputFormat,
  columns: readonly NamedType[],
  emit: Emit,
  options: WriteOptions,
): Promise<Encoder> {
  switch (format) {
    case 'csv':
      return csvEncoder(columns, emit, options);
    case 'json':
    case 'jsonl':
      return jsonEncoder(format, columns, emit);
    case 'parquet':
      return (await import('./parquet/encoder.ts')).parquetEncoder(columns, emit);
    case 'xlsx':
      return (await import('./xlsx/encoder.ts')).xlsxEncoder(columns, emit);
  }
}

/** Where values are found by name, a reader would keep only one of two columns that share it. */
function refuseRepeatedNames(columns: readonly NamedType[]): void {
  const seen = new Set<string>();
  for (const { name } of columns) {
    if (seen.has(name)) throw new UserError(`Two columns are named "${name}". Rename one of them.`);
    seen.add(name);
  }
}
