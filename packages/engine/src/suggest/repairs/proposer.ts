import { counted, type Field, quoted } from '@schema-studio/schema';
import type { Candidate, Replacement } from './repair.ts';
import type { FilledValueCount } from './values.ts';

export interface ProposerInput {
  readonly field: Field;
  /** The failing values that no earlier proposer could repair, the most frequent first. */
  readonly values: readonly FilledValueCount[];
  /** The most frequent values of the column that do not have the problem. */
  passingValues(): Promise<FilledValueCount[]>;
}

export type Proposer = (input: ProposerInput) => Candidate[] | Promise<Candidate[]>;

/** A value table is one test for each pair, so it takes only the most frequent. */
const maxReplacements = 50;

/** `many` names the values where there are several: "misspelt value". */
export function replacing(pairs: readonly Replacement[], many: string, caution?: string): Candidate[] {
  const replacements = pairs.slice(0, maxReplacements);
  const [first, second] = replacements;
  if (!first) return [];
  const label = second
    ? `Correct ${counted(replacements.length, many)}`
    : `Change ${quoted(first.from)} to ${quoted(first.to)}`;
  return [{ label, replacements, ...(caution && { caution }) }];
}
