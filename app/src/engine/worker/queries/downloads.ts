import { htmlReport, type RowFilter } from '@schema-studio/engine';
import type { OutputFormat, WriteOptions } from '@schema-studio/write';
import type { QueryContext } from '../query-context.ts';

export async function rowsFile(
  { validation, signal, onProgress }: QueryContext,
  filter: RowFilter,
  format: OutputFormat,
  options: WriteOptions & { readonly isClean?: boolean },
): Promise<{ readonly content: Blob; readonly rowCount: number; readonly notices: readonly string[] }> {
  // Each chunk becomes a blob at once, since the browser can keep those on disk.
  const parts: Blob[] = [];
  const sink = (bytes: Uint8Array): void => void parts.push(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  const written = await validation.write(filter, format, sink, { ...options, signal, onProgress });
  return { ...written, content: new Blob(parts) };
}

export async function reportPage({ validation, table, signal }: QueryContext, schemaName: string): Promise<string> {
  return htmlReport(await validation.report(signal), { fileName: table.fileName, schemaName });
}
