// Chooses among several types that fit all rows, and words the notice about it.
import { formatsOf, listed, quoted } from '@schema-studio/schema';
import type { Convention } from './guess/guess.ts';
import type { TypeCandidate } from './infer-types.ts';
import type { SampleValue } from './sample.ts';

/** How the rest of the file writes numbers and dates. */
export interface FileConventions {
  /** The conventions of the columns that have only one candidate. */
  readonly conventions: ReadonlySet<Convention | undefined>;
  readonly delimiter: string | undefined;
}

export interface Decision {
  readonly chosen: TypeCandidate;
  /** The candidates to show as alternatives. */
  readonly others: readonly TypeCandidate[];
}

export function chooseCandidate(
  candidates: readonly TypeCandidate[],
  { conventions, delimiter }: FileConventions,
): Decision {
  const [first] = candidates as [TypeCandidate];
  const confirmed = candidates.filter(({ guess }) => conventions.has(guess.convention));
  if (candidates.length === 1) return { chosen: first, others: [] };
  if (confirmed.length === 1) return { chosen: confirmed[0] as TypeCandidate, others: [] };
  // Semicolon files come from locales with a decimal comma, which also write the day first.
  const isContinental = delimiter === ';' || conventions.has('decimal comma');
  const isPlainNumber = first.guess.convention === 'decimal point' && !first.guess.field.parse?.group_mark;
  if (isPlainNumber && !isContinental) return { chosen: first, others: [] };
  const hasSlashes = formatsOf(first.guess.field.parse).some((format) => format.includes('/'));
  const likely: Convention[] = isContinental
    ? ['day first', isPlainNumber ? 'decimal point' : 'decimal comma']
    : [hasSlashes ? 'month first' : 'day first', 'decimal point'];
  const chosen = candidates.find(({ guess }) => guess.convention && likely.includes(guess.convention)) ?? first;
  return { chosen, others: candidates.filter((candidate) => candidate !== chosen) };
}

/** Completes "read …". */
export function describeConvention({ guess: { convention, field } }: Pick<TypeCandidate, 'guess'>): string {
  if (convention?.endsWith('first')) return `with the ${convention}`;
  const group = field.parse?.group_mark;
  return group ? `with the ${group === ',' ? 'comma' : 'point'} as a thousands mark` : `with a ${convention}`;
}

export function rareMarkMessage(name: string, example: string, { guess }: TypeCandidate): string {
  const [mark, other] = example.includes(',') ? ['comma', 'point'] : ['point', 'comma'];
  const isGroupMark = example.includes(guess.field.parse?.group_mark ?? '');
  const reading = isGroupMark
    ? 'a thousands mark'
    : `the decimal mark, and the ${other} in the others as a thousands mark`;
  return `${quoted(name)} is ambiguous: few values have a ${mark}, such as ${quoted(example)}. It is read as ${reading}.`;
}

export function ambiguityMessage(name: string, sample: readonly SampleValue[], { chosen, others }: Decision): string {
  const marked = sample.map(({ text }) => text.trim()).filter((text) => /\d[.,/-] ?\d/.test(text));
  const group = chosen.guess.field.parse?.group_mark;
  const example = marked.find((text) => (group ? text.includes(group) : !/^(\d+)\D\1\D/.test(text))) ?? marked[0];
  const values = example === undefined ? 'its values are' : `${quoted(example)} is`;
  const alternatives = listed(others.map(describeConvention), 'or');
  return `${quoted(name)} is ambiguous: ${values} read ${describeConvention(chosen)}, but every value could also be read ${alternatives}.`;
}
