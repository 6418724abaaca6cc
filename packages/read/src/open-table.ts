import { type ReadOptions, UserError } from '@schema-studio/schema';
import { type ByteSource, fileSource, readRange } from './bytes/byte-source.ts';
import { ByteWindow } from './bytes/byte-window.ts';
import { openCsv } from './csv/open-csv.ts';
import { type Container, detectContainer } from './detect-format.ts';
import { findJsonStart } from './json/json-start.ts';
import { openJson } from './json/open-json.ts';
import type { TableReader } from './table.ts';
import { TextSource } from './text/text-source.ts';

const headBytes = 4_096;
const textHeadBytes = 2 ** 19;

const formatNames = { parquet: 'Parquet', arrow: 'Arrow', xlsx: 'an Excel workbook', text: 'text' } as const;

/** Another way to read a workbook. If it returns undefined, the default reader is used. */
type WorkbookOpener = (file: Blob, options: ReadOptions, signal?: AbortSignal) => Promise<TableReader | undefined>;

/** Finds the table in a file of any format. The name matters only where the content could be two formats. */
export async function openTable(
  file: File,
  options: ReadOptions,
  signal?: AbortSignal,
  openWorkbook?: WorkbookOpener,
): Promise<TableReader> {
  signal?.throwIfAborted();
  const head = await readRange(file, 0, headBytes);
  const container = detectContainer(head);
  checkFormat(container, options);
  if (container === 'text') return openText(fileSource(file, signal), head, file.name, options);
  if (container !== 'gzip') return openBinary(container, file, options, signal, openWorkbook);

  const { gunzipSource, gunzipWhole } = await import('./bytes/gunzip.ts');
  const source = gunzipSource(file, signal);
  const window = new ByteWindow(source());
  await window.extend(headBytes);
  const innerHead = window.bytes.subarray(0, headBytes);
  const inner = detectContainer(innerHead);
  if (inner === 'gzip') throw new UserError('The file is gzipped twice. Unpack it first.');
  const name = file.name.replace(/\.gz$/i, '');
  checkFormat(inner, options);
  const reader = await (inner === 'text'
    ? openText(source, innerHead, name, options)
    : openBinary(inner, await gunzipWhole(source), options, signal, openWorkbook));
  return { ...reader, reading: () => ({ ...reader.reading(), gzip: true }) };
}

export async function openText(
  source: ByteSource,
  head: Uint8Array,
  name: string,
  options: ReadOptions,
): Promise<TableReader> {
  const text = new TextSource(source, head, options.encoding);
  const window = await text.open(textHeadBytes);
  if (options.format === 'csv' || options.format === 'tsv') return openCsv(text, window, options);
  const start = findJsonStart(window);
  const opensWithBracket = /[[{]/.test(String.fromCharCode(window.bytes[start.offset - window.offset] ?? 0));
  const isNamedLines = /\.(jsonl|ndjson)$/i.test(name) && (start.isLines || opensWithBracket);
  const isJson = start.opensAsJson || isNamedLines || (/\.(geo)?json$/i.test(name) && opensWithBracket);
  if (!isJson && options.format === undefined) return openCsv(text, window, options);
  const isLines = options.format === 'jsonl' || (isNamedLines && start.mayBeLines && options.records === undefined);
  return openJson(text, window, { ...start, isLines: start.isLines || isLines }, options);
}

async function openBinary(
  format: 'parquet' | 'arrow' | 'xlsx',
  file: Blob,
  options: ReadOptions,
  signal?: AbortSignal,
  openWorkbook?: WorkbookOpener,
): Promise<TableReader> {
  switch (format) {
    case 'parquet':
      return (await import('./parquet/open-parquet.ts')).openParquet(file, signal);
    case 'arrow':
      return (await import('./arrow/open-arrow.ts')).openArrow(file, signal);
    case 'xlsx':
      return (
        (await openWorkbook?.(file, options, signal)) ??
        (await import('./xlsx/open-xlsx.ts')).openXlsx(file, options, signal)
      );
  }
}

function checkFormat(container: Container, { format }: ReadOptions): void {
  if (container === 'gzip' || format === undefined) return;
  const expected = format === 'parquet' || format === 'arrow' || format === 'xlsx' ? format : 'text';
  if (expected !== container) {
    throw new UserError(`The format is set to ${format}, but the file is ${formatNames[container]}.`);
  }
}
