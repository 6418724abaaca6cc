// RE2 patterns respelt for the engines behind Python's libraries, where `\d` is Unicode and `$` passes a last newline.
import { type ColumnCheck, groupPattern, textFormats } from '@schema-studio/schema';

/** Python's `re`; Rust's `regex`, in Polars and Pydantic; Java's, in Spark. */
export type Flavour = 'python' | 'rust' | 'java';

const ranges: Readonly<Record<string, string>> = {
  d: '0-9',
  w: '0-9A-Za-z_',
  s: '\\t\\n\\f\\r ',
  D: '\\x00-/:-\u{10ffff}',
  W: '\\x00-/:-@\\[-\\^`{-\u{10ffff}',
  S: '\\x00-\\x08\\x0b\\x0e-\\x1f!-\u{10ffff}',
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  ascii: '\\x00-\\x7f',
  blank: '\\t ',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-\\x7e',
  lower: 'a-z',
  print: ' -\\x7e',
  punct: '!-/:-@\\[-`{-\\x7e',
  space: '\\t-\\r ',
  upper: 'A-Z',
  word: '0-9A-Za-z_',
  xdigit: '0-9A-Fa-f',
};

const escaped = String.raw`\\[pPx]\{[^}]*\}|\\[pP].|\\x..|\\[0-7]{1,3}|\\.`;
const member = String.raw`\[:\^?[a-z]+:\]|${escaped}`;
const tokens = new RegExp(
  String.raw`\[\^?\]?(?:${member}|[^\]])*\]|${escaped}|\(\?P?<\w+>|\(\?[a-zA-Z-]*[:)]|\{\d+(?:,\d*)?\}|.`,
  'gsu',
);
const members = new RegExp(`${member}|.`, 'gsu');

class Unspellable extends Error {}

function unspellable(): never {
  throw new Unspellable();
}

const plain = (character: string): string => character.replace(/[\\^$.*+?()[\]{}|&~-]/, '\\$&');

function respellEscape(token: string, flavour: Flavour): string {
  const letter = token.charAt(1);
  if (/[pP]/.test(letter)) {
    const name = token.slice(2).replace(/[{}^]/g, '');
    if (flavour === 'python' || name === 'Any') unspellable();
    const prefix = flavour === 'java' && name.length > 2 ? 'Is' : '';
    return `\\${(letter === 'P') === token.includes('^') ? 'p' : 'P'}{${prefix}${name}}`;
  }
  if (/[0-7]/.test(letter)) return plain(String.fromCodePoint(Number.parseInt(token.slice(1), 8)));
  if (token.startsWith('\\x{')) return plain(String.fromCodePoint(Number.parseInt(token.slice(3), 16)));
  if (letter === 'v') return '\\x0b';
  if (/[a-zA-Z]/.test(letter)) return /[afnrtx]/.test(letter) ? token : unspellable();
  return plain(token.slice(1));
}

function respellClass(token: string, flavour: Flavour): string {
  const negation = token.startsWith('[^') ? '^' : '';
  const parts = token.slice(1 + negation.length, -1).match(members) ?? [];
  const setOf = (part = ''): string | undefined => /^(?:\\([dswDSW])|\[:(.+):\])$/.exec(part)?.slice(1).join('');
  let rangeAt = -2;
  const body = parts.map((part, index) => {
    const set = setOf(part);
    if (set) return ranges[set] ?? unspellable();
    if (part.startsWith('\\')) return respellEscape(part, flavour);
    if (part !== '-') return /[[\]&~|^]/.test(part) ? `\\${part}` : part;
    const [before, isLast] = [parts[index - 1], index === parts.length - 1];
    if (before === undefined || isLast || index <= rangeAt + 2 || setOf(before) || /^\\[pP]/.test(before))
      return isLast && before !== '-' ? '-' : '\\-';
    rangeAt = index;
    return '-';
  });
  return `[${negation}${body.join('')}]`;
}

