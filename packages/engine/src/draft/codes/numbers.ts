// Codes that convert to numbers.
import { quoted, textFormats } from '@schema-studio/schema';
import { hints } from '../hints.ts';
import { type Assessment, byMerge, byName, type CodeEvidence, type CodeWarning, keepText } from './evidence.ts';
import type { Merge } from './merges.ts';
import { isCountOrList } from './name-role.ts';

const ipv4 = new RegExp(`^${textFormats.ipv4.pattern}$`);

/** With this many distinct values, the distribution of digits is meaningful. */
const manyValues = 30;

/** The parts of a number's text. */
interface NumberParts {
  readonly text: string;
  readonly sign: string;
  readonly whole: string;
  readonly fraction: string | undefined;
  readonly exponent: string | undefined;
}

function numberParts({ texts, field: { parse = {} } }: CodeEvidence): NumberParts[] {
  return texts.flatMap((text) => {
    const plain = (parse.group_mark ? text.replaceAll(parse.group_mark, '').replace(/\s/g, '') : text).replace(
      ',',
      '.',
    );
    const [, sign, whole = '', fraction, exponent] = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(plain) ?? [];
    return sign === undefined ? [] : [{ text, sign, whole, fraction, exponent }];
  });
}

const isNegative = ({ sign, text }: NumberParts): boolean => sign === '-' && text !== '-0';

/** No code has a minus, a fraction with an exponent, a fraction after thousands marks, or so many places. */
function hasMeasurement(numbers: readonly NumberParts[], places: number): boolean {
  return numbers.some((number) => {
    const { text, whole, fraction, exponent } = number;
    if (isNegative(number) || exponent?.startsWith('-')) return true;
    if (fraction === undefined) return false;
    const isGrouped = /\d\D\d{3}[.,]/.test(text);
    return exponent !== undefined || whole === '' || isGrouped || fraction.replace(/0+$/, '').length >= places;
  });
}

const ascends = (parts: readonly string[]): boolean =>
  parts.every((part, index) => index === 0 || Number(part) > Number(parts[index - 1]));

/** Three-digit numbers that ascend in small steps, as in `101,102`. */
const isRun = (parts: readonly string[]): boolean =>
  ascends(parts) && parts[0]?.length === 3 && Number(parts.at(-1)) - Number(parts[0]) <= 10 * parts.length;

/** The column stays numeric, and the notice names two texts that become one value. */
const reportMerge = ([merge]: readonly [Merge, ...Merge[]]): CodeWarning => ({
  reason: `${merge.map(quoted).join(' and ')} become the same value`,
  keepsText: false,
});

/** Whether the column mixes notations in which one value can be written twice. Only then is it scanned for merges. */
function mayMerge(numbers: readonly NumberParts[], { texts, field }: CodeEvidence): boolean {
  const varies = (trait: (number: NumberParts) => unknown): boolean => new Set(numbers.map(trait)).size > 1;
  const hasFraction = (pattern: RegExp): boolean =>
    numbers.some(({ fraction }) => fraction !== undefined && pattern.test(fraction));
  return (
    (hasFraction(/^$|\d0$/) && varies(({ fraction }) => fraction?.length)) ||
    (hasFraction(/^0$/) && varies(({ fraction }) => fraction === undefined)) ||
    varies(({ sign }) => sign === '+') ||
    varies(({ whole }) => whole === '') ||
    numbers.some(({ text, exponent }) => exponent !== undefined || /^-0(?:[.,]0*)?$/.test(text)) ||
    (field.parse?.group_mark !== undefined && texts.some((text) => /^[+-]?\d{4}/.test(text)))
  );
}

/** In a file with decimal commas, `101,102` may still be two three-digit numbers. */
function byAscendingPairs(texts: readonly string[]): CodeWarning | undefined {
  const pairs = texts.map((text) => text.split(','));
  const arePairs = texts.every((text) => /^[1-9]\d\d,[1-9]\d\d$/.test(text)) && pairs.every(ascends);
  if (!arePairs || texts.length < 2) return undefined;
  return { reason: `${quoted(texts[0] ?? '')} may be a list of two numbers`, keepsText: pairs.every(isRun) };
}

/** Detects group marks that separate list items or parts of a code, rather than thousands. */
function byGroups({ texts, field }: CodeEvidence): CodeWarning | undefined {
  const mark = field.parse?.group_mark;
  const rows = mark ? texts.map((text) => text.split(mark === ' ' ? /\s/ : mark)) : [];
  const grouped = rows.filter(({ length }) => length > 1);
  const example = grouped[0]?.join(mark);
  if (example === undefined) return undefined;
  const warning = keepText(`${quoted(example)} looks like ${mark === ',' ? 'a list' : 'a code'}`);
  if (mark === '_') return grouped.some((parts) => parts.at(-1) === '000') ? undefined : warning;
  if (mark === ',' && grouped.length > 1 && grouped.every(isRun)) return warning;
  // The first group of a number has one or two digits as often as three, and a tenth of the others start with a zero.
  if (!rows.flat().every((part) => /^\d{3}$/.test(part))) return undefined;
  const lengths = new Set(rows.map(({ length }) => length));
  if (mark !== ',' && lengths.size === 1 && !lengths.has(2) && rows.length > 1)
    return grouped.some((parts) => parts.at(-1) === '000') ? undefined : warning;
  if (mark !== ',' || rows.flat().some((part) => part.startsWith('0'))) return undefined;
  const isSorted = grouped.every(ascends) && grouped.flat().length > 2;
  return isSorted || (lengths.size > 1 && grouped.length > 1) || grouped.length >= manyValues ? warning : undefined;
}

