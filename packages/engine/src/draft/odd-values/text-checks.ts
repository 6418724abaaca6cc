// Drafts the checks that nearly all values of a text column pass, so that the odd ones fail.
import { type ColumnCheck, quoted } from '@schema-studio/schema';
import {
  type CheckEvidence,
  checksFor,
  formatOf,
  isClosed,
  mayBeSet,
  minRecurring,
  patternOf,
  setCheck,
} from '../checks.ts';
import type { TextCount } from '../column-stats.ts';
import { repeatsOften } from '../infer-types.ts';
import { type SampleValue, totalOf } from '../sample.ts';
import { areFew, minSampleShare } from '../tolerance.ts';
import { type CodeShape, codeShapeOf } from './code-shape.ts';
import { findTypos } from './typos.ts';

export interface OddValues {
  /** All checks of the column. */
  readonly checks: readonly ColumnCheck[];
  /** How many cells fail them. */
  readonly count: number;
}

/** Typos are sought in columns with at most this many distinct values. */
export const maxDistinctTexts = 5_000;
const maxDistinctInSample = 400;

/** Whether the column has frequent values, and few enough others that counting them all is cheap. */
export const mayHaveTypos = (sample: readonly SampleValue[]): boolean =>
  repeatsOften(sample) && sample.length <= maxDistinctInSample;

const shapes = new WeakMap<readonly SampleValue[], CodeShape | undefined>();

function shapeOf(sample: readonly SampleValue[]): CodeShape | undefined {
  if (!shapes.has(sample)) shapes.set(sample, codeShapeOf(sample));
  return shapes.get(sample);
}

/** The pattern that nearly all of the sample matches. `oddValuesOf` needs the count of the rows that do not. */
export function usualPatternOf(sample: readonly SampleValue[]): string | undefined {
  const format = formatOf(sample, minSampleShare);
  if (format) return patternOf(format);
  const shape = shapeOf(sample);
  return shape && `^${shape.pattern}$`;
}

const hasLetter = ({ text }: TextCount): boolean => /\p{L}/u.test(text);

/** Rare numbers, dates and punctuation in a set of words. */
function nonWordsIn(texts: readonly TextCount[]): TextCount[] {
  const others = texts.filter((value) => !hasLetter(value));
  const areWords = texts.every((value) => !hasLetter(value) || !/\d/.test(value.text) || value.count < minRecurring);
  return areWords && others.every(({ count }) => count < minRecurring) ? others.filter(({ text }) => text !== '') : [];
}

export function oddValuesOf(evidence: CheckEvidence, isTight: boolean): OddValues | undefined {
  const { name, field, stats, sample } = evidence;
  if (field.type !== 'string') return undefined;
  const { filled, unmatched, texts = [] } = stats;
  const fewUnmatched = areFew(unmatched, filled);
  const format = formatOf(sample, minSampleShare);
  if (format)
    return unmatched > 0 && fewUnmatched ? { checks: [{ check: 'str_format', format }], count: unmatched } : undefined;

  const shape = fewUnmatched ? shapeOf(sample) : undefined;
  const typos = findTypos(texts, shape !== undefined);
  const matches = new RegExp(shape ? `^${shape.pattern}$` : '');
  const strays = texts.filter(({ text, count }) => count < minRecurring && !matches.test(text));
  const outside = new Set([...typos, ...strays, ...nonWordsIn(texts)].map(({ text }) => text));
  const members = texts.filter(({ text }) => !outside.has(text));
  const outsideCount = totalOf(texts) - totalOf(members);
  const isSet = isClosed(members, name) || (isTight && mayBeSet(members));
  // Each typo has its own evidence, so a column may have more of them than of other wrong values.
  if (outsideCount > 0 && areFew(outsideCount / 2, filled) && isSet)
    return { checks: [setCheck(members)], count: outsideCount };

  const ofAll = checksFor(evidence, isTight);
  const listed = typos.filter(({ text }) => matches.test(text));
  const warnings: ColumnCheck[] = [];
  // The members of a closed set need no common shape.
  const misshapen = shape && !isClosed(texts, name) ? unmatched : 0;
  if (shape && misshapen > 0) {
    const message = `is not shaped like the other codes, such as ${quoted(shape.example)}`;
    warnings.push({ check: 'str_fullmatch', pattern: shape.pattern, severity: 'warning', message });
  }
  if (listed.length > 0) {
    const values = listed.map(({ text }) => text).sort();
    warnings.push({
      check: 'notin',
      values,
      severity: 'warning',
      message: 'looks like a typo of a more frequent value',
    });
  }
  return warnings.length > 0 ? { checks: [...ofAll, ...warnings], count: misshapen + totalOf(listed) } : undefined;
}
