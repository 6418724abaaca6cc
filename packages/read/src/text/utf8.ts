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
export function completeCharactersLength(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= 0 && at >= bytes.length - 3; at--) {
    const byte = bytes[at] as number;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return at + lengthOf(byte) > bytes.length ? at : bytes.length;
  }
  return bytes.length;
}

/** The byte length of the character that starts with this byte. */
export function lengthOf(lead: number): number {
  if (lead >= 0xf0) return 4;
  return lead >= 0xe0 ? 3 : 2;
}