/** Detects a decimal mark that the rest of the file does not use, or commas between ascending numbers. */
function byMark({ texts, field: { parse = {} }, fileMark }: CodeEvidence): CodeWarning | undefined {
  const mark = parse.decimal_mark ?? '.';
  const marked = texts.filter((text) => text.includes(mark) || (mark === ',' && text.includes('.')));
  const [example] = marked;
  if (example === undefined) return undefined;
  if (fileMark === mark) return byAscendingPairs(marked);
  const kind = example.includes(',') ? 'a list' : 'a code';
  if (fileMark) {
    const theirs = fileMark === ',' ? 'comma' : 'point';
    return keepText(`${quoted(example)} may be ${kind}, since the file's other numbers have a decimal ${theirs}`);
  }
  const pairs = marked.map((text) => text.split(','));
  const isList =
    pairs.length > 1 &&
    pairs.every((pair) => pair[0]?.length === pair[1]?.length && pair[0] !== '0' && ascends(pair)) &&
    pairs.some(([, second = '']) => !/^50*$/.test(second));
  return isList ? keepText(`${quoted(example)} looks like a list`) : undefined;
}

/** Exponents and signs among numbers that are otherwise digits alone. */
function byNotation(numbers: readonly NumberParts[]): CodeWarning | undefined {
  if (numbers.some(({ fraction, exponent = '' }) => fraction !== undefined || /^[+-]/.test(exponent))) return undefined;
  if (numbers.some(isNegative)) return undefined;
  const lettered = numbers.find(({ exponent }) => exponent !== undefined);
  if (lettered) return keepText(`${quoted(lettered.text)} may be a code with a letter, and not a power of ten`);
  const isAllPlus = numbers.length > 1 && numbers.every(({ sign }) => sign === '+');
  const signed = isAllPlus ? numbers[0] : numbers.find(({ text }) => text === '-0');
  return signed && keepText(`${quoted(signed.text)} would lose its sign`);
}

/** Trailing zeros do not matter in a measurement, but they distinguish versions and diagnosis codes. */
function byTrailingZeros(numbers: readonly NumberParts[]): Assessment {
  const fractions = numbers.map(({ fraction }) => fraction);
  const isPadded = fractions.some((fraction) => fraction === '' || fraction?.endsWith('0'));
  if (!isPadded || new Set(fractions.map((fraction) => fraction?.length)).size < 2) return undefined;
  const has = (pattern: RegExp): boolean => fractions.some((fraction) => pattern.test(fraction ?? ''));

  // The second part of a version counts on from 9 to 10, and never starts with a zero.
  const counts = !has(/^0\d/) && has(/^[1-9]$/);
  const tenth = counts ? numbers.find(({ fraction }) => fraction === '10') : undefined;
  const isDiagnosis = numbers.filter(({ whole }) => whole.length === 3).length > numbers.length * 0.6;
  const hasCents = has(/^(?:0|[2-9])[1-9]$/);
  if (tenth && !has(/^[3-9]\d$/)) {
    const ninth = numbers.some(({ whole, fraction }) => whole === tenth.whole && fraction === '9');
    if (ninth || !hasCents) return keepText(`${quoted(tenth.text)} looks like a version or a section number`);
  }
  return (merges) => {
    const isPrice = hasCents && merges.every(([, longer]) => /[.,](?:[4-9]0|00)$/.test(longer));
    // People who type measurements write both `7` and `7.0`.
    const isHandTyped = merges.every(([shorter, longer]) => longer.replace(/[.,]0$/, '') === shorter);
    const isMeasured = !tenth && !isDiagnosis && (isPrice || isHandTyped || numbers.length >= manyValues);
    return isMeasured ? reportMerge(merges) : byMerge(merges);
  };
}

function assessAsCodes(evidence: CodeEvidence, numbers: readonly NumberParts[]): Assessment {
  const { name, role, texts, field } = evidence;
  const [first] = texts;
  if (first === undefined) return undefined;
  if (field.parse?.group_mark === '.' && !hints(name, 'money') && texts.every((text) => ipv4.test(text)))
    return keepText(`${quoted(first)} looks like an IP address`);
  if (role === 'quantity') return undefined;
  if (numbers.length === 0) return keepText(`${quoted(first)} may be a word, and no value has a digit`);
  // A count has no fraction.
  if (isCountOrList(name) && field.parse?.decimal_mark === ',')
    return byName(texts.find((text) => text.includes(',')) ?? first);

  if (role === 'code' && !hasMeasurement(numbers, 5)) {
    // A column such as `phone` or `account` may also hold what was paid.
    const isAmount = !hints(name, 'scheme') && !hints(name, 'reference') && texts.every((text) => /\.\d\d$/.test(text));
    const written = texts.find((text) => !/^(?:-?[1-9]\d*|0)$/.test(text));
    if (written !== undefined && !isAmount) return byName(written);
  }
  const warning = byGroups(evidence) ?? byNotation(numbers);
  if (warning) return warning;
  const hasPlus = numbers.some(({ sign }) => sign === '+') && numbers.some(({ sign }) => sign === '');
  if (hasPlus && numbers.every(({ fraction }) => fraction === undefined)) return byMerge;
  if (hasMeasurement(numbers, 4)) return undefined;
  const marked = byMark(evidence);
  if (marked || hasMeasurement(numbers, 3)) return marked;
  const isPartlyGrouped = field.parse?.group_mark !== undefined && texts.some((text) => /^\d{4}/.test(text));
  return byTrailingZeros(numbers) ?? (isPartlyGrouped ? byMerge : undefined);
}

/** Whatever the column's name, texts that become one number are reported. */
export function assessNumbers(evidence: CodeEvidence): Assessment {
  const numbers = numberParts(evidence);
  return assessAsCodes(evidence, numbers) ?? (mayMerge(numbers, evidence) ? reportMerge : undefined);
}
