// The checks that the evidence supports. `safe` asks whether next month's file would pass too; `tight` does not.
import {
  type ColumnCheck,
  type FieldDocument,
  familyOf,
  numberFrom,
  type Scalar,
  textFormats,
  toNumber,
} from '@schema-studio/schema';
import { endsIn, hints } from './hints.ts';
import type { Facts, Tallied } from './measure.ts';
import { type Seen, totalOf } from './sample.ts';

export type TextFormat = keyof typeof textFormats;

export interface Evidence {
  readonly name: string;
  readonly field: FieldDocument;
  readonly facts: Facts;
  readonly sample: readonly Seen[];
}

export const largestSet = 24;
/** Below this many values, what holds of all of them may well be chance. */
export const enough = 30;

export const patternOf = (format: TextFormat): string => `^${textFormats[format].pattern}$`;
const formats = (Object.keys(textFormats) as TextFormat[]).map((name) => [name, new RegExp(patternOf(name))] as const);

/** The known format that at least this share of the sample has. */
export function formatOf(sample: readonly Seen[], share = 1): TextFormat | undefined {
  const allowed = totalOf(sample) * (1 - share);
  const fits = (pattern: RegExp): boolean => totalOf(sample.filter(({ text }) => !pattern.test(text))) <= allowed;
  return sample.length === 0 ? undefined : formats.find(([, pattern]) => fits(pattern))?.[0];
}

export const looksLikeCode = (text: string): boolean => /^(?:[A-Z\d][A-Z\d_./-]{1,39}|[\da-f]{16,128})$/.test(text);

export const mayBeSet = (sample: readonly Seen[]): boolean =>
  sample.length > 0 && sample.length <= largestSet && totalOf(sample) >= 2 * sample.length;

/** A value seen only once or twice says that there are others not seen at all. */
function isClosed(values: readonly Tallied[], name: string): boolean {
  const total = totalOf(values);
  const isOpen = endsIn(name, 'open') || values.some(({ text }) => /\d{4}/.test(text) || text.length > 40);
  const recur = values.every(({ count }) => count >= 3);
  return !isOpen && recur && values.length > 1 && total >= Math.max(enough, 8 * values.length);
}

const setCheck = (values: readonly Tallied[]): ColumnCheck => ({
  check: 'isin',
  values: [...new Set(values.map(({ text }) => text))].sort(),
});

function textChecks({ name, facts, sample }: Evidence, isTight: boolean): ColumnCheck[] {
  const format = formatOf(sample);
  if (format && facts.unmatched === 0 && facts.filled >= 3) return [{ check: 'str_format', format }];
  if (facts.texts && (isTight || isClosed(facts.texts, name))) return [setCheck(facts.texts)];
  if (!facts.lengths) return [];
  const [min, max] = facts.lengths;
  const isCode = min === max && sample.length >= 10 && sample.every(({ text }) => looksLikeCode(text));
  return isCode || isTight ? [{ check: 'str_length', min, max }] : [];
}

export const notNegative: ColumnCheck = { check: 'greater_than_or_equal_to', value: 0 };

/** The range that was seen, without an end that is infinite. */
export function rangeCheck(field: FieldDocument, { range, notNumbers }: Facts): ColumnCheck | undefined {
  if (!range || notNumbers > 0) return undefined;
  const bound = (text: string): Scalar | undefined => {
    if (familyOf(field) !== 'number') return text;
    return text.endsWith('Infinity')
      ? undefined
      : numberFrom(field.type === 'decimal' ? text : text.replace(/\.0$/, ''));
  };
  const [min, max] = range.map(bound);
  if (min === undefined && max === undefined) return undefined;
  return { check: 'in_range', ...(min !== undefined && { min }), ...(max !== undefined && { max }) };
}

function signChecks({ name, field, facts: { range, notNumbers, filled } }: Evidence): ColumnCheck[] {
  if (familyOf(field) !== 'number' || !range || notNumbers > 0 || toNumber(range[0]) < 0) return [];
  const isSupported = !hints(name, 'signed') && filled >= (hints(name, 'count') ? 5 : enough);
  return isSupported && range[0] !== '-Infinity' ? [notNegative] : [];
}

export function checksFor(evidence: Evidence, isTight: boolean): ColumnCheck[] {
  const { field, facts } = evidence;
  if (field.type === 'string') return textChecks(evidence, isTight);
  if (!isTight) return signChecks(evidence);
  if (facts.lengths) return [{ check: 'list_length', min: facts.lengths[0], max: facts.lengths[1] }];
  const range = rangeCheck(field, facts);
  return range ? [range] : [];
}

/** Whether the column would be the table's key, should its values all differ. */
export function mayBeKey({ name, field, facts, sample }: Evidence, isFirst: boolean): boolean {
  if (facts.empty + facts.absent > 0 || sample.some(({ count }) => count > 1)) return false;
  const isText = field.type === 'string';
  if (!isText && !field.type.startsWith('int') && !(isFirst && field.type === 'date')) return false;
  if (endsIn(name, 'identifier') || formatOf(sample) === 'uuid') return facts.filled >= (isFirst ? 5 : enough);
  const isWorded = isText && sample.some(({ text }) => /\s/.test(text));
  return isFirst && facts.filled >= enough && !isWorded && !hints(name, 'money') && !hints(name, 'count');
}
