// A word such as `NA` is empty in a text column too, where the file's typed columns show that it is.
import { type ColumnStats, measure } from './column-stats.ts';
import { given } from './guess/guess.ts';
import { hints } from './hints.ts';
import type { InferenceInput } from './infer-types.ts';
import { type SampleValue, totalOf } from './sample.ts';
import type { Scanner } from './scanner.ts';

export interface TextColumn extends Pick<InferenceInput, 'ref' | 'sample'> {
  readonly stats: ColumnStats;
}

/** Whether the word may mean something here: `NA` is Namibia and North America, `-` a sign, and "none" an answer. */
function mayBeValue(word: string, name: string, sample: readonly SampleValue[]): boolean {
  const others = sample.filter(({ text }) => text !== word);
  const mostMatch = (pattern: RegExp): boolean =>
    totalOf(others.filter(({ text }) => pattern.test(text))) > totalOf(others) / 2;
  if (/^(?:none|nil)$/i.test(word)) return true;
  if (!/\p{L}/u.test(word)) return others.some(({ text }) => text === '+') || mostMatch(/^[^\p{L}\d]+$/u);
  if (!/^na$/i.test(word)) return false;
  if (hints(name, 'region') || mostMatch(/^[A-Za-z]{2}$/)) return true;
  if (word === 'Na') return mostMatch(/^[A-Z][a-z]?$/);
  return hints(name, 'country') && (others.length === 0 || mostMatch(/^[A-Za-z]{2,3}$/));
}

/** For each column, those of the words that it has, and that mean an empty cell in it. */
export async function nullWordsIn(
  scanner: Scanner,
  columns: readonly TextColumn[],
  words: readonly string[],
): Promise<string[][]> {
  const pairs = columns.flatMap((column) =>
    words
      .filter((word) => !mayBeValue(word, column.ref.key, column.sample))
      .map((word) => {
        const isSeen = (column.stats.texts ?? column.sample).some(({ text }) => text === word);
        return { column, word, isSeen };
      }),
  );
  const unknown = pairs.filter(({ column, isSeen }) => !isSeen && !column.stats.texts);
  const found = await measure(
    scanner,
    unknown.map(({ column, word }) => ({
      ref: column.ref,
      guess: given({ type: 'string', parse: { nulls: [word] } }),
    })),
  );
  const rare = new Set(unknown.filter(({ column }, index) => (found[index] as ColumnStats).empty > column.stats.empty));
  const present = pairs.filter((pair) => pair.isSeen || rare.has(pair));
  return columns.map((column) => present.filter((pair) => pair.column === column).map(({ word }) => word));
}
