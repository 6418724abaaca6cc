import { UserError } from '@schema-studio/schema';
import type { Emit } from './encoder.ts';

const chunkLength = 1 << 16;
const textEncoder = new TextEncoder();

/** Refuses half a surrogate pair, which `TextEncoder` would replace silently. */
function wellFormed(text: string): string {
  if (text.isWellFormed()) return text;
  throw new UserError(
    'A text value holds half of a Unicode surrogate pair, which UTF-8 cannot store. JSON can keep it.',
  );
}

/** Gathers small texts into chunks of UTF-8. */
export class TextBuffer {
  readonly #emit: Emit;
  #text = '';

  constructor(emit: Emit) {
    this.#emit = emit;
  }

  append(text: string): void {
    this.#text += text;
    if (this.#text.length >= chunkLength) this.flush();
  }

  flush(): void {
    if (this.#text !== '') this.#emit(textEncoder.encode(wellFormed(this.#text)));
    this.#text = '';
  }
}
