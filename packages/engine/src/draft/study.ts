// Gathers, in a few scans, all that the draft says of each place.
import type { Reading as FileReading } from '@schema-studio/read';
import type { DraftChecks } from '../results.ts';
import { type Decision, decide } from './ambiguity.ts';
import { type Evidence, formatOf, largestSet, looksLikeCode, mayBeKey, mayBeSet, patternOf } from './checks.ts';
import type { Outline } from './outline.ts';
import { type Seen, sampleOf } from './sample.ts';
import type { Scanner } from './scanner.ts';
import { type Reading, type Subject, settle } from './settle.ts';
import { distinctCount, frequentTexts, type Tallied } from './tally.ts';

export interface Study extends Decision {
  readonly outline: Outline;
  readonly sample: readonly Seen[];
  readonly frequent?: readonly Tallied[] | undefined;
}

/** Each costs a count of distinct values. */
const mostKeysTried = 3;

export function evidenceOf({ outline, sample, frequent }: Study, { guess, facts }: Reading): Evidence {
  return { name: outline.spot.key, field: guess.field, facts, sample, frequent };
}

function asksOf(sample: readonly Seen[], level: DraftChecks): Subject['asks'] {
  if (level === 'none') return {};
  const format = formatOf(sample);
  const wantsLengths = level === 'tight' || (sample.length > 0 && sample.every(({ text }) => looksLikeCode(text)));
  return { wantsLengths, ...(format && { pattern: patternOf(format) }) };
}

export async function studyAll(
  scanner: Scanner,
  outlines: readonly Outline[],
  { format, settings }: FileReading,
  level: DraftChecks,
): Promise<Map<Outline, Study>> {
  const leaves = outlines.flatMap(({ spot, known }) => (known ? [] : [spot]));
  const samples = await sampleOf(scanner, leaves);
  const subjects = outlines.map(({ spot, known }): Subject => {
    const { kinds, stored } = spot.cell;
    const sample = samples.get(spot) ?? [];
    const setting = { name: spot.key, kinds, stored, isSheet: format === 'xlsx' };
    return { spot, known, sample, setting, asks: asksOf(sample, level) };
  });
  const readings = await settle(scanner, subjects);
  const habits = new Set(readings.flatMap(([only, rival]) => (only && !rival ? [only.guess.habit] : [])));
  const studies = outlines.map((outline, index) => ({
    outline,
    sample: samples.get(outline.spot) ?? [],
    ...decide(readings[index] ?? [], { habits, delimiter: settings.delimiter }),
  }));
  const sets = studies
    .filter(({ taken, sample }) => level !== 'none' && taken.guess.field.type === 'string' && mayBeSet(sample))
    .map(({ outline }) => outline.spot);
  const frequent = await frequentTexts(scanner, sets, largestSet + 1);
  return new Map(studies.map((study) => [study.outline, { ...study, frequent: frequent.get(study.outline.spot) }]));
}

/** The first of a table's columns that looks like a key, and is one. */
export async function findKey(scanner: Scanner, columns: readonly Study[]): Promise<Study | undefined> {
  const candidates = columns.filter((study, index) => mayBeKey(evidenceOf(study, study.taken), index === 0));
  for (const study of candidates.slice(0, mostKeysTried)) {
    const { guess, facts } = study.taken;
    if ((await distinctCount(scanner, study.outline.spot, guess.field)) === facts.filled) return study;
  }
  return undefined;
}
