// Finds the shape that nearly all codes of a column have, such as one letter and three digits.
import { escapePattern } from '@schema-studio/schema';
import { type SampleValue, totalOf } from '../sample.ts';
import { batchesOf } from '../scanner.ts';
import { maxWrongShare, minSampleShare } from '../tolerance.ts';

export interface CodeShape {
  /** For the whole text. */
  readonly pattern: string;
  readonly example: string;
}

const minValues = 20;
const maxLength = 64;

interface Run {
  /** A character class, or one escaped character. */
  readonly kind: string;
  readonly text: string;
}

interface Code extends SampleValue {
  readonly runs: readonly Run[];
}

const [digits, capitals, small, mixed] = ['[0-9]', '[A-Z]', '[a-z]', '[A-Za-z0-9]'];

function kindOf(run: string): string {
  const first = run.charAt(0);
  if (first >= '0' && first <= '9') return digits;
  if (first >= 'A' && first <= 'Z') return capitals;
  return first >= 'a' && first <= 'z' ? small : escapePattern(run);
}

const strictRuns = (text: string): Run[] =>
  (text.match(/\d+|[A-Z]+|[a-z]+|./gsu) ?? []).map((run) => ({ kind: kindOf(run), text: run }));

/** For hashes and tokens, where a letter or a digit may stand anywhere. */
const looseRuns = (text: string): Run[] =>
  (text.match(/[A-Za-z\d]+|./gsu) ?? []).map((run) => ({
    kind: /^[A-Za-z\d]/.test(run) ? mixed : escapePattern(run),
    text: run,
  }));

/** The codes that share the most frequent key, if nearly all do, and no other key is frequent enough to be a second form. */
function nearlyAll(codes: readonly Code[], keyOf: (code: Code) => unknown): Code[] | undefined {
  const [first = [], second = []] = batchesOf(codes, keyOf).sort((one, other) => totalOf(other) - totalOf(one));
  const total = totalOf(codes);
  const hasSecondForm = totalOf(second) > Math.max(2, 0.6 * maxWrongShare * total);
  return totalOf(first) >= minSampleShare * total && !hasSecondForm ? first : undefined;
}

/** Whether these numbers of one width are part of a count that passes through other widths, as from 99 to 100. */
function countsOn(usual: readonly string[], all: readonly string[]): boolean {
  if (usual.some((text) => text.length > 1 && text.startsWith('0'))) return false;
  const numbers = [...new Set(usual.map(Number))];
  const [min, max, width] = [Math.min(...numbers), Math.max(...numbers), usual[0]?.length ?? 0];
  const reach = Math.min((10 * (max - min)) / numbers.length, 10 ** (width - 1));
  const hasShorter = all.some((text) => text.length < width && min - Number(text) <= reach);
  return width === 1 || hasShorter || 10 ** width - max <= reach;
}

function shapeBy(sample: readonly SampleValue[], runsOf: (text: string) => Run[]): CodeShape | undefined {
  const all = sample.map((value): Code => ({ ...value, runs: runsOf(value.text) }));
  const codes = nearlyAll(all, ({ runs }) => runs.map(({ kind }) => kind).join(''));
  const runs = codes?.[0]?.runs ?? [];
  const has = (kind: string): boolean => runs.some((run) => run.kind === kind);
  // A few words may have one length by chance, but two or three capitals are a country, a currency or the like.
  const minDistinct = has(digits) || has(mixed) ? 5 : /^[A-Z]{2,3}$/.test(codes?.[0]?.text ?? '') ? 2 : 10;
  if (!codes || (has(small) && !has(digits)) || codes.length < minDistinct) return undefined;

  const parts: string[] = [];
  for (const [index, { kind }] of runs.entries()) {
    const textOf = (code: Code): string => code.runs[index]?.text ?? '';
    const usual = nearlyAll(codes, (code) => textOf(code).length)?.map(textOf);
    const width = usual?.[0]?.length;
    if (kind === digits && (!usual || countsOn(usual, codes.map(textOf)))) parts.push(`${digits}+`);
    else if (width === undefined) return undefined;
    else parts.push(width > 1 ? `${kind}{${width}}` : kind);
  }
  const pattern = parts.join('');
  // Without a letter or a fixed width, these are numbers or versions, which have no one shape.
  if (!/[Zz]\]|\{/.test(pattern) || (has(mixed) && !/9\]\{(?:[6-9]|\d\d)/.test(pattern))) return undefined;
  const matches = new RegExp(`^${pattern}$`);
  const example = codes.find(({ text }) => matches.test(text))?.text;
  return example === undefined ? undefined : { pattern, example };
}

export function codeShapeOf(sample: readonly SampleValue[]): CodeShape | undefined {
  const total = totalOf(sample);
  const shareOf = (pattern: RegExp): number =>
    totalOf(sample.filter(({ text }) => text.length <= maxLength && pattern.test(text))) / total;
  if (total < minValues || shareOf(/\d|^[A-Z_-]+$/) < minSampleShare) return undefined;
  // Sentences and addresses are no codes, and are the slowest to take apart.
  if (shareOf(/[a-z] | [a-z]|:\/\//) > 1 - minSampleShare) return undefined;
  return shapeBy(sample, strictRuns) ?? (shareOf(/\d/) >= minSampleShare ? shapeBy(sample, looseRuns) : undefined);
}
