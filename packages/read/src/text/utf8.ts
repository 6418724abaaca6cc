import { textOf } from '../bytes/bytes.ts';
import { createDecoder } from './decoder.ts';

const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export function classifyUtf8(bytes: Uint8Array): 'ascii' | 'utf-8' | 'invalid' {
  if (isAscii(bytes)) return 'ascii';
  try {
    strict.decode(bytes);
    return 'utf-8';
  } catch {
    return 'invalid';
  }
}

function isAscii(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  for (const end = bytes.length - 8; at <= end; at += 8) {
    if ((view.getInt32(at, true) | view.getInt32(at + 4, true)) & 0x80808080) return false;
  }
  return bytes.subarray(at).every((byte) => byte < 0x80);
}

/** The length without a last character that the next chunk may have to complete. */
export function wholeCharacters(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= 0 && at >= bytes.length - 3; at--) {
    const byte = bytes[at] as number;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return at + lengthOf(byte) > bytes.length ? at : bytes.length;
  }
  return bytes.length;
}

export interface MendedText {
  readonly text: string;
  /** How many characters beyond ASCII were UTF-8, and how many bytes were not. */
  readonly valid: number;
  readonly stray: number;
}

/** Reads each byte that is not UTF-8 as Windows-1252, which is where such bytes mostly come from. */
export function mendUtf8(bytes: Uint8Array): MendedText {
  const western = createDecoder('windows-1252').decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  let text = '';
  let from = 0;
  let valid = 0;
  let stray = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    if (byte < 0x80) continue;
    if (isCharacterAt(bytes, at)) {
      valid++;
      at += lengthOf(byte) - 1;
    } else {
      stray++;
      text += (at > from ? textOf(bytes, from, at) : '') + western[byte];
      from = at + 1;
    }
  }
  return { text: text + textOf(bytes, from), valid, stray };
}

function lengthOf(lead: number): number {
  if (lead >= 0xf0) return 4;
  return lead >= 0xe0 ? 3 : 2;
}

/** The second byte's range rules out overlong forms, surrogates and what lies beyond Unicode. */
const secondByte: Readonly<Record<number, readonly [number, number]>> = {
  224: [0xa0, 0xbf],
  237: [0x80, 0x9f],
  240: [0x90, 0xbf],
  244: [0x80, 0x8f],
};

function isCharacterAt(bytes: Uint8Array, at: number): boolean {
  const lead = bytes[at] as number;
  if (lead < 0xc2 || lead > 0xf4) return false;
  for (let index = 1; index < lengthOf(lead); index++) {
    const [low, high] = (index === 1 && secondByte[lead]) || [0x80, 0xbf];
    const byte = bytes[at + index] ?? 0;
    if (byte < low || byte > high) return false;
  }
  return true;
}
