// Finds number types that only a few cells made wider: by a mark that the others lack, or by more decimal places.
import { familyOf } from '@schema-studio/schema';
import { chooseCandidate, type Decision, type FileConventions } from './ambiguity.ts';
import { measure } from './column-stats.ts';
import { bestOfEachConvention, type Guess, guessesFor } from './guess/guess.ts';
import { hints } from './hints.ts';
import { type InferenceInput, repeatsOften, type TypeCandidate } from './infer-types.ts';
import { type SampleValue, totalOf } from './sample.ts';
import type { Scanner } from './scanner.ts';
import { areFew, areVeryFew } from './tolerance.ts';

export interface NumberColumn extends Pick<InferenceInput, 'ref' | 'context' | 'sample'> {
  readonly chosen: TypeCandidate;
}

export interface Narrowing {
  /** The type without what the few cells added, in which they fail. Unset if one of them would convert to another value. */
  readonly decision: Decision | undefined;
  /** The sample without those cells. */
  readonly sample: readonly SampleValue[];
  /** One of them, if it is their mark that differs. */
  readonly rareMarkExample?: string;
}

/** With this many cells that have it, a mark is taken to be intended. */
const minMarked = 3;

/** So many places come from a calculation, as in an estimate among counts. */
const computedFraction = /[.,]\d{5}/;

const numbersIn = (sample: readonly SampleValue[]): SampleValue[] => sample.filter(({ text }) => /\d/.test(text));

/** `1,234.50` and `1,234,567` can be read in one way only. */
const showsBothRoles = ({ text }: SampleValue): boolean =>
  /^[+-]?\d{1,3}([.,])(?:\d\d\1)*\d{3}(?:\1\d{3}|(?!\1)[.,]\d)/.test(text.trim());

/** Where the guess has a comma or a point between thousands: whichever of the two few values have, if it is in doubt. */
function rareMarkOf(sample: readonly SampleValue[], { field }: Guess): string | undefined {
  const group = field.parse?.group_mark;
  if ((group !== ',' && group !== '.') || sample.some(showsBothRoles)) return undefined;
  const numbers = numbersIn(sample);
  return [group, group === ',' ? '.' : ','].find((mark) => {
    const isNeeded = mark === group || field.type !== 'int64';
    return isNeeded && areFew(totalOf(numbers.filter(({ text }) => text.includes(mark))), totalOf(numbers));
  });
}

/** Whether a few cells chose the decimal mark, so that the column says nothing about the rest of the file. */
export function hasRareDecimalMark(sample: readonly SampleValue[], guess: Guess): boolean {
  const mark = rareMarkOf(sample, guess);
  return mark !== undefined && mark !== guess.field.parse?.group_mark;
}

async function test(
  scanner: Scanner,
  { ref, sample }: NumberColumn,
  guesses: readonly Guess[],
): Promise<TypeCandidate[]> {
  const repeats = repeatsOften(sample);
  const found = await measure(
    scanner,
    guesses.map((guess) => ({ ref, guess, repeats })),
  );
  return found.map((stats, index) => ({ guess: guesses[index] as Guess, stats }));
}

function withoutParseKey(guess: Guess, key: 'group_mark' | 'decimal_mark'): Guess {
  const { parse: { [key]: _mark, ...parse } = {}, ...type } = guess.field;
  return { ...guess, field: { ...type, ...(Object.keys(parse).length > 0 && { parse }) } };
}

/** The best guess of each convention for these values, with the null words of the wider one. */
function guessAgain({ context, chosen }: NumberColumn, sample: readonly SampleValue[]): Guess[] {
  const nulls = chosen.guess.field.parse?.nulls;
  const guesses = guessesFor(numbersIn(sample), context).filter(({ field }) => familyOf(field) === 'number');
  return bestOfEachConvention(guesses).map((guess) =>
    nulls ? { ...guess, field: { ...guess.field, parse: { ...guess.field.parse, nulls } } } : guess,
  );
}

