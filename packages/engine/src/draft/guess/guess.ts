// What some values seem to be. A guess is only ever a proposal: the database confirms it on all rows.
import { type ColumnType, type FieldDocument, Kind } from '@schema-studio/schema';
import type { Seen } from '../sample.ts';
import { guessMoments } from './moments.ts';
import { guessNumbers, isInfinity } from './numbers.ts';
import { guessBoolean, isBooleanWord, isNullWord } from './words.ts';

/** A way of writing that a file keeps to in all its columns. */
export type Habit = 'decimal point' | 'decimal comma' | 'day first' | 'month first' | 'year first';

export interface Guess {
  readonly field: FieldDocument;
  readonly habit?: Habit;
  /** Set where the values seen tell too little: any other text is worth a new guess. */
  readonly among?: readonly string[];
  /** The type is not guessed but given, so only a failed conversion speaks against it. */
  readonly isGiven?: boolean;
}

export interface Setting {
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

/** The type that takes every value as it is. */
export function lastResort({ kinds, stored, isSheet }: Setting): Guess {
  if (stored) return given({ type: stored.type === 'any' ? 'any' : 'string' });
  const isText = kinds.length > 0 && kinds.every((kind) => kind === Kind.untyped || kind === Kind.string);
  return given({ type: isText || isSheet ? 'string' : 'any' });
}

function guessTyped(texts: readonly string[], others: readonly Seen[], setting: Setting): Guess[] {
  const { name, kinds, isSheet } = setting;
  const [kind, ...more] = new Set(others.map((other) => other.kind));
  if (more.length > 0) return [];
  const stored = others.map(({ text }) => text);
  if (kind === Kind.temporal) return guessMoments(texts, stored, name);
  const isUntyped = kinds.includes(Kind.untyped);
  const isSpelt = isUntyped || isSheet;
  if (kind === Kind.number) return isSpelt || texts.length === 0 ? guessNumbers(texts, stored, setting) : [];
  const boolean = isSpelt || texts.length === 0 ? guessBoolean([...texts, ...stored]) : undefined;
  if (boolean) return [{ field: boolean }];
  if (kind !== undefined) return [];
  if (isUntyped) return [...guessMoments(texts, [], name), ...guessNumbers(texts, [], setting)];
  return /^\d+$/.test(texts[0] ?? '') ? [] : guessMoments(texts, [], name);
}

/** The types that these values allow, the best first; text is not among them. */
export function guessesFor(values: readonly Seen[], setting: Setting): Guess[] {
  if (setting.stored) return guessStored(setting.stored);
  const isText = ({ kind }: Seen): boolean => kind === Kind.untyped || kind === Kind.string;
  const others = values.filter((value) => !isText(value));
  const written = [...new Set(values.filter(isText).map(({ text }) => text.trim()))].filter(Boolean);
  // Beside infinities, NaN is the result of a calculation. Elsewhere it is how pandas writes a gap.
  const isCalculated = written.some(isInfinity);
  const isGap = (text: string): boolean => isNullWord(text) && !(isCalculated && /^nan$/i.test(text));
  const nulls = written.filter(isGap).sort();
  const texts = written.filter((text) => !isGap(text));
  const typed = texts.length + others.length > 0 ? guessTyped(texts, others, setting) : [];
  if (typed.length === 0 && others.length === 0 && texts.length < 2 && texts.every(isBooleanWord))
    return [{ ...lastResort(setting), among: values.map(({ text }) => text).sort() }];
  if (nulls.length === 0) return typed;
  return typed.map((guess) => ({ ...guess, field: { ...guess.field, parse: { ...guess.field.parse, nulls } } }));
}
