import { textOf } from '../bytes/bytes.ts';
import { createDecoder } from './decoder.ts';
import { lengthOf } from './utf8.ts';

export interface RepairedText {
  readonly text: string;
  /** How many characters beyond ASCII were UTF-8, and how many bytes were not. */
  readonly valid: number;
  readonly stray: number;
}

/** Reads each byte that is not UTF-8 as Windows-1252, which is where such bytes mostly come from. */
export function repairUtf8(bytes: Uint8Array): RepairedText {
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
