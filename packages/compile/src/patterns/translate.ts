// Translates RE2 patterns for other regex engines, so that they match the same texts.
import { groupPattern } from '@schema-studio/schema';
import { characterToken, translateCharacter } from './characters.ts';
import { type Flavour, type FlavourSyntax, flavours, UnsupportedPattern, unsupported } from './flavours.ts';

/** Which ends of the text the pattern is tied to. */
export type Anchors = 'none' | 'start' | 'both';

const tokenPattern = new RegExp(
  String.raw`${characterToken}|\(\?P?<\w+>|\(\?[a-zA-Z-]*[:)]|(?:[*+?]|\{\d+(?:,\d*)?\})\??|.`,
  'gsu',
);
const isRepeat = (token = ''): boolean => /^[*+?]|^\{\d/.test(token);
const isAnchor = (token: string): boolean => /^([$^]|\\[AzbB])$/.test(token);
const isFlags = (token: string): boolean => /^\(\?.*\)$/.test(token);

function translateToken(token: string, flags: string, flavour: FlavourSyntax): string {
  if (isRepeat(token)) {
    const counts = token.match(/\d+/g)?.map(Number) ?? [];
    return Math.max(...counts) > (flavour.maxRepeats ?? Infinity) ? unsupported() : token;
  }
  if (token !== '.' && !isAnchor(token)) return translateCharacter(token, flags.includes('i'), flavour);
  const flag = token === '.' ? 's' : 'm';
  const isFlagged = token.length === 1 && flags.includes(flag);
  const canonical = isFlagged ? `(?${flag}:${token})` : ({ '\\A': '^', '\\z': '$' }[token] ?? token);
  return flavour.tokens[canonical] ?? canonical;
}

function withFlags(flags: string, token: string): string {
  const [on = '', off = ''] = (/^\(\?([a-zA-Z-]*)[:)]$/.exec(token)?.[1] ?? '').split('-');
  return [...flags, ...on].filter((flag) => !off.includes(flag)).join('');
}

/**
 * Takes the tokens up to the end of their group, and gives its branches. Python takes bare flags only at the very start,
 * so `i` is given a group, and `s` and `m` go on what they change. `outer` is whether case is ignored already.
 */
function translateGroup(tokens: string[], inherited: string, outer: boolean, flavour: FlavourSyntax): string[] {
  const branches: string[] = [];
  let [flags, text, current] = [inherited, '', outer];
  const close = (): string => (current === outer ? '' : ')');
  for (let token = tokens.shift(); token !== undefined && token !== ')'; token = tokens.shift()) {
    // Only RE2 lets these be repeated.
    if ((isAnchor(token) || isFlags(token)) && isRepeat(tokens[0])) unsupported();
    if (token === '|') {
      branches.push(text + close());
      [text, current] = ['', outer];
    } else if (isFlags(token)) flags = withFlags(flags, token);
    else {
      if (flavour.caseless && flags.includes('i') !== current) {
        text += close() || (outer ? '(?-i:' : flavour.caseless);
        current = !current;
      }
      if (token.startsWith('(')) {
        const opening = flavour.dropsCaptures || token.endsWith(':') ? '(?:' : '(';
        text += `${opening}${translateGroup(tokens, withFlags(flags, token), current, flavour).join('|')})`;
      } else text += translateToken(token, flags, flavour);
    }
  }
  return [...branches, text + close()];
}

interface Translation {
  readonly text: string;
  /** The text without its outer anchors, grouped if needed so that it can be concatenated. */
  readonly body: string;
  readonly starts: boolean;
  readonly ends: boolean;
}

function translateParts(pattern: string, anchors: Anchors, flavour: FlavourSyntax): Translation | undefined {
  const tokens: readonly string[] = groupPattern(pattern).slice(3, -1).match(tokenPattern) ?? [];
  try {
    const branches = translateGroup([...tokens], '', false, flavour);
    const [text, end, hasChoice] = [branches.join('|'), translateToken('$', '', flavour), branches.length > 1];
    const starts = !hasChoice && text.startsWith('^');
    const ends = !hasChoice && /^(\$|\\z)$/.test(tokens.at(-1) ?? '') && text.endsWith(end);
    const group = `${flavour.dropsCaptures ? '(?:' : '('}${text})`;
    const body = hasChoice ? group : text.slice(Number(starts), ends ? -end.length : undefined);
    return { text, body, starts: starts || anchors !== 'none', ends: ends || anchors === 'both' };
  } catch (error) {
    if (error instanceof UnsupportedPattern) return undefined;
    throw error;
  }
}

/**
 * A search pattern that matches what RE2 would; undefined if the flavour cannot express it. Without anchors, groups
 * keep their numbers in the flavours that capture.
 */
export function translatePattern(pattern: string, anchors: Anchors, flavour: Flavour): string | undefined {
  const translated = translateParts(pattern, anchors, flavours[flavour]);
  if (!translated || anchors === 'none') return translated?.text;
  return `^${translated.body}${translated.ends ? translateToken('$', '', flavours[flavour]) : ''}`;
}

/** The same, for a target that itself demands a match of the whole text. */
export function translateWholePattern(pattern: string, anchors: Anchors, flavour: Flavour): string | undefined {
  const translated = translateParts(pattern, anchors, flavours[flavour]);
  const anything = `${translateToken('.', 's', flavours[flavour])}*`;
  return translated && `${translated.starts ? '' : anything}${translated.body}${translated.ends ? '' : anything}`;
}
