import { UserError } from '@schema-studio/schema';
import { detectUtf16 } from './text/detect-utf16.ts';
import { classifyUtf8, completeCharactersLength } from './text/utf8.ts';

export type Container = 'gzip' | 'parquet' | 'arrow' | 'xlsx' | 'text';

const readable: readonly (readonly [Container, RegExp])[] = [
  ['gzip', /^1f8b/],
  // PAR1 and PARE, unless they start a header such as PARENT or PAR1,PAR2.
  ['parquet', /^504152(31(?!2c|3b|09|7c|0a|0d|5f|3\d|[4-5][1-9a])|45(..){0,3}00)/],
  ['arrow', /^(4152524f57310000|ffffffff.{6}00)/],
  // A zip archive, or the older container in which Excel keeps .xls and encrypted workbooks.
  ['xlsx', /^(504b0304|504b0506|d0cf11e0)/],
];

const unpack = 'Unpack it first: of compressed files, only gzip is read.';
const unreadable: readonly (readonly [RegExp, string])[] = [
  [/^255044462d/, 'is a PDF document, not a table.'],
  [/^(89504e47|ffd8ff|474946383[79]61)/, 'is an image, not a table.'],
  [/^53514c69746520666f726d6174/, 'is an SQLite database. Export a table from it as CSV.'],
  [/^425a683.3141/, `is compressed with bzip2. ${unpack}`],
  [/^fd377a585a00/, `is compressed with xz. ${unpack}`],
  [/^28b52ffd/, `is compressed with Zstandard. ${unpack}`],
  [/^(377abcaf|526172211a07)/, `is a 7z or RAR archive. ${unpack}`],
  [/^.{514}7573746172(00|20)/, 'is a tar archive. Unpack it first.'],
  [/^4f626a01/, 'is an Avro file, which is not supported. Save it as Parquet.'],
  [/^4f5243(0[0-8]|0a0[0-8]|1)/, 'is an ORC file, which is not supported. Save it as Parquet.'],
  [/^4645413100/, 'is Feather version 1, which is not supported. Save it as version 2.'],
  [/^(fffe0000|0000feff)/, 'is text in UTF-32, which is not supported. Save it as UTF-8.'],
];

const unreadableText: readonly (readonly [RegExp, string])[] = [
  [
    /^(Salted__|age-encryption\.org|-----BEGIN (PGP MESSAGE|AGE ENCRYPTED)|\$ANSIBLE_VAULT)/,
    'is encrypted. Decrypt it first.',
  ],
  [/^\s*<(!doctype html|html|table)[\s>]/i, 'is a web page (HTML), not a table.'],
  [/^\s*<\?xml\s/, 'is XML, which is not supported.'],
  [/^version https:\/\/git-lfs/, 'is a Git LFS pointer, not the data itself. Run git lfs pull.'],
];

/** Detects a file's format from its first bytes. For an unsupported format, the error names it. */
export function detectContainer(head: Uint8Array): Container {
  if (head.length === 0) throw new UserError('The file is empty.');
  const start = head.subarray(0, 300);
  const hex = Array.from(start, (byte) => byte.toString(16).padStart(2, '0')).join('');
  const container = readable.find(([, magic]) => magic.test(hex))?.[0];
  if (container) return container;
  const text = new TextDecoder().decode(start);
  const refusal =
    unreadable.find(([magic]) => magic.test(hex)) ?? unreadableText.find(([opening]) => opening.test(text));
  if (refusal) throw new UserError(`The file ${refusal[1]}`);
  if (isBinary(head)) {
    throw new UserError(
      'The file is in an unknown binary format, or is encrypted. CSV, JSON, Parquet, Arrow and xlsx are read.',
    );
  }
  return 'text';
}

/** White space, and the control characters that serve as delimiters or colour codes. */
const textControls = new Set([0x01, 0x09, 0x0a, 0x0c, 0x0d, 0x1a, 0x1b, 0x1e, 0x1f]);

function isBinary(head: Uint8Array): boolean {
  if (detectUtf16(head)) return false;
  const controls = head.filter((byte) => byte < 0x20 && !textControls.has(byte)).length;
  const isUtf8 = classifyUtf8(head.subarray(0, completeCharactersLength(head))) !== 'invalid';
  return controls > head.length * (isUtf8 ? 0.4 : 0.03);
}
