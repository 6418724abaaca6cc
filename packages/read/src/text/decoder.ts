import { UserError } from '@schema-studio/schema';

export interface Decoder {
  /** The encoding's standard name. */
  readonly encoding: string;
  /** Without bytes, gives what is left at the end. */
  decode(bytes?: Uint8Array): string;
}

/** Names that Python and Windows use, and that the Encoding Standard lacks. */
const aliases: readonly (readonly [RegExp, string])[] = [
  [/^utf-?8(-sig|-bom)?$/, 'utf-8'],
  [/^utf-?16-?(le|be)$/, 'utf-16$1'],
  [/^utf16$/, 'utf-16'],
  [/^(ansi|latin-1)$/, 'windows-1252'],
  [/^latin-(\d)$/, 'latin$1'],
  [/^(?:cp|win|windows)-?(125\d|874)$/, 'windows-$1'],
  [/^mac-?roman$/, 'macintosh'],
  [/^cp932$/, 'shift_jis'],
  [/^cp936$/, 'gbk'],
  [/^cp949$/, 'euc-kr'],
  [/^cp950$/, 'big5'],
];

export function createDecoder(name: string): Decoder {
  const spelt = name.trim().toLowerCase().replaceAll('_', '-');
  const alias = aliases.find(([pattern]) => pattern.test(spelt));
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(alias ? spelt.replace(...alias) : spelt, { ignoreBOM: true });
  } catch {
    throw new UserError(
      `The encoding "${name}" is not known. Some that are: utf-8, utf-16le, windows-1252, shift_jis.`,
    );
  }
  return {
    encoding: decoder.encoding,
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses the euro sign.
    decode: (bytes) => (bytes ? decoder.decode(bytes, { stream: true }) : decoder.decode()),
  };
}

/** UTF-16 shows itself by its byte order mark, or by a zero in every other byte. */
export function wideEncodingOf(head: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const sample = head.subarray(0, 2048);
  const zeroShare = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length / (sample.length / 2);
  if (zeroShare(1) > 0.4 && zeroShare(0) < 0.05) return 'utf-16le';
  return zeroShare(0) > 0.4 && zeroShare(1) < 0.05 ? 'utf-16be' : undefined;
}
