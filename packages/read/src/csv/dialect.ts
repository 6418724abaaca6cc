import { UserError } from '@schema-studio/schema';
import { bytesOf } from '../bytes/bytes.ts';
import type { Dialect } from './parse-row.ts';

/** A dialect as the document's `read` writes it: `, ` is a comma and an optional space, `\"` a quote with escapes. */
export interface DialectOptions {
  readonly delimiter: string;
  readonly quote: string;
}

export function dialectOf({ delimiter, quote }: DialectOptions): Dialect {
  const backslash = quote.length === 2 && quote.startsWith('\\');
  const mark = backslash ? quote.slice(1) : quote;
  if (!/^[!-~]?$/.test(mark)) {
    throw new UserError(`The quote must be one ASCII character, or empty for none, not ${JSON.stringify(quote)}.`);
  }
  if (delimiter === '' || /[\r\n]/.test(delimiter) || (mark !== '' && delimiter.includes(mark))) {
    throw new UserError(
      `${JSON.stringify(delimiter)} cannot be the delimiter: it is empty, a line break or the quote.`,
    );
  }
  const spaced = /^\S+ $/.test(delimiter);
  return {
    delimiter: bytesOf(spaced ? delimiter.trimEnd() : delimiter),
    spaced,
    quote: mark === '' ? -1 : mark.charCodeAt(0),
    backslash,
  };
}

const names: Readonly<Record<string, string>> = { ',': 'commas', ';': 'semicolons', '\t': 'tabs', ' ': 'spaces' };

export const delimiterName = (delimiter: string): string => names[delimiter] ?? `"${delimiter}"`;
