// Node's own decoder loses the euro sign of Windows-1252 and thousands of Korean and Chinese characters.
import { TextDecoder } from '@exodus/bytes/encoding.js';
import { UserError } from '@schema-studio/schema';

export interface Decoder {
  /** The encoding's standard name. */
  readonly encoding: string;
  /** Without bytes, flushes what is buffered. */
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
  const normalised = name.trim().toLowerCase().replaceAll('_', '-');
  const alias = aliases.find(([pattern]) => pattern.test(normalised));
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(alias ? normalised.replace(...alias) : normalised, { ignoreBOM: true });
  } catch {
    throw new UserError(
      `The encoding "${name}" is not known. Known encodings include utf-8, utf-16le, windows-1252, shift_jis.`,
    );
  }
  return {
    encoding: decoder.encoding,
    decode: (bytes) => (bytes ? decoder.decode(bytes, { stream: true }) : decoder.decode()),
  };
}
