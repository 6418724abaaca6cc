import { UserError } from '@schema-studio/schema';
import { CompressionType, setCompressionCodec, type Table, tableFromIPC } from '@uwdata/flechette';
import { decompressZstd } from 'hyparquet-compressors';
import { readWhole } from '../bytes/byte-source.ts';
import { hasAt } from '../bytes/bytes.ts';
import { limits, sizeText } from '../limits.ts';
import { damagedError, storedReader } from '../stored/stored-reader.ts';
import type { ReadNotice, TableReader } from '../table.ts';
import { formatterOf } from './arrow-formatters.ts';
import { checkFileLayout, fileMagic, splitStream, truncatedError, withDictionariesFirst } from './ipc-layout.ts';
import { decompressLz4Frame } from './lz4-frame.ts';

const sliceRows = 16_384;

/** Reads the IPC file format, which is Feather 2, and the IPC stream format. */
export async function openArrow(file: Blob, signal?: AbortSignal): Promise<TableReader> {
  const bytes = await readWhole(file, 'Arrow');
  signal?.throwIfAborted();
  const isFile = hasAt(bytes, 0, fileMagic);
  if (isFile && !hasAt(bytes, bytes.length - fileMagic.length, fileMagic)) throw truncatedError();
  try {
    const { table, notices } = isFile ? readFile(bytes) : readStream(bytes);
    if (table.children.some((column) => column.length !== table.numRows))
      throw new Error('its columns differ in length');
    const fields = table.schema.fields.map((field) => ({ name: field.name, formatter: formatterOf(field) }));
    return storedReader(
      { format: 'arrow', fields, rowCount: table.numRows, slices: () => slicesOf(table), notices: () => notices },
      signal,
    );
  } catch (error) {
    throw damagedError('arrow', error);
  }
}

interface Decoded {
  readonly table: Table;
  readonly notices: readonly ReadNotice[];
}

function readFile(bytes: Uint8Array): Decoded {
  checkFileLayout(bytes);
  return { table: decode(withDictionariesFirst(bytes)), notices: [] };
}

function readStream(bytes: Uint8Array): Decoded {
  const { messages, isEnded } = splitStream(bytes);
  const schemas = messages
    .filter((message) => message.isSchema)
    .map((message) => JSON.stringify(decode([message.bytes]).schema.fields));
  if (new Set(schemas).size > 1) {
    throw new UserError('The file holds several Arrow streams whose columns differ. Check each one separately.');
  }
  const notices: ReadNotice[] = [];
  if (schemas.length > 1)
    notices.push({
      code: 'several_streams',
      message: `The file holds ${schemas.length} Arrow streams, read as one table.`,
    });
  // A stream need not have an end marker.
  if (!isEnded)
    notices.push({ code: 'no_end_marker', message: 'The Arrow stream has no end marker, so it may be cut short.' });
  return { table: decode(messages.map((message) => message.bytes)), notices };
}

function decode(bytes: Uint8Array | Uint8Array[]): Table {
  let unpacked = 0;
  const register = (type: 0 | 1, decompress: (input: Uint8Array, size: number) => Uint8Array): void =>
    setCompressionCodec(type, {
      decode(input: Uint8Array, size = 0) {
        unpacked += size;
        if (unpacked <= limits.wholeFileBytes) return decompress(input, size);
        throw new UserError(
          `The Arrow file unpacks to more than ${sizeText(limits.wholeFileBytes)}, which is the limit. Save it as Parquet.`,
        );
      },
      encode() {
        throw new Error('Arrow is only read.');
      },
    });
  register(CompressionType.LZ4_FRAME, decompressLz4Frame);
  register(CompressionType.ZSTD, (input, size) => decompressZstd(input, new Uint8Array(size)));
  return tableFromIPC(bytes, { useBigInt: true, useBigIntTimestamp: true, useDecimalInt: true });
}

function* slicesOf(table: Table): Generator<unknown[][]> {
  const iterators = table.children.map((column) => column[Symbol.iterator]());
  for (let start = 0; start < table.numRows; start += sliceRows) {
    const length = Math.min(sliceRows, table.numRows - start);
    yield iterators.map((values) => Array.from({ length }, () => values.next().value));
  }
}
