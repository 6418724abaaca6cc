// Gathers, in a few scans, all that the draft says of each place.
import type { ReadInfo as FileReading } from '@schema-studio/read';
import { familyOf } from '@schema-studio/schema';
import type { DraftChecks } from '../results.ts';
import { type Decision, decide } from './ambiguity.ts';
import { type Evidence, formatOf, largestSet, looksLikeCode, mayBeSet, patternOf } from './checks.ts';
import type { CodeWarning } from './codes/evidence.ts';
import { findCodes, isSuspect, markOf, prevailingMark, type TypeCandidate } from './codes/find-codes.ts';
import { lastResort } from './guess/guess.ts';
import type { Outline } from './outline.ts';
import { type Seen, sampleOf } from './sample.ts';
import type { Scanner } from './scanner.ts';
import { type Reading, type Subject, settle } from './settle.ts';

export interface Study extends Decision {
  readonly outline: Outline;
  readonly sample: readonly Seen[];
  /** Set where the column may hold codes. */
  readonly warning: CodeWarning | undefined;
  /** The readings that all rows allow, where the warning made it text instead. */
  readonly declined: readonly Reading[];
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
  const { delimiter } = settings;
  const candidateOf = (index: number, reading: Reading): TypeCandidate => ({
    ...(subjects[index] as Subject),
    reading,
  });

  // Columns with one reading show how the file writes numbers and dates, unless they may hold codes.
  const sole = readings.flatMap(([only, rival], index) =>
    only?.guess.habit && !rival ? [candidateOf(index, only)] : [],
  );
  const numbers = sole
    .filter((candidate) => !isSuspect(candidate, delimiter === ';' ? markOf(candidate.reading.guess.field) : undefined))
    .map(({ spot, reading }) => ({ name: spot.key, field: reading.guess.field }))
    .filter(({ field }) => familyOf(field) === 'number');
  const fileMark = prevailingMark(numbers, delimiter);
  const habits = new Set(sole.filter((one) => !isSuspect(one, fileMark)).map(({ reading }) => reading.guess.habit));

  const decisions = readings.map((all) => decide(all, { habits, delimiter }));
  const candidates = decisions.map(({ taken }, index) => candidateOf(index, taken));
  const warnings = await findCodes(scanner, candidates, fileMark);
  const codes = subjects.filter((_, index) => warnings[index]?.keepsText);
  const texts = await settle(
    scanner,
    codes.map((subject) => ({ ...subject, known: lastResort(subject.setting) })),
  );

  const studies = outlines.map((outline, index): Study => {
    const [subject, { taken, others }] = [subjects[index] as Subject, decisions[index] as Decision];
    const [text] = texts[codes.indexOf(subject)] ?? [];
    const choice = text ? { taken: text, others: [], declined: [taken, ...others] } : { taken, others, declined: [] };
    return { outline, sample: subject.sample, warning: warnings[index], ...choice };
  });
  return new Map(studies.map((study) => [study.outline, study]));
}