/** Drops a mark that few cells have, such as that of one `1,234` among `12.50`, unless the column shows that it is real. */
export async function dropRareMark(
  scanner: Scanner,
  column: NumberColumn,
  file: FileConventions,
): Promise<Narrowing | undefined> {
  const wide = column.chosen;
  const mark = rareMarkOf(column.sample, wide.guess);
  if (!mark) return undefined;
  const isGroupMark = mark === wide.guess.field.parse?.group_mark;
  const sample = column.sample.filter(({ text }) => !text.includes(mark));
  const guesses = isGroupMark ? [withoutParseKey(wide.guess, 'group_mark')] : guessAgain(column, sample);
  if (guesses.length === 0) return undefined;
  const decision = chooseCandidate(await test(scanner, column, guesses), file);
  const { guess, stats } = decision.chosen;
  const isConfirmedByFile = guess.convention === wide.guess.convention && decision.others.length === 0;
  if (!isGroupMark && isConfirmedByFile) return undefined;

  const wrongAnyway = new Set(wide.stats.counterexamples.map(({ text }) => text));
  const marked = stats.counterexamples.filter(({ text }) => text.includes(mark) && !wrongAnyway.has(text));
  const [example] = marked;
  if (!example || marked.some(showsBothRoles) || !areFew(stats.failed, stats.failed + stats.filled)) return undefined;
  const hasUngrouped = isGroupMark && stats.range?.some((end) => Math.abs(Number(end)) >= 1000);
  // Where all others have a fraction, as in `1.943`, even several like `1,250` have the wrong decimal mark.
  const hasWhole = numbersIn(sample).some(({ text }) => !/[.,]/.test(text));
  if (stats.failed - wide.stats.failed >= minMarked && hasWhole && !hasUngrouped) return undefined;
  // As an integer, `1.000` would pass as 1.
  const isSafe = stats.contradicting <= wide.stats.contradicting;
  return { decision: isSafe ? decision : undefined, sample, rareMarkExample: example.text.trim() };
}

/** Drops the places that very few cells have, among whole numbers or among amounts that all have two. */
export async function dropRarePlaces(scanner: Scanner, column: NumberColumn): Promise<Narrowing | undefined> {
  const { context, chosen: wide } = column;
  const { type, scale, parse } = wide.guess.field;
  if (type === 'int64' || hints(context.name, 'measure')) return undefined;
  const point = parse?.decimal_mark ?? '.';
  const placesOf = ({ text }: SampleValue): number => text.trim().split(point)[1]?.length ?? 0;
  const numbers = numbersIn(column.sample);
  const places = numbers.some((value) => placesOf(value) === 0) ? 0 : 2;
  // Any price may have cents.
  if (places === 0 ? hints(context.name, 'money') : scale === 2) return undefined;
  const longer = numbers.filter((value) => placesOf(value) > places);
  // A sample may have more than its share of them.
  if (numbers.some((value) => placesOf(value) < places) || !areVeryFew(totalOf(longer), 3 * totalOf(numbers)))
    return undefined;

  const sample = column.sample.filter((value) => !longer.includes(value));
  const usual = guessAgain(column, sample).find(({ field }) =>
    places === 0 ? field.type === 'int64' : field.scale === 2,
  );
  if (!usual) return undefined;
  const { parse: _parse, ...narrow } = usual.field;
  const guess = { ...wide.guess, field: { ...narrow, ...(parse && { parse }) } };
  const needsPoint = places > 0 || parse?.group_mark === '.';
  const [chosen] = await test(scanner, column, [needsPoint ? guess : withoutParseKey(guess, 'decimal_mark')]);
  if (!chosen || chosen.stats.counterexamples.some(({ text }) => computedFraction.test(text))) return undefined;
  const { failed, filled, contradicting } = chosen.stats;
  const differing = failed - wide.stats.failed + contradicting - wide.stats.contradicting;
  const isRare = failed > wide.stats.failed && areVeryFew(differing, failed + filled);
  return isRare ? { decision: { chosen, others: [] }, sample } : undefined;
}
