// Guesses types from sample values. A guess is then confirmed on all rows in the database.
import { type ColumnType, type FieldDocument, Kind } from '@schema-studio/schema';
import type { SampleValue } from '../sample.ts';
import { guessNumbers, isInfinity } from './numbers.ts';
import { guessTemporal } from './temporal.ts';
import { guessBoolean, isBooleanWord, isNullWord } from './words.ts';

/** A way of writing numbers or dates that a file uses in all its columns. */
export type Convention = 'decimal point' | 'decimal comma' | 'day first' | 'month first' | 'year first';

export interface Guess {
  readonly field: FieldDocument;
  readonly convention?: Convention;
  /** Set where the sample is too small to decide: any text outside this list triggers a new guess. */
  readonly among?: readonly string[];
  /** The type is declared or stored rather than guessed, so only a failed conversion contradicts it. */
  readonly isGiven?: boolean;
}

export interface GuessContext {
  readonly name: string;
  readonly kinds: readonly Kind[];
  readonly stored?: ColumnType | undefined;
  /** A sheet's cells are typed in by hand, so one column may have `12` both as a number and as text. */
  readonly isSheet: boolean;
  /** Numbers are to be decimals, whatever they look like. */
  readonly isExact?: boolean;
}

export const given = (field: FieldDocument): Guess => ({ field, isGiven: true });

function guessStored(stored: ColumnType): Guess[] {
  if (stored.type === 'decimal') return [given({ type: 'decimal', precision: stored.precision, scale: stored.scale })];
  return [given({ type: stored.type }), ...(stored.type === 'float32' ? [given({ type: 'float64' })] : [])];
}

/** The type that accepts every value unchanged. */
export function fallbackGuess({ kinds, stored, isSheet }: GuessContext): Guess {
  if (stored) return given({ type: stored.type === 'any' ? 'any' : 'string' });
  const isText = kinds.length > 0 && kinds.every((kind) => kind === Kind.untyped || kind === Kind.string);
  return given({ type: isText || isSheet ? 'string' : 'any' });
}

function guessTyped(texts: readonly string[], others: readonly SampleValue[], context: GuessContext): Guess[] {
  const { name, kinds, isSheet } = context;
  const [kind, ...more] = new Set(others.map((other) => other.kind));
  if (more.length > 0) return [];
  const stored = others.map(({ text }) => text);
  if (kind === Kind.temporal) return guessTemporal(texts, stored, name);
  const isUntyped = kinds.includes(Kind.untyped);
  const parsesText = isUntyped || isSheet;
  if (kind === Kind.number) return parsesText || texts.length === 0 ? guessNumbers(texts, stored, context) : [];
  const boolean = parsesText || texts.length === 0 ? guessBoolean([...texts, ...stored]) : undefined;
  if (boolean) return [{ field: boolean }];
  if (kind !== undefined) return [];
  if (isUntyped) return [...guessTemporal(texts, [], name), ...guessNumbers(texts, [], context)];
  return /^\d+$/.test(texts[0] ?? '') ? [] : guessTemporal(texts, [], name);
}

/** The types that these values allow, the best first; text is not among them. */
export function guessesFor(values: readonly SampleValue[], context: GuessContext): Guess[] {
  if (context.stored) return guessStored(context.stored);
  const isText = ({ kind }: SampleValue): boolean => kind === Kind.untyped || kind === Kind.string;
  const others = values.filter((value) => !isText(value));
  const written = [...new Set(values.filter(isText).map(({ text }) => text.trim()))].filter(Boolean);
  // Beside infinities, NaN is the result of a calculation. Elsewhere it is how pandas writes a missing value.
  const isCalculated = written.some(isInfinity);
  const isMissing = (text: string): boolean => isNullWord(text) && !(isCalculated && /^nan$/i.test(text));
  const nulls = written.filter(isMissing).sort();
  const texts = written.filter((text) => !isMissing(text));
  const typed = texts.length + others.length > 0 ? guessTyped(texts, others, context) : [];
  if (typed.length === 0 && others.length === 0 && texts.length < 2 && texts.every(isBooleanWord))
    return [{ ...fallbackGuess(context), among: values.map(({ text }) => text).sort() }];
  if (nulls.length === 0) return typed;
  return typed.map((guess) => ({ ...guess, field: { ...guess.field, parse: { ...guess.field.parse, nulls } } }));
}

/** `guesses` has the best first. */
export const bestOfEachConvention = (guesses: readonly Guess[]): Guess[] =>
  guesses.filter((guess) => guesses.find(({ convention }) => convention === guess.convention) === guess);
