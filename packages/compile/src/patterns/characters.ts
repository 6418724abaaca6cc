// The parts of a pattern that match one character.
import { type FlavourSyntax, unsupported } from './flavours.ts';

type Range = readonly [from: number, to: number];

const lastCode = 0x10ffff;
const lastCased = 0x1e943;
const codeOf = (character: string): number => character.codePointAt(0) ?? 0;

/** Each two characters are the ends of a range. */
const namedClasses: Readonly<Record<string, string>> = {
  d: '09',
  w: '09AZaz__',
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
  word: '09AZaz__',
  xdigit: '09AFaf',
};
const controls: Readonly<Record<string, string>> = { a: '\x07', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

const escaped = String.raw`\\(?:[pP](?:\{[^}]*\}|.)|x(?:\{[^}]*\}|..)|[0-7]{1,3}|.)`;
const posixClass = String.raw`\[:\^?\w+:\]`;
const members = new RegExp(
  String.raw`(${posixClass}|\\[dswDSW]|\\[pP](?:\{[^}]*\}|.))|(${escaped}|.)(?:-(${escaped}|.))?`,
  'gsu',
);

/** Finds an escape, or a class in square brackets. */
export const characterToken = String.raw`${escaped}|\[\^?\]?(?:${posixClass}|${escaped}|[^\]])*\]`;

function characterCode(token: string): number {
  if (!token.startsWith('\\')) return codeOf(token);
  const rest = token.slice(1);
  if (rest.startsWith('x')) return Number.parseInt(rest.replace(/[x{}]/g, ''), 16);
  if (/^\d/.test(rest)) return Number.parseInt(rest, 8);
  return codeOf(controls[rest] ?? (/[a-z]/i.test(rest) ? unsupported() : rest));
}

function printCodePoint(code: number, special: string, flavour: FlavourSyntax): string {
  const character = String.fromCodePoint(code);
  // Java's `\v` is a class, and JavaScript has no `\a`.
  const control = [...'fnrt'].find((letter) => controls[letter] === character);
  if (control) return `\\${control}`;
  if (special.includes(character)) return `\\${character}`;
  return character === ' ' || !/[\p{C}\p{Z}]/u.test(character) ? character : flavour.code(code.toString(16));
}

function withOtherCases(ranges: readonly Range[]): Range[] {
  const others = new Set<number>();
  for (const [from, to] of ranges) {
    for (let code = from; code <= Math.min(to, lastCased); code++) {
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

function complement(ranges: readonly Range[]): Range[] {
  const sorted = ranges.toSorted(([one], [other]) => one - other);
  return [0, ...sorted.map(([, to]) => to + 1)]
    .map((from, index): Range => [from, (sorted[index]?.[0] ?? lastCode + 1) - 1])
    .filter(([from, to]) => from <= to);
}

function printRanges(ranges: readonly Range[], ignoresCase: boolean, flavour: FlavourSyntax): string {
  const one = (code: number): string => printCodePoint(code, flavour.specialInClass, flavour);
  return (ignoresCase && !flavour.caseless ? withOtherCases(ranges) : ranges)
    .map(([from, to]) => (from === to ? one(from) : `${one(from)}${to > from + 1 ? '-' : ''}${one(to)}`))
    .join('');
}

/** `\d`, `[:^alpha:]` or `\p{Greek}`, in the form that it takes between square brackets. */
function translateNamedClass(token: string, ignoresCase: boolean, flavour: FlavourSyntax): string {
  const [, letter, caret, property] = /^\\([pP])\{?(\^?)(\w+)/.exec(token) ?? [];
  if (property) {
    const name = ignoresCase && !flavour.caseless ? undefined : flavour.property?.(property);
    return `\\${(letter === 'P') === (caret === '^') ? 'p' : 'P'}{${name ?? unsupported()}}`;
  }
  if (flavour.hasAsciiClasses && /^\\[dw]$/i.test(token)) return token;
  const ends = [...(namedClasses[token.replace(/\W/g, '').toLowerCase()] ?? unsupported())].map(codeOf);
  const ranges = ends.flatMap((from, index): Range[] => (index % 2 ? [] : [[from, ends[index + 1] ?? from]]));
  const isFolded = ignoresCase && /upper|lower/.test(token);
  if (!/\^|^\\[A-Z]/.test(token)) return printRanges(ranges, isFolded, flavour);
  // A group that ignores case would find `k` in the complement, by way of the Kelvin sign.
  if (isFolded || (ignoresCase && flavour.caseless && !/[ds]$/i.test(token))) unsupported();
  return printRanges(complement(ranges), false, flavour);
}

function translateClass(token: string, ignoresCase: boolean, flavour: FlavourSyntax): string {
  const opening = token.startsWith('[^') ? '[^' : '[';
  const printed = [...token.slice(opening.length, -1).matchAll(members)].map(([, named, from = '', to]) =>
    named
      ? translateNamedClass(named, ignoresCase, flavour)
      : printRanges([[characterCode(from), characterCode(to ?? from)]], ignoresCase, flavour),
  );
  const endsInDash = printed.at(-1) === '\\-' && !printed.at(-2)?.endsWith('-');
  return `${opening}${(endsInDash ? printed.with(-1, '-') : printed).join('')}]`;
}

export function translateCharacter(token: string, ignoresCase: boolean, flavour: FlavourSyntax): string {
  if (token.startsWith('[')) return translateClass(token, ignoresCase, flavour);
  if (/^\\p/i.test(token) || (flavour.hasAsciiClasses && /^\\[dw]/i.test(token)))
    return translateNamedClass(token, ignoresCase, flavour);
  if (/^\\[dsw]/i.test(token))
    return translateClass(`[${/[DSW]/.test(token) ? '^' : ''}${token.toLowerCase()}]`, ignoresCase, flavour);
  const code = characterCode(token);
  const isCased = ignoresCase && !flavour.caseless && withOtherCases([[code, code]]).length > 1;
  return isCased ? `[${printRanges([[code, code]], true, flavour)}]` : printCodePoint(code, '\\^$.*+?()[]{}|', flavour);
}
