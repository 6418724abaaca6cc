// RE2 patterns in the dialects of the standards and of PostgreSQL. Only whether a pattern matches is kept, not how.
import { groupPattern } from '@schema-studio/schema';

export type PatternDialect = 'ecmascript' | 'python' | 'postgres';
type Range = readonly [from: number, to: number];

const lastCode = 0x10ffff;
const codeOf = (character: string): number => character.codePointAt(0) ?? 0;

/** Each two characters are the ends of a range. */
const namedClasses: Readonly<Record<string, string>> = {
  d: '09',
  w: '09AZ__az',
  s: '\t\n\f\r  ',
  alnum: '09AZaz',
  alpha: 'AZaz',
  ascii: '\0\x7f',
  blank: '\t\t  ',
  cntrl: '\0\x1f\x7f\x7f',
  digit: '09',
  graph: '!~',
  lower: 'az',
  print: ' ~',
  punct: '!/:@[`{~',
  space: '\t\r  ',
  upper: 'AZ',
  word: '09AZ__az',
  xdigit: '09AFaf',
};
const controls: Readonly<Record<string, string>> = { a: '\x07', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

const escaped = String.raw`\\(?:[pP](?:\{[^}]*\}|.)|x(?:\{[^}]*\}|..)|[0-7]{1,3}|.)`;
const member = String.raw`\[:\^?\w+:\]|${escaped}`;
const tokenPattern = new RegExp(
  String.raw`${escaped}|\[\^?\]?(?:${member}|[^\]])*\]|\(\?P?<\w+>|\(\?[a-zA-Z-]*[:)]|(?:[*+?]|\{\d+(?:,\d*)?\})\??|.`,
  'gsu',
);
const memberPattern = new RegExp(
  String.raw`(\[:\^?\w+:\]|\\[dswDSW]|\\[pP](?:\{[^}]*\}|.))|(${escaped}|.)(?:-(${escaped}|.))?`,
  'gsu',
);

class Unspellable extends Error {}

function characterCode(token: string): number {
  if (!token.startsWith('\\')) return codeOf(token);
  const rest = token.slice(1);
  if (rest.startsWith('x')) return Number.parseInt(rest.replace(/[x{}]/g, ''), 16);
  return /^\d/.test(rest) ? Number.parseInt(rest, 8) : codeOf(controls[rest] ?? rest);
}

function spellCode(code: number, special: string, dialect: PatternDialect): string {
  const character = String.fromCodePoint(code);
  const control = Object.keys(controls).find((letter) => letter !== 'a' && controls[letter] === character);
  if (control) return `\\${control}`;
  if (special.includes(character)) return `\\${character}`;
  if (character === ' ' || !/[\p{C}\p{Z}]/u.test(character)) return character;
  const digits = code.toString(16);
  if (code <= 0xffff) return `\\u${digits.padStart(4, '0')}`;
  return dialect === 'ecmascript' ? `\\u{${digits}}` : `\\U${digits.padStart(8, '0')}`;
}

function withOtherCases(ranges: readonly Range[]): Range[] {
  const others = new Set<number>();
  for (const [from, to] of ranges) {
    for (let code = from; code <= Math.min(to, 0x1e943); code++) {
      const character = String.fromCodePoint(code);
      const cases = [character.toLowerCase(), character.toUpperCase()].filter((one) => [...one].length === 1);
      for (const other of cases.map(codeOf)) if (other < from || other > to) others.add(other);
    }
  }
  const added: [number, number][] = [];
  for (const code of [...others].sort((one, other) => one - other)) {
    const last = added.at(-1);
    if (last?.[1] === code - 1) last[1] = code;
    else added.push([code, code]);
  }
  return [...ranges, ...added];
}

function spellRanges(ranges: readonly Range[], ignoreCase: boolean, dialect: PatternDialect): string {
  const one = (code: number): string => spellCode(code, '\\[]^-', dialect);
  return (ignoreCase ? withOtherCases(ranges) : ranges)
    .map(([from, to]) => (from === to ? one(from) : `${one(from)}${to > from + 1 ? '-' : ''}${one(to)}`))
    .join('');
}

/** `\d`, `[:^alpha:]` or `\p{Greek}`, as it stands between square brackets. */
function spellNamed(token: string, ignoreCase: boolean, dialect: PatternDialect): string {
  const [, letter, caret, property] = /^\\([pP])\{?(\^?)(\w+)/.exec(token) ?? [];
  if (property) {
    if (dialect !== 'ecmascript' || ignoreCase) throw new Unspellable();
    const name = property.length <= 2 || property === 'Any' ? property : `Script=${property}`;
    return `\\${(letter === 'P') === (caret === '^') ? 'p' : 'P'}{${name}}`;
  }
  if (dialect === 'ecmascript' && /^\\[dw]$/i.test(token)) return token;
  const ends = [...(namedClasses[token.replace(/\W/g, '').toLowerCase()] ?? '')].map(codeOf);
  const isNegated = /\^|^\\[A-Z]/.test(token);
  if (isNegated && ignoreCase && /upper|lower/.test(token)) throw new Unspellable();
  const edges = isNegated ? [0, ...ends.map((end, index) => end + (index % 2 ? 1 : -1)), lastCode] : ends;
  const ranges = edges.flatMap((from, index): Range[] => (index % 2 ? [] : [[from, edges[index + 1] ?? from]]));
  return spellRanges(
    ranges.filter(([from, to]) => from <= to),
    ignoreCase && /upper|lower/.test(token),
    dialect,
  );
}

function spellClass(token: string, ignoreCase: boolean, dialect: PatternDialect): string {
  const opening = token.startsWith('[^') ? '[^' : '[';
  const members = [...token.slice(opening.length, -1).matchAll(memberPattern)].map(([, named, from = '', to]) =>
    named
      ? spellNamed(named, ignoreCase, dialect)
      : spellRanges([[characterCode(from), characterCode(to ?? from)]], ignoreCase, dialect),
  );
  return `${opening}${members.join('')}]`;
}

const word = '[0-9A-Z_a-z]';
const lookarounds: Readonly<Record<string, string>> = {
  '(?m:^)': '(?<![^\\n])',
  '(?m:$)': '(?![^\\n])',
  '\\b': `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`,
  '\\B': `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`,
};

function spellToken(token: string, flags: string, dialect: PatternDialect): string {
  const ignoreCase = flags.includes('i');
  if (/^[$^]$/.test(token) && flags.includes('m')) return lookarounds[`(?m:${token})`] ?? token;
  if (token === '^' || token === '\\A') return '^';
  if (token === '$' || token === '\\z') return dialect === 'python' ? '\\Z' : '$';
  if (token === '.' && flags.includes('s')) return dialect === 'postgres' ? '.' : '[\\s\\S]';
  if (token === '.') return dialect === 'python' ? '.' : '[^\\n]';
  if (token === '|') return token;
  if (/^\\b$/i.test(token)) return dialect === 'ecmascript' ? token : (lookarounds[token] ?? token);
  if (/^[*+?]|^\{\d/.test(token)) {
    if (dialect === 'postgres' && token.match(/\d+/g)?.some((count) => Number(count) > 255)) throw new Unspellable();
    return token;
  }
  if (token.startsWith('[')) return spellClass(token, ignoreCase, dialect);
  if (/^\\[dswp]/i.test(token)) {
    if (dialect === 'ecmascript' && !/^\\s/i.test(token)) return spellNamed(token, ignoreCase, dialect);
    return spellClass(/^\\[DSW]/.test(token) ? `[^${token.toLowerCase()}]` : `[${token}]`, ignoreCase, dialect);
  }
  const code = characterCode(token);
  if (ignoreCase && withOtherCases([[code, code]]).length > 1) return `[${spellRanges([[code, code]], true, dialect)}]`;
  return spellCode(code, '\\^$.*+?()[]{}|', dialect);
}

function spellTokens(tokens: readonly string[], dialect: PatternDialect): { text: string; hasChoice: boolean } {
  const scopes = [''];
  let [text, hasChoice] = ['', false];
  for (const [index, token] of tokens.entries()) {
    const flags = scopes.at(-1) ?? '';
    const [isFlags, on = '', off = ''] = /^\(\?([a-zA-Z]*)-?([a-zA-Z]*)[:)]/.exec(token) ?? [];
    const changed = [...(flags + on)].filter((flag) => !off.includes(flag)).join('');
    if (isFlags?.endsWith(')')) scopes[scopes.length - 1] = changed;
    else if (token.startsWith('(')) {
      scopes.push(changed);
      text += isFlags ? '(?:' : '(';
    } else if (token === ')') {
      scopes.pop();
      text += token;
    } else {
      // Only RE2 lets an anchor be repeated.
      if (/^[*+?]|^\{\d/.test(token) && /^([$^]|\\[AzbB]|\(\?.*\))$/.test(tokens[index - 1] ?? ''))
        throw new Unspellable();
      hasChoice ||= token === '|' && scopes.length === 1;
      text += spellToken(token, flags, dialect);
    }
  }
  return { text, hasChoice };
}

/**
 * A pattern that is found in a text where this one matches `where`; undefined if the dialect cannot say it.
 * `implied` is for a target that itself demands a match of the whole text.
 */
export function patternIn(
  dialect: PatternDialect,
  pattern: string,
  where: 'anywhere' | 'start' | 'whole' = 'anywhere',
  implied = false,
): string | undefined {
  const tokens: string[] = [...(groupPattern(pattern).slice(3, -1).match(tokenPattern) ?? [])];
  try {
    const { text, hasChoice } = spellTokens(tokens, dialect);
    const end = spellToken('$', '', dialect);
    const starts = !hasChoice && text.startsWith('^');
    const ends = !hasChoice && /^(\$|\\z)$/.test(tokens.at(-1) ?? '') && text.endsWith(end);
    if (where === 'anywhere' && !implied) return text;
    const body = hasChoice ? `(${text})` : text.slice(Number(starts), ends ? -end.length : undefined);
    const [before, after] = [starts || where !== 'anywhere', ends || where === 'whole'];
    if (implied) return `${before ? '' : '[\\s\\S]*'}${body}${after ? '' : '[\\s\\S]*'}`;
    return `^${body}${after ? end : ''}`;
  } catch (error) {
    if (error instanceof Unspellable) return undefined;
    throw error;
  }
}

/** What these escapes take in besides ASCII. */
const wider: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  ecmascript: { s: '\\s\\v\\pZ\\x{FEFF}' },
  python: { s: '\\s\\v\\pZ\\x85', w: '\\pL\\pN_' },
};

/** Another dialect's pattern as RE2 spells it. What RE2 lacks stays as it is, and is refused when the document loads. */
export function patternFrom(dialect: 'ecmascript' | 'python', pattern: string): string {
  const escapes = (text: string, inClass: boolean): string =>
    text.replace(
      /\\u(d[89ab]..)\\u(d[c-f]..)|\\(?:u\{(\w+)\}|U(0[\da-f]{7})|u(\w{4})|p\{[\w=]+\}|.)/gis,
      (all, high, low, ...codes) => {
        if (high) return String.fromCharCode(Number.parseInt(high, 16), Number.parseInt(low, 16));
        const code = codes.slice(0, 3).find(Boolean);
        if (code) return `\\x{${code}}`;
        const members = wider[dialect]?.[all.slice(1).toLowerCase()];
        if (members && /[a-z]/.test(all)) return inClass ? members : `[${members}]`;
        if (members && !inClass) return `[^${members}]`;
        return all === '\\Z' ? '\\z' : all.replace(/\{\w+=/, '{');
      },
    );
  const plain = Object.entries(lookarounds).reduce((text, [anchor, spelt]) => text.split(spelt).join(anchor), pattern);
  return plain.replace(/\[\^?(?:\\.|[^\]\\])*\]|(?:\\.|[^[\\])+/gs, (part) => {
    if (/^\[(\^|\\s\\S|\\S\\s|\\w\\W)\]$/.test(part)) return '[\\s\\S]';
    return escapes(part, part.startsWith('['));
  });
}
