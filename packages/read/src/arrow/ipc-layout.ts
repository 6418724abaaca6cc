import { UserError } from '@schema-studio/schema';
import { bytesOf, concatBytes, hasAt } from '../bytes/bytes.ts';
import { checkComplete } from '../completeness.ts';

export const fileMagic = bytesOf('ARROW1');
const continuation = [0xff, 0xff, 0xff, 0xff];
const endOfStream = [...continuation, 0, 0, 0, 0];

/** Positions of fields in the flatbuffer tables of Arrow's Message.fbs and File.fbs. */
const MessageField = { headerType: 1, bodyLength: 3 } as const;
const FooterField = { dictionaries: 2, recordBatches: 3 } as const;
const schemaHeader = 1;
const blockBytes = 24;

export const truncatedError = (): UserError => new UserError('The Arrow file is cut short: its end is missing.');

interface Block {
  readonly start: number;
  readonly end: number;
}

interface Message {
  readonly bytes: Uint8Array;
  readonly isSchema: boolean;
}

/** All messages of one stream, or of several in a row. flechette by itself stops at the first end marker. */
export function splitStream(bytes: Uint8Array): { messages: Message[]; isEnded: boolean } {
  const messages: Message[] = [];
  let isEnded = false;
  let at = 0;
  while (hasAt(bytes, at, continuation)) {
    isEnded = hasAt(bytes, at, endOfStream);
    if (isEnded) at = skipPadding(bytes, at + endOfStream.length);
    else {
      const message = messageAt(bytes, at);
      messages.push(message);
      at += message.bytes.length;
    }
  }
  if (at < bytes.length && bytes.subarray(at).every((byte) => byte === 0xff)) throw truncatedError();
  checkComplete(
    { unit: 'byte', read: at, total: bytes.length },
    isEnded ? 'The Arrow stream has other bytes after its end.' : 'The Arrow stream is damaged.',
  );
  return { messages, isEnded };
}

/** Only the blocks that the footer lists are read, so nothing else may lie between the schema and the footer. */
export function checkFileLayout(bytes: Uint8Array): void {
  const { footerStart, dictionaries, recordBatches } = readFooter(bytes);
  const blocks = [...dictionaries, ...recordBatches].sort((a, b) => a.start - b.start);
  let at = schemaEnd(bytes, blocks[0]?.start ?? footerStart);
  let unlisted = 0;
  for (const { start, end } of [...blocks, { start: footerStart, end: bytes.length }]) {
    // Writers pad blocks, and some write the end marker twice.
    if (bytes.subarray(at, start).some((byte) => !endOfStream.includes(byte))) unlisted += start - at;
    at = Math.max(at, end);
  }
  checkComplete(
    { unit: 'byte', read: bytes.length - unlisted, total: bytes.length },
    'The Arrow file has data that its footer does not list. It may be several files joined end to end.',
  );
}

/**
 * Polars writes a file's dictionaries after the rows that use them, and flechette looks only before.
 * Returns such a file as the messages of a stream, and any other unchanged.
 */
export function withDictionariesFirst(bytes: Uint8Array): Uint8Array | Uint8Array[] {
  const { dictionaries, recordBatches } = readFooter(bytes);
  const rowsStart = recordBatches[0]?.start ?? bytes.length;
  if (dictionaries.length === 0 || dictionaries.some(({ start }) => start < rowsStart)) return bytes;
  const schema = bytes.subarray(skipPadding(bytes, fileMagic.length), rowsStart);
  const length = new Uint8Array(Uint32Array.of(schema.length).buffer);
  return [
    hasAt(schema, 0, continuation) ? schema : concatBytes([Uint8Array.from(continuation), length, schema]),
    ...[...dictionaries, ...recordBatches].map(({ start, end }) => bytes.subarray(start, end)),
  ];
}

function readFooter(bytes: Uint8Array): { footerStart: number; dictionaries: Block[]; recordBatches: Block[] } {
  const view = viewOf(bytes);
  const footerEnd = bytes.length - fileMagic.length - 4;
  const footerStart = footerEnd - view.getInt32(footerEnd, true);
  return {
    footerStart,
    dictionaries: blocksOf(view, fieldAt(view, footerStart, FooterField.dictionaries)),
    recordBatches: blocksOf(view, fieldAt(view, footerStart, FooterField.recordBatches)),
  };
}

/** Some writers do not frame a file's schema as a message. It then reaches to `next`, or to the end of a joined file. */
function schemaEnd(bytes: Uint8Array, next: number): number {
  const start = skipPadding(bytes, fileMagic.length);
  if (hasAt(bytes, start, endOfStream)) return start;
  if (hasAt(bytes, start, continuation)) {
    const message = messageAt(bytes, start);
    return message.isSchema ? start + message.bytes.length : start;
  }
  let at = start;
  while (at < next && !(hasAt(bytes, at, fileMagic) && hasAt(bytes, at + fileMagic.length, fileMagic))) at++;
  return at;
}

function messageAt(bytes: Uint8Array, start: number): Message {
  const view = viewOf(bytes);
  const metadataStart = start + continuation.length + 4;
  if (metadataStart > bytes.length) throw truncatedError();
  const bodyStart = metadataStart + view.getUint32(metadataStart - 4, true);
  if (bodyStart > bytes.length) throw truncatedError();
  const type = fieldAt(view, metadataStart, MessageField.headerType);
  const length = fieldAt(view, metadataStart, MessageField.bodyLength);
  const end = bodyStart + (length === undefined ? 0 : Number(view.getBigUint64(length, true)));
  if (end > bytes.length) throw truncatedError();
  return { bytes: bytes.subarray(start, end), isSchema: type !== undefined && view.getUint8(type) === schemaHeader };
}

function blocksOf(view: DataView, field: number | undefined): Block[] {
  if (field === undefined) return [];
  const vector = field + view.getUint32(field, true);
  const blocks = [];
  for (let index = 0; index < view.getUint32(vector, true); index++) {
    const at = vector + 4 + index * blockBytes;
    const start = Number(view.getBigUint64(at, true));
    blocks.push({ start, end: start + view.getUint32(at + 8, true) + Number(view.getBigUint64(at + 16, true)) });
  }
  return blocks;
}

/** Where a field of the root table is, in the flatbuffer at `start`. A field with its default value is absent. */
function fieldAt(view: DataView, start: number, field: number): number | undefined {
  const table = start + view.getUint32(start, true);
  const vtable = table - view.getInt32(table, true);
  const entry = 4 + 2 * field;
  const offset = entry < view.getUint16(vtable, true) ? view.getUint16(vtable + entry, true) : 0;
  return offset === 0 ? undefined : table + offset;
}

function skipPadding(bytes: Uint8Array, from: number): number {
  let at = from;
  while (bytes[at] === 0) at++;
  return at;
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
