// The link's format, which every later release must open: see docs/saved-work.md, and e2e/studio/fixtures.
import { formatCount, schemaLimits, UserError } from '@schema-studio/schema';

export interface SharedFile {
  readonly file: string;
  readonly text: string;
}

const linkFormat = 1;
const maxFiles = 2 * (schemaLimits.extendsDepth + 1);
const tooLarge = `A link may hold at most ${formatCount(schemaLimits.characters)} characters of schemas.`;
const damaged = 'It has been altered, and does not contain a schema. Ask for it again.';

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

const fromBase64Url = (text: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (letter) => letter.charCodeAt(0));

/** The fragment for these files. The first is the one to use, and the rest are what it builds on. */
export async function fragmentFor(files: readonly SharedFile[]): Promise<string> {
  const json = JSON.stringify({ files: files.map(({ file, text }) => ({ file, text })) });
  if (json.length > schemaLimits.characters) throw new UserError(tooLarge);
  const packed = new Blob([json]).stream().pipeThrough(new CompressionStream('deflate'));
  const payload = toBase64Url(new Uint8Array(await new Response(packed).arrayBuffer()));
  return `#schema=${linkFormat}.${payload.length}.${payload}`;
}

const sliceBytes = 4_096;

/** Fed in slices, since one chunk is decompressed whole, and a few kilobytes can expand to gigabytes. */
async function unpack(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  let at = 0;
  const slices = new ReadableStream<BufferSource>({
    pull(controller) {
      if (at >= bytes.length) return controller.close();
      controller.enqueue(bytes.slice(at, at + sliceBytes));
      at += sliceBytes;
    },
  });
  const reader = slices.pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let json = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    json += decoder.decode(chunk.value, { stream: true });
    if (json.length <= schemaLimits.characters) continue;
    await reader.cancel();
    throw new UserError(tooLarge);
  }
  return json;
}

function isSharedFile(value: Partial<Record<keyof SharedFile, unknown>> | null): value is SharedFile {
  return typeof value?.text === 'string' && typeof value.file === 'string' && /^[^/\\]+$/.test(value.file);
}

export async function filesIn(fragment: string): Promise<SharedFile[]> {
  const [, format, length, rest] = /^#schema=(?:(\d+)(?:\.(?:(\d+)\.(.*))?)?)?/s.exec(fragment) ?? [];
  if (Number(format) > linkFormat) {
    throw new UserError(
      `It was made by a newer Schema Studio, in format ${format}. This one reads format ${linkFormat}.`,
    );
  }
  if (rest === undefined || rest.length < Number(length)) {
    const missing =
      rest === undefined ? 'Most of it is' : `Its last ${formatCount(Number(length) - rest.length)} characters are`;
    throw new UserError(`It is cut short. ${missing} missing. Ask for it again, or for the schema as a file.`);
  }
  try {
    // A mail program may take the full stop after a link for a part of it.
    const { files } = JSON.parse(await unpack(fromBase64Url(rest.slice(0, Number(length)))));
    if (files.length > 0 && files.length <= maxFiles && files.every(isSharedFile)) return files;
  } catch (error) {
    if (error instanceof UserError) throw error;
  }
  throw new UserError(damaged);
}
