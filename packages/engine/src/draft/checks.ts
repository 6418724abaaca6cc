// Drafts checks from a column's statistics. `safe` keeps those that a later file should pass too; `tight` keeps all.
import {
  type ColumnCheck,
  type FieldDocument,
  familyOf,
  numberFrom,
  type Scalar,
  textFormats,
  toNumber,
} from '@schema-studio/schema';
import type { ColumnStats, TextCount } from './column-stats.ts';
import { endsIn, hints } from './hints.ts';
import { type SampleValue, totalOf } from './sample.ts';

export type TextFormat = keyof typeof textFormats;

export interface CheckEvidence {
  readonly name: string;
  readonly field: FieldDocument;
  readonly stats: ColumnStats;
  readonly sample: readonly SampleValue[];
}

export const maxSetSize = 24;
/** With fewer values, a property that all of them share may be chance. */
export const minValuesForCheck = 30;

/** A value that is seen this often is no accident. */
export const minRecurring = 3;

export const patternOf = (format: TextFormat): string => `^${textFormats[format].pattern}$`;
const formats = (Object.keys(textFormats) as TextFormat[]).map((name) => [name, new RegExp(patternOf(name))] as const);

/** The known format that at least this share of the sample has. */
export function formatOf(sample: readonly SampleValue[], share = 1): TextFormat | undefined {
  const allowed = totalOf(sample) * (1 - share);
  const fits = (pattern: RegExp): boolean => {
    let unmatched = 0;
    return sample.every(({ text, count }) => {
      if (!pattern.test(text)) unmatched += count;
      return unmatched <= allowed;
    });
  };
  return sample.length === 0 ? undefined : formats.find(([, pattern]) => fits(pattern))?.[0];
}

export const looksLikeCode = (text: string): boolean => /^(?:[A-Z\d][A-Z\d_./-]{1,39}|[\da-f]{16,128})$/.test(text);

export const mayBeSet = (sample: readonly TextCount[]): boolean =>
  sample.length > 0 && sample.length <= maxSetSize && totalOf(sample) >= 2 * sample.length;

/** Whether these are probably all the categories. A value seen only once or twice suggests that others are unseen. */
export function isClosed(values: readonly TextCount[], name: string): boolean {
  if (values.length > maxSetSize) return false;
  const total = totalOf(values);
  const isOpen = endsIn(name, 'open') || values.some(({ text }) => /\d{4}/.test(text) || text.length > 40);
  const recur = values.every(({ count }) => count >= minRecurring);
  return !isOpen && recur && values.length > 1 && total >= Math.max(minValuesForCheck, 8 * values.length);
}

export const setCheck = (values: readonly TextCount[]): ColumnCheck => ({
  check: 'isin',
  values: [...new Set(values.map(({ text }) => text))].sort(),
});

function textChecks({ name, stats, sample }: CheckEvidence, isTight: boolean): ColumnCheck[] {
  const format = formatOf(sample);
  if (format && stats.unmatched === 0 && stats.filled >= 3) return [{ check: 'str_format', format }];
  const texts = mayBeSet(sample) && stats.texts && stats.texts.length <= maxSetSize ? stats.texts : undefined;
  if (texts && (isTight || isClosed(texts, name))) return [setCheck(texts)];
  if (!stats.lengths) return [];
  const [min, max] = stats.lengths;
  const isCode = min === max && sample.length >= 10 && sample.every(({ text }) => looksLikeCode(text));
  return isCode || isTight ? [{ check: 'str_length', min, max }] : [];
}

export const notNegative: ColumnCheck = { check: 'greater_than_or_equal_to', value: 0 };

/** The range that was seen, without an end that is infinite. */
export function rangeCheck(field: FieldDocument, { range, notNumbers }: ColumnStats): ColumnCheck | undefined {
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

function signChecks({ name, field, stats: { range, notNumbers, filled } }: CheckEvidence): ColumnCheck[] {
  if (familyOf(field) !== 'number' || !range || notNumbers > 0 || toNumber(range[0]) < 0) return [];
  const isSupported = !hints(name, 'signed') && filled >= (hints(name, 'count') ? 5 : minValuesForCheck);
  return isSupported && range[0] !== '-Infinity' ? [notNegative] : [];
}

export function checksFor(evidence: CheckEvidence, isTight: boolean): ColumnCheck[] {
  const { field, stats } = evidence;
  if (field.type === 'string') return textChecks(evidence, isTight);
  if (!isTight) return signChecks(evidence);
  if (stats.lengths) return [{ check: 'list_length', min: stats.lengths[0], max: stats.lengths[1] }];
  const range = rangeCheck(field, stats);
  return range ? [range] : [];
}

/** Whether the column would be the table's key, should its values all differ. */
export function mayBeKey({ name, field, stats, sample }: CheckEvidence, isFirst: boolean): boolean {
  if (stats.empty + stats.absent > 0 || sample.some(({ count }) => count > 1)) return false;
  const isText = field.type === 'string';
  if (!isText && !field.type.startsWith('int') && !(isFirst && field.type === 'date')) return false;
  if (endsIn(name, 'identifier') || formatOf(sample) === 'uuid')
    return stats.filled >= (isFirst ? 5 : minValuesForCheck);
  const isWorded = isText && sample.some(({ text }) => /\s/.test(text));
  return isFirst && stats.filled >= minValuesForCheck && !isWorded && !hints(name, 'money') && !hints(name, 'count');
}
