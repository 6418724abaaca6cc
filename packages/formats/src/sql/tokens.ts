import { type Span, UserError } from '@schema-studio/schema';
import { excerptOf } from '../shared/source-error.ts';
import { unlessThrown } from '../shared/unless-thrown.ts';
import { type DdlDialect, dialects } from './dialects.ts';
import type { Refuse, Token } from './model.ts';

/** A pattern, and how to get the token's text from what it matches. */
type Lexeme = readonly [Token['kind'], RegExp, ((found: string) => string)?];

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

function unescaped(literal: string): string {
  const quote = literal.charAt(0);
  return literal
    .slice(1, -1)
    .replace(/\\(u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[01][0-7]{2}|.)|''|""/gs, (whole, code?: string) => {
      if (code === undefined) return whole.startsWith(quote) ? quote : whole;
      if (code.length === 1) return escapes[code] ?? code;
      return String.fromCodePoint(code.length === 3 ? Number.parseInt(code, 8) : Number.parseInt(code.slice(1), 16));
    });
}

function unquoted(found: string): string {
  const quote = found.slice(-1);
  return found.slice(1, -1).replaceAll(quote + quote, quote);
}

const withoutPrefix = (found: string): string => found.slice(found.indexOf("'"));

function lexemesOf(source: string, dialect: DdlDialect | undefined): Lexeme[] {
  const { hasEscapes, hasBracketNames } = dialect ?? (dialects.spark as DdlDialect);
  const quotesNames = !hasEscapes || (dialect && /\btable\s[^(;]*\(\s*"/i.test(source));
  const all: (Lexeme | false | undefined)[] = [
    hasEscapes && ['text', /r'[^']*'|r"[^"]*"/iy, (found) => found.slice(2, -1)],
    !hasEscapes && ['text', /n?'[^']*(?:''[^']*)*'/iy, (found) => unquoted(withoutPrefix(found))],
    [
      'text',
      /(?:[en]|_utf8\w*|_latin1)?'[^'\\]*(?:(?:\\[\s\S]|'')[^'\\]*)*'/iy,
      (found) => unescaped(withoutPrefix(found)),
    ],
    quotesNames
      ? ['name', /"[^"]*(?:""[^"]*)*"/y, unquoted]
      : ['text', /"[^"\\]*(?:(?:\\[\s\S]|"")[^"\\]*)*"/y, unescaped],
    !hasEscapes && ['text', /(\$\w*\$)[\s\S]*?\1/y, (found) => found.replace(/^\$\w*\$|\$\w*\$$/g, '')],
    ['name', /`[^`]*(?:``[^`]*)*`/y, unquoted],
    hasBracketNames && ['name', /\[[^\]]+(?:\]\][^\]]*)*\]/y, unquoted],
    dialect === dialects.sqlserver && ['symbol', /(?<=^[ \t]*)go(?=[ \t]*$)/imy, () => ';'],
    ['number', /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?![\p{L}\d_])/iuy],
    // A script's names may have placeholders: `${catalog}`, `{{ env }}`.
    ['word', dialect ? /(?:[\p{L}\p{M}\d_$#@]|(?<=\$)\{[^{}]*\}|\{\{[^{}]*\}\})+/uy : /[\p{L}\p{M}\d_]+/uy],
    ['symbol', dialect ? /::|~~\*?|~\*|./suy : /[^'"`]/uy],
  ];
  return all.filter((lexeme) => typeof lexeme === 'object');
}

const sparkBlank = /(?:\s|--.*|\/\*[\s\S]*?\*\/)*/y;
/** Also psql's commands, and the rows of a `COPY`. */
const scriptBlank = /(?:(?<=from stdin;)[\s\S]*?(?:^\\\.|(?![\s\S]))|\s|--.*|\/\*[\s\S]*?\*\/|^\\.*|^#.*)*/imy;
const mysqlBlank = /(?:\s|--.*|\/\*[\s\S]*?\*\/|#.*)*/y;

/** SQL's tokens, read one at a time so that a data file is turned away at its first line. */
export class Tokens {
  readonly refuse: Refuse;
  /** That of a script. A schema string has none, and only Spark's own syntax. */
  readonly dialect: DdlDialect | undefined;
  readonly isScript: boolean;
  readonly source: string;
  readonly #lexemes: readonly Lexeme[];
  next: Token;
  /** Where the last token that was taken ends. */
  end = 0;

  constructor(source: string, refuse: Refuse, dialect?: DdlDialect) {
    this.source = source;
    this.refuse = refuse;
    this.dialect = dialect;
    this.isScript = dialect !== undefined;
    this.#lexemes = lexemesOf(source, dialect);
    this.next = this.#scan(0);
  }

  /** The tokens of SQL that this script holds as text. */
  of(source: string): Tokens {
    return new Tokens(source, this.refuse, this.dialect);
  }

  #scan(start: number): Token {
    const blank = this.dialect === dialects.mysql ? mysqlBlank : this.isScript ? scriptBlank : sparkBlank;
    blank.lastIndex = start;
    blank.test(this.source);
    const from = blank.lastIndex;
    if (from >= this.source.length) return { kind: 'end', text: '', from: start, to: start };
    for (const [kind, pattern, textOf] of this.#lexemes) {
      pattern.lastIndex = from;
      const [found] = pattern.exec(this.source) ?? [];
      if (found !== undefined) return { kind, text: textOf?.(found) ?? found, from, to: pattern.lastIndex };
    }
    return this.refuse({ from, to: from + 1 }, `This ${this.source.charAt(from)} is never closed.`);
  }

  /** The token that comes so many after the next. */
  peek(distance: number): Token {
    return distance === 0 ? this.next : this.#scan(this.peek(distance - 1).to);
  }

  /** Whether `read` gives true. If not, or if it refuses the text, nothing is taken. */
  attempt(read: () => boolean): boolean {
    const { next, end } = this;
    if (unlessThrown(UserError, read)) return true;
    [this.next, this.end] = [next, end];
    return false;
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

  peekIsAny(words: readonly string[]): boolean {
    return words.some((word) => this.peekIs(word));
  }

  /** A statement need not end with a semicolon. */
  endsStatement(): boolean {
    const startsNext = this.peekIs('create') || this.peekIs('alter', 'table') || this.peekIs('comment', 'on');
    return startsNext || this.next.kind === 'end' || this.peekIs(';');
  }

  endsItem(): boolean {
    return this.peekIsAny([',', ')']) || this.endsStatement();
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
    const { kind } = this.next;
    return kind === 'word' || kind === 'name' || (kind === 'text' && this.isScript)
      ? this.advance()
      : this.expected(what);
  }

  /** The parts of `catalog.schema.table`. */
  path(): string[] {
    if (this.take('identifier', '(')) {
      const last = this.until(() => this.peekIs(')')).at(-1);
      this.expect(')');
      return (last?.text ?? '').split('.');
    }
    const parts = [this.name('a name').text];
    while (this.take('.')) parts.push(this.name('a name').text);
    return this.dialect === dialects.bigquery ? parts.join('.').split('.') : parts;
  }

  lastName(): string {
    return this.path().at(-1) ?? '';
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
      depth = Math.max(0, depth + Number(this.peekIs('(')) - Number(this.peekIs(')')));
      taken.push(this.advance());
    }
    return taken;
  }

  restOfItem(): Token[] {
    return this.until(() => this.endsItem());
  }

  inParentheses<Item>(item: () => Item): Item[] {
    this.expect('(');
    const items = this.series(item);
    this.expect(')', '"," or ")"');
    return items;
  }

  /** Items between commas. */
  series<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.take(',')) items.push(item());
    return items;
  }

  excerpt(span: Span): string {
    return excerptOf(this.source, span);
  }
}
