import { digitsOf, escapePattern, type FieldDocument, type Parse } from '@schema-studio/schema';
import { endsIn, hints } from '../hints.ts';
import type { Guess, GuessContext } from './guess.ts';

/** A leading zero, or the plus of a telephone number. */
export const codePattern = '^\\s*(?:[+-]?0\\d|\\+\\d{7}|\\+\\d{1,3} \\d)';
const code = new RegExp(codePattern);
const notFinite = /^[+-]?(?:nan|inf|infinity)$/i;

export const isInfinity = (text: string): boolean => /^[+-]?inf(?:inity)?$/i.test(text);

interface NumberNotation {
  readonly parse: Parse;
  /** The number with a decimal point and no group marks; undefined if the text is not in this notation. */
  plain(text: string): string | undefined;
}

function notation(point: '.' | ',', group: string | undefined): NumberNotation {
  const mark = group === ' ' ? '[ \u00a0\u202f]' : escapePattern(group ?? '');
  // India groups by two, with commas. `10.20.300` and `12 34 567` are codes.
  const indian = group === ',' ? '[1-9]\\d?(?:,\\d{2})+,\\d{3}|' : '';
  const grouped = group ? `[1-9]\\d{0,2}(?:${mark}\\d{3})+|${indian}` : '';
  const pattern = new RegExp(`^[+-]?(?=[${point}]?\\d)(?:${grouped}\\d*)(?:[${point}]\\d*)?(?:[eE][+-]?\\d{1,3})?$`);
  const marks = new RegExp(mark, 'g');
  return {
    parse: { ...(point === ',' && { decimal_mark: point }), ...(group && { group_mark: group }) },
    plain: (text) => {
      if (!pattern.test(text)) return notFinite.test(text) ? text : undefined;
      return (group ? text.replace(marks, '') : text).replace(',', '.');
    },
  };
}

const notations = {
  'decimal point': [undefined, ',', ' ', "'", '’', '_'].map((group) => notation('.', group)),
  'decimal comma': [undefined, '.', ' ', "'", '’'].map((group) => notation(',', group)),
} as const;

const significant = (number: string): string => number.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');

/** True if the number survives a round trip through a float, or was printed from one, like `8.3945900000000009`. */
function isHeldByFloat(number: string): boolean {
  if (number.length <= 15 && !/e/i.test(number)) return true;
  const [digits, float] = [significant(number), Number(number)];
  if (notFinite.test(number) || digits === significant(String(float))) return true;
  const isPrinted = digits.length > 0 && digits.length <= (/e/i.test(number) ? 19 : 17) && /[.e]/i.test(number);
  return isPrinted && digits === significant(float.toPrecision(digits.length));
}

const isInt64 = (digits: string): boolean => digits.length < 19 || BigInt.asIntN(64, BigInt(digits)) === BigInt(digits);

/** The most digits before and after the point, ignoring leading and trailing zeros. */
export function widthOf(numbers: readonly string[]): { whole: number; scale: number } {
  let [whole, scale] = [0, 0];
  for (const number of numbers) {
    const [before = '', after = ''] = digitsOf(number)?.replace('-', '').split('.') ?? [];
    whole = Math.max(whole, before.length);
    scale = Math.max(scale, after.replace(/0+$/, '').length);
  }
  return { whole, scale };
}

/** A decimal of a customary size, with room for values a thousand times as large where 38 digits allow it. */
export function decimalFor(whole: number, scale: number, precisions = [12, 18]): FieldDocument {
  return { type: 'decimal', precision: precisions.find((digits) => digits >= whole + scale + 3) ?? 38, scale };
}

function isIdentifier(numbers: readonly string[], name: string): boolean {
  if (endsIn(name, 'label') || (hints(name, 'label') && endsIn(name, 'identifier'))) return true;
  const lengths = new Set(numbers.map(({ length }) => length));
  const longest = Math.max(...lengths);
  if (endsIn(name, 'identifier') && longest >= 12) return true;
  if (lengths.size > 1) return false;
  if (endsIn(name, 'code')) return longest >= 4;
  return longest >= 15 && numbers.length > 1 && !hints(name, 'datetime') && !hints(name, 'money');
}

function isMoney(numbers: readonly string[], name: string, scale: number): boolean {
  if (hints(name, 'measure')) return false;
  if (hints(name, 'money')) return scale <= 4;
  // No program prints a float as `7.50`.
  return numbers.every((number) => /\.\d\d$/.test(number)) && numbers.some((number) => number.endsWith('0'));
}

function exactTypes(numbers: readonly string[]): FieldDocument[] {
  const { whole, scale } = widthOf(numbers);
  return whole + scale > 38 || numbers.some((number) => notFinite.test(number)) ? [] : [decimalFor(whole, scale, [])];
}

/** The types that hold these normalised numbers, the best first. */
function typesFor(numbers: readonly string[], { name, isExact }: GuessContext, isText: boolean): FieldDocument[] {
  if (isExact) return exactTypes(numbers);
  const isWhole = numbers.every((number) => /^[+-]?\d+$/.test(number));
  if (isWhole && isText && isIdentifier(numbers, name)) return [];
  if (isWhole && numbers.every(isInt64)) return [{ type: 'int64' }];
  if (isWhole && isText && !hints(name, 'money')) return [];
  const floats: FieldDocument[] = !isWhole && numbers.every(isHeldByFloat) ? [{ type: 'float64' }] : [];
  const { whole, scale } = widthOf(numbers);
  const exact = exactTypes(numbers);
  const isAmount = !isWhole && exact.length > 0 && whole + scale < 37 && isMoney(numbers, name, scale);
  return isAmount ? [decimalFor(whole, Math.max(2, scale), [18]), ...floats] : [...floats, ...exact];
}

/** `texts` may be in any notation; `stored` are the file's typed numbers. */
export function guessNumbers(texts: readonly string[], stored: readonly string[], context: GuessContext): Guess[] {
  if (texts.some((text) => code.test(text))) return [];
  const hasMark = texts.some((text) => /[.,]/.test(text));
  const conventions = hasMark ? (['decimal point', 'decimal comma'] as const) : (['decimal point'] as const);
  return conventions.flatMap((convention) => {
    const found = notations[convention].find(({ plain }) => texts.every((text) => plain(text) !== undefined));
    if (!found) return [];
    const numbers = [...texts.map((text) => found.plain(text) ?? text), ...stored];
    const parse = Object.keys(found.parse).length > 0 && { parse: found.parse };
    return typesFor(numbers, context, stored.length === 0).map((field) => ({
      field: { ...field, ...parse },
      ...(hasMark && { convention }),
    }));
  });
}
