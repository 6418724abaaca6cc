/** UTF-16 is recognised by its byte order mark, or by a zero in every other byte. */
export function detectUtf16(head: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const sample = head.subarray(0, 2048);
  const zeroShare = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length / (sample.length / 2);
  if (zeroShare(1) > 0.4 && zeroShare(0) < 0.05) return 'utf-16le';
  return zeroShare(0) > 0.4 && zeroShare(1) < 0.05 ? 'utf-16be' : undefined;
}
