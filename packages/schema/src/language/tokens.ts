import { SchemaError, type Span } from '../schema-error.ts';
import { quoted } from '../wording.ts';

export interface Token extends Span {
  /** A `word` is unquoted, and may be a keyword; a `name` was quoted. */
  readonly kind: 'word' | 'name' | 'parameter' | 'number' | 'text' | 'symbol' | 'end';
  /** Without its quotes or its `$`. */
  readonly text: string;
}

const word = /[\p{L}_][\p{L}\p{M}\p{N}_]*/u.source;
const lexemes: readonly (readonly [Token['kind'], RegExp])[] = [
  ['word', new RegExp(word, 'uy')],
  ['parameter', new RegExp(`\\$${word}`, 'uy')],
  ['number', /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,3})?/iy],
  ['text', /'[^']*(?:''[^']*)*'/y],
  ['name', /"[^"]*(?:""[^"]*)*"|`[^`]*(?:``[^`]*)*`/y],
  ['symbol', /<=|>=|<>|!=|==|\|\||::|-(?!-)|\/(?!\*)|[+*%=<>(),.[\]]/y],
];

export const keywords: ReadonlySet<string> = new Set(
  'and or not in between like ilike is null true false case when then else end as distinct from select'.split(' '),
);

const bareName = new RegExp(`^${word}$`, 'u');
export const isIdentifier = (name: string): boolean => bareName.test(name) && !keywords.has(name.toLowerCase());

/** A column's name, quoted if an expression requires it. */
export const quoteName = (name: string): string => (isIdentifier(name) ? name : `"${name.replaceAll('"', '""')}"`);
export const quoteString = (text: string): string => `'${text.replaceAll("'", "''")}'`;

function errorMessageAt(source: string, from: number): string {
  const character = String.fromCodePoint(source.codePointAt(from) ?? 0);
  if (/['"`]/.test(character)) return `This ${character} is never closed.`;
  if (character === ';') return 'An expression is not a statement, so it cannot contain ";".';
  if (/[-/]/.test(character)) return 'An expression cannot contain comments.';
  if (character === '&') return 'Write AND for "&".';
  if (character === '|') return 'Write OR for "|"; "||" joins text.';
  return `${quoted(character)} is not allowed here. A name with such characters goes in double quotes.`;
}

export function tokenise(source: string): Token[] {
  const tokens: Token[] = [];
  let from = 0;
  for (;;) {
    while (/\s/.test(source[from] ?? '')) from += 1;
    if (from >= source.length) return [...tokens, { kind: 'end', text: '', from, to: from }];
    const found = lexemes.find(([, pattern]) => {
      pattern.lastIndex = from;
      return pattern.test(source);
    });
    if (!found) throw new SchemaError(errorMessageAt(source, from), { from, to: from + 1 });
    const [kind, { lastIndex: to }] = found;
    const quote = source.charAt(from);
    const inQuotes = kind === 'text' || kind === 'name';
    const text = inQuotes ? source.slice(from + 1, to - 1).replaceAll(quote + quote, quote) : source.slice(from, to);
    tokens.push({ kind, text: kind === 'parameter' ? text.slice(1) : text, from, to });
    from = to;
  }
}
