// CSV and xlsx do not record their header row, nor CSV its delimiter, so written rows are read back to test detection.
import { openTable } from '@schema-studio/read';
import { counted, type NamedType, type ReadOptions, UserError } from '@schema-studio/schema';
import { type OutputFormat, type OutputRow, type WriteOptions, writeTable } from '@schema-studio/write';

/** Enough rows for all that the readers sample. */
export const readBackRowCount = (columnCount: number): number => 120 + Math.ceil(8_000 / Math.max(columnCount, 1));

function exactSettings(format: OutputFormat, { delimiter = ',' }: WriteOptions): ReadOptions {
  if (format === 'csv') return { format, encoding: 'utf-8', delimiter, quote: '"', header: true, skip_rows: 0 };
  return format === 'xlsx' ? { format, header: true, skip_rows: 0 } : { format };
}

/** Equal for two sets of read options that give the same table. Undefined where the reader refuses the file. */
async function fingerprintOf(file: File, read: ReadOptions, signal?: AbortSignal): Promise<string | undefined> {
  try {
    const reader = await openTable(file, read, signal);
    const decoder = new TextDecoder();
    let [names, cells] = ['', ''];
    for await (const { columns, csv } of reader.batches()) {
      names = JSON.stringify(columns.map(({ name }) => name));
      cells += decoder.decode(csv);
    }
    return `${reader.reading().settings.encoding}${names}${cells}`;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** A notice if a file that starts with `rows` would be misread under the settings `read`. */
export async function readBackNotices(
  format: OutputFormat,
  { columns, rows, rowCount }: { columns: readonly NamedType[]; rows: readonly OutputRow[]; rowCount: number },
  read: ReadOptions,
  options: WriteOptions & { readonly signal?: AbortSignal },
): Promise<string[]> {
  const hasSettings = Object.keys(read).length > 0;
  if (rowCount === 0 || (format !== 'csv' && format !== 'xlsx' && !hasSettings)) return [];
  async function* batches(): AsyncGenerator<readonly OutputRow[]> {
    yield rows;
  }
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  await writeTable(format, { columns, batches: batches() }, (bytes) => void chunks.push(bytes.slice()), options);
  const file = new File(chunks, `rows.${format}`);
  const exact = exactSettings(format, options);
  if ((await fingerprintOf(file, read, options.signal)) === (await fingerprintOf(file, exact, options.signal)))
    return [];
  const cause = hasSettings ? "the schema's read settings" : 'detected settings';
  const settings = Object.entries(exact).map(
    ([key, value]) => `${key}: ${/^\W/.test(`${value}`) ? `'${value}'` : value}`,
  );
  return [
    `Wrote ${counted(rowCount, 'row')} that will be misread with ${cause}. Use read: { ${settings.join(', ')} }.`,
  ];
}
