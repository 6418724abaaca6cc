// The steps of a draft: sample, infer types, choose among ambiguous ones, then look for codes.
import type { ReadInfo } from '@schema-studio/read';
import { familyOf } from '@schema-studio/schema';
import type { DraftChecks } from '../results.ts';
import { chooseCandidate, type Decision } from './ambiguity.ts';
import { type CheckEvidence, formatOf, looksLikeCode, maxSetSize, mayBeSet, patternOf } from './checks.ts';
import type { CodeWarning } from './codes/evidence.ts';
import { type CodeCheckInput, findCodes, isSuspect, markOf, prevailingMark } from './codes/find-codes.ts';
import type { FieldNode } from './field-tree.ts';
import { fallbackGuess } from './guess/guess.ts';
import { type InferenceInput, inferTypes, type TypeCandidate } from './infer-types.ts';
import { type SampleValue, sampleOf } from './sample.ts';
import type { Scanner } from './scanner.ts';

export interface FieldAnalysis extends Decision {
  readonly node: FieldNode;
  readonly sample: readonly SampleValue[];
  /** Set where the column may hold codes. */
  readonly warning: CodeWarning | undefined;
  /** The candidates that fit all rows, but were dropped for text because of the warning. */
  readonly declined: readonly TypeCandidate[];
}

export function evidenceOf({ node, sample }: FieldAnalysis, { guess, stats }: TypeCandidate): CheckEvidence {
  return { name: node.ref.key, field: guess.field, stats, sample };
}

function extrasFor(sample: readonly SampleValue[], level: DraftChecks): InferenceInput['extras'] {
  if (level === 'none') return {};
  const format = formatOf(sample);
  const wantsLengths = level === 'tight' || (sample.length > 0 && sample.every(({ text }) => looksLikeCode(text)));
  return {
    wantsLengths,
    ...(mayBeSet(sample) && { maxTexts: maxSetSize }),
    ...(format && { pattern: patternOf(format) }),
  };
}

export async function analyseFields(
  scanner: Scanner,
  nodes: readonly FieldNode[],
  { format, settings }: ReadInfo,
  level: DraftChecks,
): Promise<Map<FieldNode, FieldAnalysis>> {
  const leaves = nodes.flatMap(({ ref, known }) => (known ? [] : [ref]));
  const samples = await sampleOf(scanner, leaves);
  const inputs = nodes.map(({ ref, known }): InferenceInput => {
    const { kinds, stored } = ref.cell;
    const sample = samples.get(ref) ?? [];
    const context = { name: ref.key, kinds, stored, isSheet: format === 'xlsx' };
    return { ref, known, sample, context, extras: extrasFor(sample, level) };
  });
  const candidates = await inferTypes(scanner, inputs);
  const { delimiter } = settings;
  const codeInputOf = (index: number, candidate: TypeCandidate): CodeCheckInput => ({
    ...(inputs[index] as InferenceInput),
    candidate,
  });

  // Columns with one candidate show how the file writes numbers and dates, unless they may hold codes.
  const sole = candidates.flatMap(([only, alternative], index) =>
    only?.guess.convention && !alternative ? [codeInputOf(index, only)] : [],
  );
  const numbers = sole
    .filter(
      (codeInput) => !isSuspect(codeInput, delimiter === ';' ? markOf(codeInput.candidate.guess.field) : undefined),
    )
    .map(({ ref, candidate }) => ({ name: ref.key, field: candidate.guess.field }))
    .filter(({ field }) => familyOf(field) === 'number');
  const fileMark = prevailingMark(numbers, delimiter);
  const conventions = new Set(
    sole.filter((one) => !isSuspect(one, fileMark)).map(({ candidate }) => candidate.guess.convention),
  );

  const decisions = candidates.map((all) => chooseCandidate(all, { conventions, delimiter }));
  const codeInputs = decisions.map(({ chosen }, index) => codeInputOf(index, chosen));
  const warnings = await findCodes(scanner, codeInputs, fileMark);
  const codes = inputs.filter((_, index) => warnings[index]?.keepsText);
  const texts = await inferTypes(
    scanner,
    codes.map((input) => ({ ...input, known: fallbackGuess(input.context) })),
  );

  const analyses = nodes.map((node, index): FieldAnalysis => {
    const [input, { chosen, others }] = [inputs[index] as InferenceInput, decisions[index] as Decision];
    const [text] = texts[codes.indexOf(input)] ?? [];
    const choice = text
      ? { chosen: text, others: [], declined: [chosen, ...others] }
      : { chosen, others, declined: [] };
    return { node, sample: input.sample, warning: warnings[index], ...choice };
  });
  return new Map(analyses.map((analysis) => [analysis.node, analysis]));
}
