// The steps of a draft: sample, infer types, choose among ambiguous ones, look for codes, then for types
// that nearly fit, for narrower numbers, and for null words in text.
import type { ReadInfo } from '@schema-studio/read';
import { familyOf } from '@schema-studio/schema';
import type { DraftChecks } from '../results.ts';
import { chooseCandidate, type Decision, type FileConventions } from './ambiguity.ts';
import { type CheckEvidence, formatOf, looksLikeCode, maxSetSize, mayBeSet, patternOf } from './checks.ts';
import type { CodeWarning } from './codes/evidence.ts';
import {
  type CodeCheckInput,
  type DecimalMark,
  findCodes,
  isSuspect,
  markOf,
  prevailingMark,
} from './codes/find-codes.ts';
import type { FieldNode } from './field-tree.ts';
import { fallbackGuess, given } from './guess/guess.ts';
import { type Extras, type InferenceInput, inferTypes, type TypeCandidate } from './infer-types.ts';
import { dropRareMark, dropRarePlaces, hasRareDecimalMark } from './narrow-numbers.ts';
import { inferNearTypes } from './near-types.ts';
import { maxDistinctTexts, mayHaveTypos, usualPatternOf } from './odd-values/text-checks.ts';
import { type SampleValue, sampleOf } from './sample.ts';
import type { Scanner } from './scanner.ts';
import { nullWordsIn } from './text-nulls.ts';
import type { DraftFit } from './tolerance.ts';

export interface FieldAnalysis extends Decision {
  readonly node: FieldNode;
  readonly sample: readonly SampleValue[];
  /** Set where the column may hold codes. */
  readonly warning: CodeWarning | undefined;
  /** The candidates that fit all rows, but were dropped for text because of the warning. */
  readonly declined: readonly TypeCandidate[];
  /** The column with the type that all but a few values have. Under `most`, that analysis takes this one's place. */
  readonly nearly?: FieldAnalysis;
  /** One of the few cells whose comma or point decided how the column is read. */
  readonly rareMarkExample?: string;
}

export function evidenceOf({ node, sample }: FieldAnalysis, { guess, stats }: TypeCandidate): CheckEvidence {
  return { name: node.ref.key, field: guess.field, stats, sample };
}

function extrasFor(sample: readonly SampleValue[], level: DraftChecks, fit: DraftFit | undefined): Extras {
  if (level === 'none') return {};
  const format = formatOf(sample);
  const pattern = fit ? usualPatternOf(sample) : format && patternOf(format);
  const wantsLengths = level === 'tight' || (sample.length > 0 && sample.every(({ text }) => looksLikeCode(text)));
  return {
    wantsLengths,
    ...(mayBeSet(sample) && { maxTexts: maxSetSize }),
    ...(fit && mayHaveTypos(sample) && { maxTexts: maxDistinctTexts }),
    ...(pattern && { pattern }),
  };
}

interface AnalysedField {
  readonly input: InferenceInput;
  analysis: FieldAnalysis;
}

/** Looks for a type that nearly fits each field that has none, unless the field may hold codes. */
async function addNearTypes(
  scanner: Scanner,
  fields: readonly AnalysedField[],
  file: FileConventions & { readonly fileMark: DecimalMark },
  fit: DraftFit,
): Promise<void> {
  const untyped = fields.filter(
    ({ input, analysis: { chosen, warning } }) =>
      !input.known && !input.context.stored && !warning && ['string', 'any'].includes(chosen.guess.field.type),
  );
  const found = await inferNearTypes(
    scanner,
    untyped.map(({ input }) => input),
  );
  const near = untyped.flatMap((field, index) => {
    const types = found[index];
    return types ? { field, sample: types.sample, decision: chooseCandidate(types.candidates, file) } : [];
  });
  const codeInputs = near.map(({ field, sample, decision }) => ({
    ...field.input,
    sample,
    candidate: decision.chosen,
  }));
  const warnings = await findCodes(scanner, codeInputs, file.fileMark);
  for (const [index, { field, sample, decision }] of near.entries()) {
    const warning = warnings[index];
    if (warning?.keepsText) continue;
    const nearly = { ...field.analysis, ...decision, sample, warning };
    field.analysis = fit === 'most' ? nearly : { ...field.analysis, nearly };
  }
}

