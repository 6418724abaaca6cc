// Where all rows allow several readings: which one is taken, and how the user is told.
import { listed, quoted } from '@schema-studio/schema';
import type { Habit } from './guess/guess.ts';
import type { Seen } from './sample.ts';
import type { Reading } from './settle.ts';

/** What the rest of the file says. */
export interface Customs {
  /** Those of the columns that allow only one reading. */
  readonly habits: ReadonlySet<Habit | undefined>;
  readonly delimiter: string | undefined;
}

export interface Decision {
  readonly taken: Reading;
  /** The readings that the user should be offered. */
  readonly others: readonly Reading[];
}

export function decide(readings: readonly Reading[], { habits, delimiter }: Customs): Decision {
  const [first] = readings as [Reading];
  const attested = readings.filter(({ guess }) => habits.has(guess.habit));
  if (readings.length === 1) return { taken: first, others: [] };
  if (attested.length === 1) return { taken: attested[0] as Reading, others: [] };
  // Semicolons part the cells where the comma is taken by numbers, and there the day comes first.
  const isContinental = delimiter === ';' || habits.has('decimal comma');
  const isPlainNumber = first.guess.habit === 'decimal point' && !first.guess.field.parse?.group_mark;
  if (isPlainNumber && !isContinental) return { taken: first, others: [] };
  const hasSlashes = first.guess.field.parse?.format?.includes('/');
  const likely: Habit[] = isContinental
    ? ['day first', isPlainNumber ? 'decimal point' : 'decimal comma']
    : [hasSlashes ? 'month first' : 'day first', 'decimal point'];
  const taken = readings.find(({ guess }) => guess.habit && likely.includes(guess.habit)) ?? first;
  return { taken, others: readings.filter((reading) => reading !== taken) };
}

/** Completes "read …". */
export function mannerOf({ guess: { habit, field } }: Pick<Reading, 'guess'>): string {
  if (habit?.endsWith('first')) return `with the ${habit}`;
  const group = field.parse?.group_mark;
  return group ? `with the ${group === ',' ? 'comma' : 'point'} as a thousands mark` : `with a ${habit}`;
}

export function ambiguityMessage(name: string, sample: readonly Seen[], { taken, others }: Decision): string {
  const marked = sample.map(({ text }) => text.trim()).filter((text) => /\d[.,/-] ?\d/.test(text));
  const example = marked.find((text) => !/^(\d+)\D\1\D/.test(text)) ?? marked[0];
  const values = example === undefined ? 'its values are' : `${quoted(example)} is`;
  const alternatives = listed(others.map(mannerOf), 'or');
  return `${quoted(name)} is ambiguous: ${values} read ${mannerOf(taken)}, but every value could also be read ${alternatives}.`;
}
