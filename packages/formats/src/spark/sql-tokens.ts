import type { Span } from '@schema-studio/schema';
import { excerptOf } from '../shared/source-error.ts';
import type { Refuse } from './model.ts';

export interface Token extends Span {
  /** A `word` is bare, and a `name` was in backticks. */
  readonly kind: 'word' | 'name' | 'text' | 'number' | 'symbol' | 'end';
  readonly text: string;
}

const blank = /(?:\s|--.*|\/\*[\s\S]*?\*\/)*/y;
const lexemes: readonly (readonly [Token['kind'], RegExp])[] = [
  ['text', /r'[^']*'|r"[^"]*"|'[^'\\]*(?:(?:\\[\s\S]|'')[^'\\]*)*'|"[^"\\]*(?:(?:\\[\s\S]|"")[^"\\]*)*"/iy],
  ['name', /`[^`]*(?:``[^`]*)*`/y],
  ['number', /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?![\p{L}\d_])/iuy],
  ['word', /[\p{L}\p{M}\d_]+/uy],
  ['symbol', /[^'"`]/uy],
];

const escapes: Readonly<Record<string, string>> = {
  0: '\0',
  b: '\b',
  n: '\n',
  r: '\r',
  t: '\t',
  Z: '\x1a',
  '%': '\\%',
  _: '\\_',
};

function textOf(literal: string): string {
  if (/^r/i.test(literal)) return literal.slice(2, -1);
  const quote = literal.charAt(0);
  return literal
    .slice(1, -1)
    .replace(/\\(u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[01][0-7]{2}|.)|''|""/gs, (whole, code?: string) => {
      if (code === undefined) return whole.startsWith(quote) ? quote : whole;
      if (code.length === 1) return escapes[code] ?? code;
      return String.fromCodePoint(code.length === 3 ? Number.parseInt(code, 8) : Number.parseInt(code.slice(1), 16));
    });
}

/** Spark SQL's tokens, read one at a time so that a data file is turned away at its first line. */
export class Tokens {
  readonly refuse: Refuse;
  readonly #source: string;
  next: Token;
  /** Where the last token that was taken ends. */
  end = 0;

  constructor(source: string, refuse: Refuse) {
    this.#source = source;
    this.refuse = refuse;
    this.next = this.#scan(0);
  }

  #scan(start: number): Token {
    blank.lastIndex = start;
    blank.test(this.#source);
    const from = blank.lastIndex;
    if (from >= this.#source.length) return { kind: 'end', text: '', from: start, to: start };
    for (const [kind, pattern] of lexemes) {
      pattern.lastIndex = from;
      const [found] = pattern.exec(this.#source) ?? [];
      if (found === undefined) continue;
      const text = kind === 'text' ? textOf(found) : kind === 'name' ? found.slice(1, -1).replaceAll('``', '`') : found;
      return { kind, text, from, to: pattern.lastIndex };
    }
    return this.refuse({ from, to: from + 1 }, `This ${this.#source.charAt(from)} is never closed.`);
  }

  advance(): Token {
    const taken = this.next;
    [this.end, this.next] = [taken.to, this.#scan(taken.to)];
    return taken;
  }

  /** Whether these words or symbols come next, in any case. */
  peekIs(...wanted: string[]): boolean {
    let token = this.next;
    return wanted.every((word, index) => {
      if (index > 0) token = this.#scan(token.to);
      return (token.kind === 'word' || token.kind === 'symbol') && token.text.toLowerCase() === word;
    });
  }

  take(...wanted: string[]): boolean {
    return this.peekIs(...wanted) && wanted.every(() => this.advance());
  }

  expected(what: string): never {
    const found = this.next.kind === 'end' ? 'the text ends' : `there is ${this.excerpt(this.next)}`;
    return this.refuse(this.next, `Expected ${what}, but ${found}.`);
  }

  expect(symbol: string, what = `"${symbol}"`): void {
    if (!this.take(symbol)) this.expected(what);
  }

  name(what: string): Token {
    return this.next.kind === 'word' || this.next.kind === 'name' ? this.advance() : this.expected(what);
  }

  /** Strings that follow each other are one. */
  text(): string {
    if (this.next.kind !== 'text') this.expected('text in quotes');
    let text = '';
    while (this.next.kind === 'text') text += this.advance().text;
    return text;
  }

  /** Takes tokens until `stops` holds outside all parentheses, or the statement ends. */
  until(stops: () => boolean): Token[] {
    const taken: Token[] = [];
    for (let depth = 0; this.next.kind !== 'end' && !this.peekIs(';') && (depth > 0 || !stops()); ) {
      depth += Number(this.peekIs('(')) - Number(this.peekIs(')'));
      taken.push(this.advance());
    }
    return taken;
  }

  /** Items between commas. */
  series<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.take(',')) items.push(item());
    return items;
  }

  excerpt(span: Span): string {
    return excerptOf(this.#source, span);
  }
}
