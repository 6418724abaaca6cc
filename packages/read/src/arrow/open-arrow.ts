import { UserError } from '@schema-studio/schema';
import { CompressionType, setCompressionCodec, type Table, tableFromIPC } from '@uwdata/flechette';
import { decompressZstd } from 'hyparquet-compressors';
import { readWhole } from '../bytes/byte-source.ts';
import { bytesOf, hasAt } from '../bytes/bytes.ts';
import { limits, sizeText } from '../limits.ts';
import { damaged, storedReader } from '../stored/stored-reader.ts';
import type { TableReader } from '../table.ts';
import { spellerOf } from './arrow-spellers.ts';
import { decompressLz4Frame } from './lz4-frame.ts';

const fileMagic = bytesOf('ARROW1');
const endOfStream = [0xff, 0xff, 0xff, 0xff, 0, 0, 0, 0];
const sliceRows = 16_384;

/** Reads the IPC file format, which is Feather 2, and the IPC stream format. */
export async function openArrow(file: Blob, signal?: AbortSignal): Promise<TableReader> {
  const bytes = await readWhole(file, 'Arrow');
  signal?.throwIfAborted();
  const isFile = hasAt(bytes, 0, fileMagic);
  const ending = isFile ? fileMagic : endOfStream;
  const isEnded = hasAt(bytes, bytes.length - ending.length, ending);
  const cutShort = new UserError('The Arrow file is cut short: its end is missing.');
  if (isFile && !isEnded) throw cutShort;
  try {
    const table = decode(bytes);
    const fields = table.schema.fields.map((field) => ({ name: field.name, speller: spellerOf(field) }));
    // A stream need not have an end marker.
    const notices = isEnded ? [] : [{ message: 'The Arrow stream has no end marker, so it may be cut short.' }];
    return storedReader(
      { format: 'arrow', fields, rowCount: table.numRows, slices: () => slicesOf(table), notices: () => notices },
      signal,
    );
  } catch (error) {
    throw isEnded || error instanceof UserError ? damaged('arrow', error) : cutShort;
  }
}

function decode(bytes: Uint8Array): Table {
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
