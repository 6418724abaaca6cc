// Rewrites numbers in the column's own notation. Each pattern matches only what that notation cannot read.
import { escapePattern, type Field, quoted } from '@schema-studio/schema';
import { batchesOf } from '../../draft/scanner.ts';
import { type Proposer, replacing } from './proposer.ts';
import type { Candidate } from './repair.ts';

interface Rewrite {
  readonly label: string;
  /** In the syntax common to RE2 and JavaScript. */
  readonly pattern: string;
  readonly with?: string;
  readonly caution?: string;
}

const rewritten = (text: string, { pattern, with: put = '' }: Rewrite): string =>
  text.replace(new RegExp(pattern, 'g'), put.replaceAll('\\', '$'));

function notationsOf({ parse: { decimal_mark, group_mark }, type }: Field): Rewrite[] {
  const point = decimal_mark ?? (group_mark === '.' ? ',' : '.');
  const other = point === ',' ? '.' : ',';
  const [ours, theirs] = [escapePattern(point), escapePattern(other)];
  const whole = (pattern: string): string => `^ *${pattern} *$`;
  const groups = (mark: string): string =>
    `([+-]?[1-9]\\d{0,2})${mark}(\\d{3})(?:${mark}(\\d{3}))?(?:${mark}(\\d{3}))?`;
  const decimalMark = `Read the decimal ${other === ',' ? 'comma' : 'point'}`;
  const thousands = 'Remove the thousands separators';
  const twoWays = `1${other}234 may be a little over one, or over a thousand.`;
  const threeDigits = whole(`([+-]?[1-9]\\d{0,2})${theirs}(\\d{3})`);
  return [
    { label: 'Read the minus sign −', pattern: '^ *[−–]', with: '-' },
    { label: 'Remove the apostrophe at the start', pattern: "^'" },
    { label: thousands, pattern: whole(`${groups("[ '’\u00a0\u202f]")}([.,]\\d+)?`), with: '\\1\\2\\3\\4\\5' },
    { label: thousands, pattern: whole(`${groups(theirs)}(${ours}\\d+)`), with: '\\1\\2\\3\\4\\5' },
    {
      label: thousands,
      pattern: whole(`([+-]?[1-9]\\d{0,2})${theirs}(\\d{3})${theirs}(\\d{3})(?:${theirs}(\\d{3}))?`),
      with: '\\1\\2\\3\\4',
    },
    { label: decimalMark, pattern: whole(`([+-]?\\d+)${theirs}(\\d{1,2}|\\d{4,})`), with: `\\1${point}\\2` },
    { label: decimalMark, pattern: whole(`([+-]?(?:0|\\d{4,}))${theirs}(\\d{3})`), with: `\\1${point}\\2` },
    { label: decimalMark, pattern: whole(`${groups(ours)}${theirs}(\\d+)`), with: `\\1\\2\\3\\4${point}\\5` },
    {
      label: `Read 1${other}234 as 1234`,
      pattern: threeDigits,
      with: '\\1\\2',
      ...(!type.startsWith('int') && { caution: twoWays }),
    },
    { label: `Read 1${other}234 as 1${point}234`, pattern: threeDigits, with: `\\1${point}\\2`, caution: twoWays },
    {
      label: 'Read (5) as -5',
      pattern: whole('\\(([\\d.,]+)\\)'),
      with: '-\\1',
      caution: 'Only in accounts do brackets mean a negative amount.',
    },
    {
      label: 'Read 5- as -5',
      pattern: whole('([\\d.,]*\\d)-'),
      with: '-\\1',
      caution: 'It may be the start of a range.',
    },
  ];
}

const candidateOf = (label: string, rewrites: readonly Rewrite[], caution: string | undefined): Candidate => ({
  label,
  transforms: rewrites.map(({ pattern, with: put }) => ({ transform: 'replace', pattern, ...(put && { with: put }) })),
  ...(caution && { caution }),
});

/** The rewrites without a caution that these texts need, in order. */
function neededBy(texts: readonly string[], rewrites: readonly Rewrite[]): Rewrite[] {
  let current = texts;
  return rewrites.filter((rewrite) => {
    if (rewrite.caution) return false;
    const before = current;
    current = before.map((text) => rewritten(text, rewrite));
    return current.some((text, index) => text !== before[index]);
  });
}

export const numberNotations: Proposer = ({ field, values }) => {
  const all = notationsOf(field);
  const matching = (rewrites: readonly Rewrite[]): string[] =>
    values.map(({ value }) => value).filter((text) => rewrites.some((one) => rewritten(text, one) !== text));
  return batchesOf(all, ({ label }) => label).flatMap((rewrites) => {
    const texts = matching(rewrites);
    const { label, caution } = rewrites[0] as Rewrite;
    return texts.length > 0 ? [candidateOf(label, caution ? rewrites : neededBy(texts, all), caution)] : [];
  });
};

const units = 'USD EUR GBP CHF JPY CAD AUD CNY INR SEK NOK DKK PLN kr zł kg mg g lbs lb oz km cm mm ml pcs pc °C °F';
const unit = `[A-Z]{0,2}\\p{Sc}|%|${units.replaceAll(' ', '|')}`;
const withUnit = new RegExp(`^\\s*[+-]?(${unit})\\s*[+-]?[\\d.,' ]+$|^[\\s\\d.,'+-]*\\d\\s*(${unit})\\s*$`, 'u');

const unitOf = (text: string): string | undefined => withUnit.exec(text)?.slice(1).join('');

const maxUnits = 5;

/** One repair for each unit: amounts in several currencies are not the same kind of number. */
export const numberUnits: Proposer = ({ field, values }) => {
  const texts = values.map(({ value }) => value);
  const signs = [...new Set(texts.flatMap((text) => unitOf(text) ?? []))];
  return signs.slice(0, maxUnits).map((sign) => {
    const label = `Remove ${quoted(sign)}`;
    const text = `[ \u00a0]*${escapePattern(sign)}[ \u00a0]*`;
    const removal = { label, pattern: `^([+-]?)${text}|${text}$`, with: '\\1' };
    const bare = texts.filter((one) => unitOf(one) === sign).map((one) => rewritten(one, removal));
    const caution = `Right only if the other numbers are in ${sign} too.`;
    return candidateOf(label, [removal, ...neededBy(bare, notationsOf(field))], caution);
  });
};

/** The letters O and l among digits. */
export const digitLookalikes: Proposer = ({ values }) => {
  const pairs = values
    .filter(({ value }) => /^[\d\sOoIl.,:/+-]+$/.test(value) && /\d/.test(value) && !/\d\s*l\s*$/.test(value))
    .map(({ value }) => ({ from: value, to: value.replace(/o/gi, '0').replace(/[Il]/g, '1') }))
    .filter(({ from, to }) => from !== to);
  return replacing(pairs, 'mistyped number', 'It takes a letter for the digit that it looks like.');
};
