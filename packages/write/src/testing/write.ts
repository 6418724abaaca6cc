import * as XLSX from '@e965/xlsx';
import { parquetMetadata, parquetReadObjects } from 'hyparquet';
import { writeTable } from '../index.ts';

export const column = (type, name = 'a') => ({ ...(typeof type === 'string' ? { type } : type), name });
export const decimal = (precision, scale) => ({ type: 'decimal', precision, scale });
export const list = (items) => ({ type: 'list', items: column(items) });
export const map = (keys, values) => ({ type: 'map', keys: column(keys), values: column(values) });
export const struct = (fields) => ({
  type: 'struct',
  fields: Object.entries(fields).map(([name, type]) => column(type, name)),
});

export async function* batchesOf(rows, size = 3) {
  yield [];
  for (let start = 0; start < rows.length; start += size) yield rows.slice(start, start + size);
}

export async function write(format, columns, rows, options) {
  const chunks = [];
  const result = await writeTable(
    format,
    { columns, batches: batchesOf(rows) },
    (chunk) => void chunks.push(chunk),
    options,
  );
  const bytes = Buffer.concat(chunks);
  return { ...result, bytes, text: bytes.toString() };
}

export const writeCells = (format, type, cells, options) =>
  write(
    format,
    [column(type)],
    cells.map((cell) => [cell]),
    options,
  );

/** Dates and timestamps come back as the stored integers, and JSON as the stored text. */
export async function readParquet(bytes) {
  const file = new Uint8Array(bytes).buffer;
  const metadata = parquetMetadata(file);
  const decode = (value) => value && new TextDecoder('utf-8', { ignoreBOM: true }).decode(value);
  const same = (value) => value;
  const parsers = {
    timestampFromMicroseconds: same,
    dateFromDays: same,
    stringFromBytes: decode,
    jsonFromBytes: decode,
  };
  // hyparquet turns decimals into doubles, unless it takes them for plain integers and bytes.
  const schema = metadata.schema.map((element) =>
    element.converted_type === 'DECIMAL' ? { ...element, converted_type: undefined, logical_type: undefined } : element,
  );
  return {
    metadata,
    rows: await parquetReadObjects({ file, metadata: { ...metadata, schema }, parsers, utf8: false }),
  };
}

export function readSheet(bytes) {
  return XLSX.read(bytes, { cellNF: true, cellStyles: true }).Sheets.Sheet1;
}
