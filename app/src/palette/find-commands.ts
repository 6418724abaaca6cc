export interface Command {
  readonly label: string;
  /** Shown at the right: a column's type, or a shortcut. */
  readonly hint?: string;
  /** Other words that it is found by. */
  readonly keywords?: string;
  run(): void;
}

export interface CommandGroup {
  readonly title: string;
  readonly commands: readonly Command[];
}

/** A table may have thousands of columns; typing narrows them. */
const maxPerGroup = 40;

const fold = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[\s_]+/g, ' ')
    .trim();

/** Lower is better; undefined if a word of the query is missing. */
function rankOf({ label, keywords = '' }: Command, title: string, query: string): number | undefined {
  const text = fold(label);
  const hasAll = (within: string): boolean => query.split(' ').every((word) => within.includes(word));
  const tests = [
    text === query,
    text.startsWith(query),
    text.includes(` ${query}`),
    hasAll(text),
    hasAll(fold(`${label} ${title} ${keywords}`)),
  ];
  return tests.includes(true) ? tests.indexOf(true) : undefined;
}

/** The commands that have every word of the query, in any order. The best match is the first of the first group. */
export function findCommands(groups: readonly CommandGroup[], typed: string): CommandGroup[] {
  const query = fold(typed);
  return groups
    .flatMap(({ title, commands }) => {
      const found = commands
        .flatMap((command) => {
          const rank = rankOf(command, title, query);
          return rank === undefined ? [] : { command, rank };
        })
        .sort((one, other) => one.rank - other.rank);
      const best = found[0]?.rank;
      return best === undefined
        ? []
        : { title, best, commands: found.slice(0, maxPerGroup).map(({ command }) => command) };
    })
    .sort((one, other) => one.best - other.best);
}
