// Other engines' patterns in RE2's syntax.
import { lookarounds } from '@schema-studio/compile';
import { compilePattern, SchemaError } from '@schema-studio/schema';
import { changed, type LossDetail, notImported } from './loss.ts';

/** What these escapes take in besides ASCII. */
const wider = {
  ecmascript: { s: '\\s\\v\\pZ\\x{FEFF}' },
  python: { s: '\\s\\v\\pZ\\x85', w: '\\pL\\pN_' },
};

/** Python reads `{,2}` as `{0,2}`, and RE2 as text. */
const withLowerBounds = (pattern: string): string =>
  pattern.replace(/\\.|\[\^?\]?(?:\\.|[^\]])*\]|(\{)(?=,\d+\})/gs, (all, brace) => (brace ? '{0' : all));

function inRe2(pattern: string, classes: Readonly<Record<string, string>>): string {
  const escapes = (text: string, inClass: boolean): string =>
    text.replace(
      /\\u(d[89ab]..)\\u(d[c-f]..)|\\(?:u\{(\w+)\}|U(0[\da-f]{7})|u(\w{4})|p\{[\w=]+\}|.)/gis,
      (all, high, low, ...codes) => {
        if (high) return String.fromCharCode(Number.parseInt(high, 16), Number.parseInt(low, 16));
        const code = codes.slice(0, 3).find(Boolean);
        if (code) return `\\x{${code}}`;
        const members = classes[all.slice(1).toLowerCase()];
        if (members && /[a-z]/.test(all)) return inClass ? members : `[${members}]`;
        if (members && !inClass) return `[^${members}]`;
        return all === '\\Z' ? '\\z' : all.replace(/\{\w+=/, '{');
      },
    );
  const plain = Object.entries(lookarounds).reduce(
    (text, [anchor, translated]) => text.split(translated).join(anchor),
    pattern,
  );
  return plain.replace(/\[\^?(?:\\.|[^\]\\])*\]|(?:\\.|[^[\\])+/gs, (part) => {
    if (/^\[(\^|\\s\\S|\\S\\s|\\w\\W)\]$/.test(part)) return '[\\s\\S]';
    return escapes(part, part.startsWith('['));
  });
}

/** A standard's pattern in RE2's syntax. What RE2 lacks stays as it is, and is refused when the document loads. */
export const patternFrom = (dialect: keyof typeof wider, pattern: string): string =>
  inRe2(dialect === 'python' ? withLowerBounds(pattern) : pattern, wider[dialect]);

/** A pattern from Python source in RE2's syntax, with what that changes. Without `pattern`, RE2 cannot express it. */
export function importedPattern(source: string): { pattern?: string; loss?: LossDetail } {
  const isUnicode = source.match(/\\./gs)?.some((token) => /[dswb]/i.test(token));
  const pattern = inRe2(withLowerBounds(source), {});
  try {
    compilePattern(pattern);
  } catch (error) {
    if (error instanceof SchemaError)
      return { loss: notImported(`the pattern ${source}. ${error.message.replace(/\.$/, '')}`) };
    throw error;
  }
  return {
    pattern,
    ...(isUnicode && { loss: changed(`In the pattern ${source}, \\d, \\w, \\s and \\b match only ASCII characters.`) }),
  };
}

/** Turns a pattern anchored at the start into a full-match pattern, if it is anchored at the end too. */
export function asWholePattern(pattern: string): string | undefined {
  let outside = pattern.replace(/\\z$/, '$').replace(/\\.|\[\^?\]?(?:\\.|[^\]])*\]/gs, '_');
  while (/\([^()]*\)/.test(outside)) outside = outside.replace(/\([^()]*\)/g, '_');
  return outside.endsWith('$') && !outside.includes('|') && !/\(\?\w*m/.test(pattern)
    ? pattern.replace(/^\^|(\\z|\$)$/g, '')
    : undefined;
}
