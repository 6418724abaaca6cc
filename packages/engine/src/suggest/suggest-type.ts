import type { FieldDocument } from '@schema-studio/schema';
import { minValuesForCheck } from '../draft/checks.ts';
import { findCodes, prevailingMark } from '../draft/codes/find-codes.ts';
import { type ColumnStats, measure } from '../draft/column-stats.ts';
import { type Guess, given } from '../draft/guess/guess.ts';
import { typeOf } from '../draft/retype.ts';
import type { Suggestion } from '../results.ts';
import { conversionOf, retypeFix } from './editing.ts';
import { majorityGuesses } from './majority.ts';
import type { SampledField } from './sampled-field.ts';
import { evidence, nearlyHolds, nounOf } from './wording.ts';

function narrowerGuesses({ field, sample, context, stats }: SampledField): Guess[] {
  if (!field.coerce) return [];
  if (field.type === 'string' || field.type === 'any') {
    const { nulls = [] } = field.parse;
    const withNulls = ({ parse, ...type }: FieldDocument): FieldDocument => ({
      ...type,
      parse: { ...parse, nulls: [...new Set([...nulls, ...(parse?.nulls ?? [])])] },
    });
    const values = sample.filter(({ text }) => !nulls.includes(text));
    const guesses = majorityGuesses(values, context);
    return nulls.length > 0 ? guesses.map((guess) => ({ ...guess, field: withNulls(guess.field) })) : guesses;
  }
  if (stats.filled < minValuesForCheck) return [];
  const { parse } = conversionOf(field);
  if (field.type.startsWith('float')) return [given({ type: 'int64', ...(parse && { parse }) })];
  return field.type === 'timestamp' ? [given({ type: 'date', ...(parse && { parse }) })] : [];
}

/** A narrower type that all values have, or nearly all. */
export async function suggestType(sampled: SampledField): Promise<Suggestion[]> {
  const { schema, scanner, ref, field, sample, context, delimiter, isPerRow } = sampled;
  const guesses = narrowerGuesses(sampled);
  const found = await measure(
    scanner,
    guesses.map((guess) => ({ ref, guess, wantsNotations: true })),
  );
  // Columns that the draft keeps as text because they may hold codes get no suggestion either.
  const fractions = schema.columns
    .filter(({ type }) => type === 'decimal' || type.startsWith('float'))
    .map((column) => ({ name: column.name, field: conversionOf(column) }));
  const codeInputs = guesses.map((guess, index) => {
    const stats = found[index] as ColumnStats;
    const counterexamples = new Set(stats.counterexamples.map(({ text }) => text));
    return {
      ref,
      context,
      sample: sample.filter(({ text }) => !counterexamples.has(text)),
      candidate: { guess, stats },
    };
  });
  const warnings = await findCodes(scanner, codeInputs, prevailingMark(fractions, delimiter));
  if (warnings.some((warning) => warning?.keepsText)) return [];
  const fewest = Math.min(...found.map(({ failed }) => failed));
  return guesses.flatMap((guess, index) => {
    const stats = found[index] as ColumnStats;
    const { failed, filled, empty, contradicting } = stats;
    if (contradicting > 0 || failed > fewest || !nearlyHolds(failed, filled + failed)) return [];
    const nullable = field.nullable || empty > sampled.stats.empty || undefined;
    const to = { ...typeOf({ guess, stats }), nullable };
    const summary = evidence(nounOf(to), failed, filled + failed, isPerRow && empty === 0 ? 'row' : 'value');
    const fixes = retypeFix(schema, field, `Make it ${nounOf(to)}`, to);
    return fixes.map((fix) => ({ ...fix, column: ref.name, evidence: summary }));
  });
}
