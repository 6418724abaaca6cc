const Flag = { dictionary: 1, contentSize: 8, blockChecksum: 16 } as const;
const frameMagic = 0x184d2204;
const storedBit = 2 ** 31;

/** Feather's default compression. Its blocks refer back to earlier ones, which Parquet's LZ4 decoder cannot follow. */
export function decompressLz4Frame(input: Uint8Array, size: number): Uint8Array {
  const view = new DataView(input.buffer, input.byteOffset, input.length);
  if (view.getUint32(0, true) !== frameMagic) throw new Error('a buffer is not an LZ4 frame');
  const flags = view.getUint8(4);
  const output = new Uint8Array(size);
  let at = 7 + (flags & Flag.contentSize ? 8 : 0) + (flags & Flag.dictionary ? 4 : 0);
  let to = 0;
  for (let header = view.getUint32(at, true); header !== 0; header = view.getUint32(at, true)) {
    const block = input.subarray(at + 4, at + 4 + (header % storedBit));
    if (header < storedBit) to = decompressBlock(block, output, to);
    else {
      output.set(block, to);
      to += block.length;
    }
    at += 4 + block.length + (flags & Flag.blockChecksum ? 4 : 0);
  }
  if (to !== size) throw new Error('an LZ4 buffer has the wrong length');
  return output;
}

function decompressBlock(block: Uint8Array, output: Uint8Array, start: number): number {
  let at = 0;
  let to = start;
  const readLength = (nibble: number): number => {
    let length = nibble;
    for (let more = nibble === 15 ? 255 : 0; more === 255; length += more) more = block[at++] ?? 0;
    return length;
  };
  while (at < block.length) {
    const token = block[at++] as number;
    for (let count = readLength(token >> 4); count > 0; count--) output[to++] = block[at++] as number;
    if (at >= block.length) break;
    let from = to - ((block[at++] as number) | ((block[at++] as number) << 8));
    const end = to + readLength(token & 15) + 4;
    if (from < 0 || end > output.length) throw new Error('an LZ4 block reaches outside its buffer');
    while (to < end) output[to++] = output[from++] as number;
  }
  return to;
}
