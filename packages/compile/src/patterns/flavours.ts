// Where other engines read a pattern differently from RE2: `\d` may be Unicode, and `$` may pass a last newline.

/**
 * Python's `re`; Rust's `regex`, in Polars and Pydantic; Java's, in Spark; JavaScript's, with the flag `u`; PostgreSQL's;
 * and Table Schema's, which `frictionless` gives to Python, without the flags that other readers would not know.
 */
export type Flavour = 'python' | 'rust' | 'java' | 'ecmascript' | 'postgres' | 'table-schema';

export interface FlavourSyntax {
  /** For `$`, `.`, `\b` and `\B`; under the flags `m` and `s`, for `(?m:^)`, `(?m:$)` and `(?s:.)`. The rest are as in RE2. */
  readonly tokens: Readonly<Record<string, string>>;
  /** Whether `\d` and `\w` know only ASCII. */
  readonly hasAsciiClasses?: boolean;
  /** The characters that need a backslash between square brackets. */
  readonly specialInClass: string;
  /** Opens a group that ignores case. Without one, each letter is written in both cases. */
  readonly caseless?: string;
  /** pandas warns of a group that captures. */
  readonly dropsCaptures?: boolean;
  readonly maxRepeats?: number;
  /** Escapes a non-printing character, given its code point in hexadecimal. */
  code(digits: string): string;
  /** The name of a Unicode class, as in `\p{Greek}`. */
  property?(name: string): string | undefined;
}

/** Thrown for a construct that the flavour cannot express. */
export class UnsupportedPattern extends Error {}

export function unsupported(): never {
  throw new UnsupportedPattern();
}

const word = '[0-9A-Za-z_]';
const lines = { '(?m:^)': '(?<![^\\n])', '(?m:$)': '(?![^\\n])' };

/** For engines whose own anchors mean something else. */
export const lookarounds: Readonly<Record<string, string>> = {
  ...lines,
  '\\b': `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`,
  '\\B': `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`,
};

const plainSpecials = '\\[]^-';
/** These engines combine classes with `&&`, `~~` and `||`, or plan to. */
const setSpecials = `${plainSpecials}&~|`;

const byte = (digits: string): string | false => digits.length <= 2 && `\\x${digits.padStart(2, '0')}`;
const unit = (digits: string): string | false => digits.length <= 4 && `\\u${digits.padStart(4, '0')}`;
const braced = (digits: string): string => byte(digits) || `\\x{${digits}}`;
const padded = (digits: string): string => unit(digits) || `\\U${digits.padStart(8, '0')}`;
const isCategory = (name: string): boolean => name.length <= 2;

export const flavours: Readonly<Record<Flavour, FlavourSyntax>> = {
  python: {
    tokens: { $: '\\Z', '\\b': '(?a:\\b)', '\\B': '(?a:\\B)' },
    specialInClass: setSpecials,
    caseless: '(?i:',
    dropsCaptures: true,
    // pandas may hand the pattern to Arrow's RE2, which has no `\u`.
    code: (digits) => byte(digits) || String.fromCodePoint(Number.parseInt(digits, 16)),
  },
  rust: {
    tokens: { '\\b': '(?-u:\\b)', '\\B': '(?-u:\\B)' },
    specialInClass: setSpecials,
    caseless: '(?i:',
    dropsCaptures: true,
    code: braced,
    property: (name) => (name === 'Any' ? undefined : name),
  },
  java: {
    // Before Java 19, `\b` knows Unicode although `\w` does not.
    tokens: { $: '\\z', '.': '[^\\n]', ...lookarounds },
    hasAsciiClasses: true,
    specialInClass: setSpecials,
    caseless: '(?iu:',
    code: braced,
    property: (name) => (name === 'Any' ? undefined : isCategory(name) ? name : `Is${name}`),
  },
  ecmascript: {
    tokens: { '.': '[^\\n]', '(?s:.)': '[\\s\\S]', ...lines },
    hasAsciiClasses: true,
    specialInClass: plainSpecials,
    code: (digits) => unit(digits) || `\\u{${digits}}`,
    property: (name) => (isCategory(name) || name === 'Any' ? name : `Script=${name}`),
  },
  postgres: {
    tokens: { '.': '[^\\n]', '(?s:.)': '.', ...lookarounds },
    specialInClass: plainSpecials,
    maxRepeats: 255,
    code: padded,
  },
  'table-schema': {
    tokens: { $: '\\Z', '(?s:.)': '[\\s\\S]', ...lookarounds },
    specialInClass: plainSpecials,
    code: padded,
  },
};
