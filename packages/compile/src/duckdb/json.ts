// JSON handling with regular expressions. A pattern cannot count brackets, so it is unrolled to the maximum depth.

import { bindOnce } from './let.ts';
import { sqlText } from './literals.ts';

const deepest = 64;
const string = '"(?:[^"\\\\]|\\\\.)*"';

const bracketed = Array.from({ length: deepest }).reduce<string>(
  (inner) => `[\\[{](?:${string}|[^\\[\\]{}"]${inner && `|${inner}`})*[\\]}]`,
  '',
);
const part = sqlText(`(?:${string}|[^\\[\\]{}",]|${bracketed})+`);

export const jsonParts = (json: string): string => `regexp_extract_all(array_slice(${json}, 2, -2), ${part})`;

/** Strings become `"` and other scalars `0`; then the innermost well-formed brackets become `0`, level by level. */
export function jsonValid(given: string): string {
  const strict = sqlText('"(?:[^"\\\\\\x00-\\x1f]|\\\\["\\\\/bfnrt]|\\\\u[0-9a-fA-F]{4})*"');
  const plain = sqlText('-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?|true|false|null');
  const innermost = sqlText('\\[(?:["0](?:,["0])*)?\\]|\\{(?:":["0](?:,":["0])*)?\\}');
  return bindOnce(given, (text) => {
    const skeleton = `regexp_replace(regexp_replace(regexp_replace(${text}, ${strict}, '"', 'g'), ${plain}, '0', 'g'), '\\s+', '', 'g')`;
    const levels = `list_transform(regexp_extract_all(${text}, '[\\[{]')[1:${deepest}], lambda bracket: '')`;
    const reduced = `list_reduce(list_prepend(${skeleton}, ${levels}), lambda rest, level: regexp_replace(rest, ${innermost}, '0', 'g'))`;
    return `(NOT contains(regexp_replace(${text}, ${strict}, '', 'g'), '"') AND ${reduced} = '0')`;
  });
}

const shortEscapes = { b: 8, t: 9, n: 10, f: 12, r: 13 };

export function jsonQuote(given: string): string {
  const short = Object.entries(shortEscapes).map(([letter, code]) => `WHEN ${code} THEN '\\${letter}'`);
  // Each item is a control character, then its escape.
  const controls = `list_transform(range(32), lambda code: chr(code::INTEGER) || CASE code ${short.join(' ')} ELSE printf('\\u%04x', code) END)`;
  return bindOnce(given, (text) => {
    const slashed = `replace(replace(${text}, '\\', '\\\\'), '"', '\\"')`;
    const escaped = `list_reduce(list_prepend(${slashed}, ${controls}), lambda done, pair: replace(done, pair[1], pair[2:]))`;
    return `('"' || CASE WHEN regexp_matches(${text}, '[\\x00-\\x1f]') THEN ${escaped} ELSE ${slashed} END || '"')`;
  });
}

export function jsonUnquote(given: string): string {
  const pieces = sqlText('\\\\u[dD][89abAB]..\\\\u[dD][c-fC-F]..|\\\\u....|\\\\.|[^\\\\]+');
  const unit = (from: number): string => `CAST('0x' || piece[${from}:${from + 3}] AS INTEGER)`;
  const short = Object.entries(shortEscapes).map(([letter, code]) => `WHEN '${letter}' THEN chr(${code})`);
  const point = `CASE WHEN length(piece) = 6 THEN ${unit(3)} ELSE (${unit(3)} - 55296) * 1024 + ${unit(9)} + 9216 END`;
  // Half a surrogate pair is no character, and becomes U+FFFD.
  const decoded = `CASE WHEN NOT starts_with(piece, '\\') THEN piece
    ELSE CASE piece[2] WHEN 'u' THEN coalesce(TRY(chr(${point})), chr(65533)) ${short.join(' ')} ELSE piece[2] END END`;
  return bindOnce(given, (json) => {
    const inside = `array_slice(${json}, 2, -2)`;
    const joined = `list_aggregate(list_transform(regexp_extract_all(${inside}, ${pieces}), lambda piece: ${decoded}), 'string_agg', '')`;
    return `CASE WHEN contains(${json}, '\\') THEN ${joined} ELSE ${inside} END`;
  });
}