function respellAtom(token: string, flags: ReadonlySet<string>, flavour: Flavour): string {
  const end = flavour === 'python' ? '\\Z' : '\\z';
  const isJava = flavour === 'java';
  if (token === '\\z') return end;
  if (token === '\\A') return token;
  if (token === '$') return flags.has('m') ? `(?${isJava ? 'd' : ''}m:$)` : flavour === 'rust' ? '$' : end;
  if (token === '^') return flags.has('m') ? (isJava ? '(?<![^\\n])' : '(?m:^)') : '^';
  if (token === '.') return flags.has('s') ? '(?s:.)' : isJava ? '[^\\n]' : '.';
  if (/^\\[bB]$/.test(token)) return { python: `(?a:${token})`, rust: `(?-u:${token})`, java: token }[flavour];
  if (/^\\[dsw]$/i.test(token)) return `[${/[A-Z]/.test(token) ? '^' : ''}${ranges[token.charAt(1).toLowerCase()]}]`;
  if (token.startsWith('\\')) return respellEscape(token, flavour);
  if (token.startsWith('[')) return respellClass(token, flavour);
  return /^[{}\]]$/.test(token) ? `\\${token}` : token;
}

function withFlags(flags: ReadonlySet<string>, token: string): Set<string> {
  const [on = '', off = ''] = (/^\(\?([a-zA-Z-]*)[:)]$/.exec(token)?.[1] ?? '').split('-');
  return new Set([...flags, ...on].filter((flag) => !off.includes(flag)));
}

/** Python takes bare flags only at the very start, so `i` is given a group, and `s` and `m` go on what they change. */
function respell(source: string[], inherited: ReadonlySet<string>, outer: boolean, flavour: Flavour): string[] {
  const opening = (ignoresCase: boolean): string => (ignoresCase ? `(?i${flavour === 'java' ? 'u' : ''}:` : '(?-i:');
  const branches: string[] = [];
  let [flags, text, current] = [inherited, '', outer];
  const close = (): string => (current === outer ? '' : ')');
  for (let token = source.shift(); token !== undefined && token !== ')'; token = source.shift()) {
    if (token === '|') {
      branches.push(text + close());
      [text, current] = ['', outer];
    } else if (/^\(\?.*\)$/.test(token)) flags = withFlags(flags, token);
    else {
      if (flags.has('i') !== current) text += current === outer ? opening(!outer) : ')';
      current = flags.has('i');
      text += token.startsWith('(')
        ? `(?:${respell(source, withFlags(flags, token), current, flavour).join('|')})`
        : respellAtom(token, flags, flavour);
    }
  }
  return [...branches, text + close()];
}

/** Which ends of the text the pattern is tied to. */
export type Anchors = 'none' | 'start' | 'both';

/** A pattern to search with that finds what RE2 would; undefined if the flavour cannot say it. Groups capture nothing. */
export function respellPattern(pattern: string, anchors: Anchors, flavour: Flavour): string | undefined {
  try {
    const branches = respell(groupPattern(pattern).slice(3, -1).match(tokens) ?? [], new Set(), false, flavour);
    if (anchors === 'none') return branches.join('|');
    const body = branches.length > 1 ? `(?:${branches.join('|')})` : branches.join('');
    const end = respellAtom('$', new Set(), flavour);
    const isEnded = body.endsWith(end) && !body.slice(0, -end.length).endsWith('\\');
    return `${/^\^(?![*?{])/.test(body) ? '' : '^'}${body}${anchors === 'both' && !isEnded ? end : ''}`;
  } catch (error) {
    if (error instanceof Unspellable) return undefined;
    throw error;
  }
}

export function patternOf(check: ColumnCheck): { pattern: string; anchors: Anchors } | undefined {
  if (check.check === 'str_format') return { pattern: textFormats[check.format].pattern, anchors: 'both' };
  if (!('pattern' in check)) return undefined;
  const anchors = ({ str_fullmatch: 'both', str_matches: 'start', str_contains: 'none' } as const)[check.check];
  return { pattern: check.pattern, anchors };
}