/** Looks for a narrower type for numbers, where only a few cells need the wider one. */
async function addNarrowerType(
  scanner: Scanner,
  field: AnalysedField,
  file: FileConventions,
  fit: DraftFit | undefined,
): Promise<void> {
  const { input, analysis } = field;
  const wide = analysis.nearly ?? analysis;
  if (input.known || input.context.stored || familyOf(wide.chosen.guess.field) !== 'number') return;
  const marks = await dropRareMark(scanner, { ...input, ...wide }, file);
  let narrow = marks?.decision ? { ...wide, ...marks.decision, sample: marks.sample } : wide;
  const places = fit && (await dropRarePlaces(scanner, { ...input, ...narrow }));
  if (places) narrow = { ...narrow, ...places.decision, sample: places.sample };
  if (narrow !== wide) field.analysis = fit === 'most' ? narrow : { ...analysis, nearly: narrow };
  if (marks?.rareMarkExample && field.analysis.chosen === wide.chosen)
    field.analysis = { ...field.analysis, rareMarkExample: marks.rareMarkExample };
}

/** Gives text fields the null words of the typed ones, and measures them again without those words. */
async function addNullWords(scanner: Scanner, fields: readonly AnalysedField[]): Promise<void> {
  const words = new Set(fields.flatMap(({ analysis }) => analysis.chosen.guess.field.parse?.nulls ?? []));
  const texts = fields.filter(
    ({ input, analysis }) => analysis.chosen.guess.field.type === 'string' && !input.context.stored,
  );
  const columns = texts.map(({ input, analysis }) => ({ ...input, stats: analysis.chosen.stats }));
  const found = await nullWordsIn(scanner, columns, [...words].sort());
  const changed = texts.flatMap((field, index) => {
    const nulls = found[index] ?? [];
    if (nulls.length === 0) return [];
    const sample = field.input.sample.filter(({ text }) => !nulls.includes(text));
    const known = given({ type: 'string', parse: { nulls } });
    return { field, input: { ...field.input, sample, known } };
  });
  const candidates = await inferTypes(
    scanner,
    changed.map(({ input }) => input),
  );
  for (const [index, { field, input }] of changed.entries())
    field.analysis = { ...field.analysis, sample: input.sample, chosen: candidates[index]?.[0] as TypeCandidate };
}

export async function analyseFields(
  scanner: Scanner,
  nodes: readonly FieldNode[],
  { format, settings }: ReadInfo,
  level: DraftChecks,
  fit?: DraftFit,
): Promise<Map<FieldNode, FieldAnalysis>> {
  const leaves = nodes.flatMap(({ ref, known }) => (known ? [] : [ref]));
  const samples = await sampleOf(scanner, leaves);
  const inputs = nodes.map(({ ref, known }): InferenceInput => {
    const { kinds, stored } = ref.cell;
    const sample = samples.get(ref) ?? [];
    const context = { name: ref.key, kinds, stored, isSheet: format === 'xlsx' };
    return { ref, known, sample, context, extrasOf: (values) => extrasFor(values, level, fit) };
  });
  const candidates = await inferTypes(scanner, inputs);
  const { delimiter } = settings;
  const codeInputOf = (index: number, candidate: TypeCandidate): CodeCheckInput => ({
    ...(inputs[index] as InferenceInput),
    candidate,
  });

  // Columns with one candidate show how the file writes numbers and dates, unless they may hold codes.
  const sole = candidates
    .flatMap(([only, alternative], index) => (only?.guess.convention && !alternative ? [codeInputOf(index, only)] : []))
    .filter(({ sample, candidate }) => !hasRareDecimalMark(sample, candidate.guess));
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

  const fields = nodes.map((node, index): AnalysedField => {
    const [input, { chosen, others }] = [inputs[index] as InferenceInput, decisions[index] as Decision];
    const [text] = texts[codes.indexOf(input)] ?? [];
    const choice = text
      ? { chosen: text, others: [], declined: [chosen, ...others] }
      : { chosen, others, declined: [] };
    return { input, analysis: { node, sample: input.sample, warning: warnings[index], ...choice } };
  });
  if (fit) await addNearTypes(scanner, fields, { conventions, delimiter, fileMark }, fit);
  for (const field of fields) await addNarrowerType(scanner, field, { conventions, delimiter }, fit);
  // A column whose null words may be codes is text because they are not empty.
  const open = fields.filter(({ analysis }) => analysis.declined.length === 0);
  await addNullWords(scanner, open);
  return new Map(fields.map(({ analysis }) => [analysis.node, analysis]));
}
