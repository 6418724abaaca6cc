import { UserError } from '@schema-studio/schema';
import type { ByteSource, Chunk } from '../bytes/byte-source.ts';
import { ByteWindow } from '../bytes/byte-window.ts';
import { bytesOf, concatBytes, hasAt } from '../bytes/bytes.ts';
import type { ReadNotice } from '../table.ts';
import { counted } from '../wording.ts';
import type { Decoder } from './decoder.ts';
import { detectUtf16 } from './detect-utf16.ts';
import type { EncodingGuess } from './guess-encoding.ts';
import { classifyUtf8, completeCharactersLength } from './utf8.ts';

const byteOrderMark = bytesOf('\ufeff');

/**
 * Text in any encoding, as valid UTF-8 without a byte order mark. UTF-8 passes through untouched. A file is taken for
 * UTF-8 until an invalid byte appears, however late: up to there, ASCII reads the same in the other encodings.
 */
export class TextSource {
  private readonly source: ByteSource;
  private readonly given: string | undefined;
  /** The transcoder of the latest pass over the text. */
  private pass = new Transcoder();

  constructor(source: ByteSource, head: Uint8Array, encoding: string | undefined) {
    this.source = source;
    const utf16 = detectUtf16(head);
    this.given = encoding === undefined || /^utf[-_]?16$/i.test(encoding) ? (utf16 ?? encoding) : encoding;
  }

  get encoding(): string {
    return this.pass.decoder?.encoding ?? 'utf-8';
  }

  /** Starts a pass from the top. */
  async open(atLeast = 0): Promise<ByteWindow> {
    this.pass = new Transcoder(this.given === undefined ? undefined : await loadDecoder(this.given));
    const window = new ByteWindow(this.chunks(this.pass));
    await window.extend(Math.max(atLeast, 2 * byteOrderMark.length));
    while (hasAt(window.bytes, window.at, byteOrderMark)) window.at += byteOrderMark.length;
    return window;
  }

  notices(): ReadNotice[] {
    const { guesses, strayBytes, replaced } = this.pass;
    const notices = guessNotices(guesses);
    if (strayBytes > 0) {
      notices.push({
        code: 'mixed_encoding',
        message: `The text is UTF-8 except for ${counted(strayBytes, 'byte')}, read as windows-1252.`,
        choices: [{ label: 'Read all of it as windows-1252', read: { encoding: 'windows-1252' } }],
      });
    }
    if (replaced > 0) {
      const message = `The text has ${counted(replaced, 'character')} that the encoding ${this.encoding} cannot read, shown as \ufffd.`;
      notices.push({ code: 'invalid_characters', message });
    }
    return notices;
  }

  private async *chunks(transcoder: Transcoder): AsyncGenerator<Chunk, void> {
    for await (const { bytes, progress } of this.source()) yield { bytes: await transcoder.push(bytes), progress };
    yield { bytes: await transcoder.push(), progress: 1 };
  }
}

async function loadDecoder(encoding: string): Promise<Decoder> {
  return (await import('./decoder.ts')).createDecoder(encoding);
}

/** Lists the other readings as choices, once each and with a word that it reads differently. */
function guessNotices([best, ...others]: readonly EncodingGuess[]): ReadNotice[] {
  if (!best) return [];
  const distinct = others.filter(
    ({ words }, index) => others.findIndex((other) => other.words.join() === words.join()) === index,
  );
  const choices = distinct.flatMap(({ encoding, words }) => {
    const word = words.find((each, index) => each !== best.words[index]);
    return word === undefined ? [] : [{ label: `${encoding}: ${word}`, read: { encoding } }];
  });
  const message = `The text is not UTF-8. It was read as ${best.encoding}, which gives "${best.words[0]}".`;
  return [{ code: 'guessed_encoding', message, choices: choices.slice(0, 4) }];
}

class Transcoder {
  /** None while the text is UTF-8. */
  decoder: Decoder | undefined;
  guesses: readonly EncodingGuess[] = [];
  strayBytes = 0;
  replaced = 0;
  private readonly mustBeUtf8: boolean;
  private hasSeenUtf8 = false;
  private held: Uint8Array = new Uint8Array(0);

  constructor(decoder?: Decoder) {
    this.mustBeUtf8 = decoder?.encoding === 'utf-8';
    this.decoder = this.mustBeUtf8 ? undefined : decoder;
  }

  /** Without a chunk, flushes what is buffered. */
  async push(chunk?: Uint8Array): Promise<Uint8Array> {
    if (this.decoder) return this.encode(this.decoder.decode(chunk));
    const all = chunk ? concatBytes([this.held, chunk]) : this.held;
    const bytes = all.subarray(0, chunk ? completeCharactersLength(all) : all.length);
    this.held = all.subarray(bytes.length);
    const found = classifyUtf8(bytes);
    this.hasSeenUtf8 ||= found === 'utf-8';
    if (found !== 'invalid') return bytes;
    if (this.mustBeUtf8) {
      throw new UserError(
        'The text is not valid UTF-8, which is the encoding that was set. Remove the setting to detect the encoding.',
      );
    }
    const { text, valid, stray } = (await import('./repair-utf8.ts')).repairUtf8(bytes);
    this.hasSeenUtf8 ||= valid >= stray;
    if (this.hasSeenUtf8) {
      this.strayBytes += stray;
      return bytesOf(text);
    }
    this.guesses = (await import('./guess-encoding.ts')).guessEncodings(all);
    this.decoder = await loadDecoder(this.guesses[0]?.encoding ?? 'windows-1252');
    return this.encode(this.decoder.decode(all) + (chunk ? '' : this.decoder.decode()));
  }

  private encode(text: string): Uint8Array {
    for (let at = text.indexOf('\ufffd'); at >= 0; at = text.indexOf('\ufffd', at + 1)) this.replaced++;
    return bytesOf(text);
  }
}
