import type { FieldDocument } from '@schema-studio/schema';
import { enough } from '../draft/checks.ts';
import { findCodes, prevailingMark } from '../draft/codes/find-codes.ts';
import { type Guess, given } from '../draft/guess/guess.ts';
import { type Facts, measure } from '../draft/measure.ts';
import { typeOf } from '../draft/retype.ts';
import type { Suggestion } from '../results.ts';
import { conversionOf, retypeOffer } from './editing.ts';
import type { Examined } from './examined.ts';
import { majorityGuesses } from './majority.ts';
import { evidence, nearlyHolds, nounOf } from './wording.ts';

function narrowerGuesses({ field, sample, setting, facts }: Examined): Guess[] {
  if (!field.coerce) return [];
  if (field.type === 'string' || field.type === 'any') {
    const { nulls = [] } = field.parse;
    const withNulls = ({ parse, ...type }: FieldDocument): FieldDocument => ({
      ...type,
      parse: { ...parse, nulls: [...new Set([...nulls, ...(parse?.nulls ?? [])])] },
    });
    const values = sample.filter(({ text }) => !nulls.includes(text));
    const guesses = majorityGuesses(values, setting);
    return nulls.length > 0 ? guesses.map((guess) => ({ ...guess, field: withNulls(guess.field) })) : guesses;
  }
  if (facts.filled < enough) return [];
  const { parse } = conversionOf(field);
  if (field.type.startsWith('float')) return [given({ type: 'int64', ...(parse && { parse }) })];
  return field.type === 'timestamp' ? [given({ type: 'date', ...(parse && { parse }) })] : [];
}

/** A narrower type that all values have, or nearly all. */
export async function suggestType(examined: Examined): Promise<Suggestion[]> {
  const { schema, scanner, spot, field, sample, setting, delimiter, isPerRow } = examined;
  const guesses = narrowerGuesses(examined);
  const found = await measure(
    scanner,
    guesses.map((guess) => ({ spot, guess, wantsNotations: true })),
  );
  // What the draft keeps as text, for fear of changing codes, is not suggested either.
  const fractions = schema.columns
    .filter(({ type }) => type === 'decimal' || type.startsWith('float'))
    .map((column) => ({ name: column.name, field: conversionOf(column) }));
  const candidates = guesses.map((guess, index) => {
    const facts = found[index] as Facts;
    const odd = new Set(facts.odd.map(({ text }) => text));
    return { spot, setting, sample: sample.filter(({ text }) => !odd.has(text)), reading: { guess, facts } };
  });
  const warnings = await findCodes(scanner, candidates, prevailingMark(fractions, delimiter));
  if (warnings.some((warning) => warning?.keepsText)) return [];
  const fewest = Math.min(...found.map(({ failed }) => failed));
  return guesses.flatMap((guess, index) => {
    const facts = found[index] as Facts;
    const { failed, filled, empty, doubted } = facts;
    if (doubted > 0 || failed > fewest || !nearlyHolds(failed, filled + failed)) return [];
    const nullable = field.nullable || empty > examined.facts.empty || undefined;
    const to = { ...typeOf({ guess, facts }), nullable };
    const said = evidence(nounOf(to), failed, filled + failed, isPerRow && empty === 0 ? 'row' : 'value');
    const offers = retypeOffer(schema, field, `Make it ${nounOf(to)}`, to);
    return offers.map((offer) => ({ ...offer, column: spot.name, evidence: said }));
  });
}
