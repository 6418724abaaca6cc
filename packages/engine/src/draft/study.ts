// Gathers, in a few scans, all that the draft says of each place.
import type { Reading as FileReading } from '@schema-studio/read';
import type { DraftChecks } from '../results.ts';
import { type Decision, decide } from './ambiguity.ts';
import { type Evidence, formatOf, largestSet, looksLikeCode, mayBeSet, patternOf } from './checks.ts';
import type { Outline } from './outline.ts';
import { type Seen, sampleOf } from './sample.ts';
import type { Scanner } from './scanner.ts';
import { type Reading, type Subject, settle } from './settle.ts';

export interface Study extends Decision {
  readonly outline: Outline;
  readonly sample: readonly Seen[];
}

export function evidenceOf({ outline, sample }: Study, { guess, facts }: Reading): Evidence {
  return { name: outline.spot.key, field: guess.field, facts, sample };
}

function asksOf(sample: readonly Seen[], level: DraftChecks): Subject['asks'] {
  if (level === 'none') return {};
  const format = formatOf(sample);
  const wantsLengths = level === 'tight' || (sample.length > 0 && sample.every(({ text }) => looksLikeCode(text)));
  return {
    wantsLengths,
    ...(mayBeSet(sample) && { mostTexts: largestSet }),
    ...(format && { pattern: patternOf(format) }),
  };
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
  return new Map(studies.map((study) => [study.outline, study]));
}
