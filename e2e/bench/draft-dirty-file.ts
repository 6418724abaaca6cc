// How well a `most` draft finds faults that were planted before drafting. docs/draft.md has the method.
import type { Engine } from '@schema-studio/engine';
import { schemaOf } from '@schema-studio/schema';
import {
  generator,
  isDate,
  isEmpty,
  isNumber,
  isWord,
  pathsOf,
  percent,
  type Row,
  type Table,
} from './draft-tables.ts';

/** The share of cells that get a fault, and the number of rows, for each run. */
const runs = [
  { rate: 0.01, rowCount: 5_000 },
  { rate: 0.03, rowCount: 1_000 },
  { rate: 0.05, rowCount: 200 },
  { rate: 0.05, rowCount: 5_000 },
];

type Random = () => number;
type Change = (text: string, random: Random) => string;

const pick = <Item>(items: readonly Item[], random: Random): Item => items[Math.floor(random() * items.length)] as Item;

/** Changes the text at one of the places where the pattern matches. */
const at =
  (pattern: RegExp, change: (found: string, random: Random) => string): Change =>
  (text, random) => {
    const found = pick([...text.matchAll(pattern)], random);
    return found
      ? text.slice(0, found.index) + change(found[0], random) + text.slice(found.index + found[0].length)
      : text;
  };

const shapeOf = (value: unknown): string =>
  String(value).replace(/\d/g, '9').replace(/[A-Z]/g, 'A').replace(/[a-z]/g, 'a');

interface Fault {
  /** Judged on a column's values alone, with no look at the draft. */
  fits(filled: readonly unknown[]): boolean;
  readonly changes: readonly Change[];
}

const faults: Readonly<Record<string, Fault>> = {
  'typing slip': {
    fits: (filled) => filled.every(isWord) && new Set(filled).size <= filled.length / 5,
    changes: [
      (text) => (text === text.toUpperCase() ? text.toLowerCase() : text.toUpperCase()),
      (text, random) => pick([` ${text}`, `${text} `], random),
      at(/[a-z]/gi, (letter) => letter + letter),
      at(/[a-z]/gi, () => ''),
      at(/[a-z]/gi, (_, random) => pick([...'abcdefghijklmnopqrstuvwxyz'], random)),
      at(/[a-z]{2}/gi, ([one = '', other = '']) => other + one),
    ],
  },
  'wrong type': {
    fits: (filled) => filled.every(isNumber) || filled.every(isDate),
    changes: [
      (_, random) => pick(['oops', 'tbd', 'see note', 'twelve', '#REF!'], random),
      at(/\d/g, (_, random) => pick(['O', 'l'], random)),
      (text, random) => pick([`${text}?`, `~${text}`, `${text} kg`], random),
    ],
  },
  'wrong shape': {
    fits: (filled) =>
      filled.every((value) => typeof value === 'string' && /\d|^[A-Z]+$/.test(value)) &&
      !filled.every(isNumber) &&
      new Set(filled.map(shapeOf)).size === 1,
    changes: [
      (text) => (isDate(text) ? text.split('-').reverse().join('/') : text.slice(0, -1)),
      (text) => `${text}X`,
      at(/[^\d]|\d$/g, () => '_'),
    ],
  },
};

const cellKey = (row: number, column: string | null): string => `${row} ${column}`;

/** The cells that a `most` draft of these rows marks, with an error or a warning. */
async function markedCells(engine: Engine, { fileOf }: Table, rows: readonly Row[]): Promise<Set<string>> {
  const table = await engine.load(fileOf(rows), {});
  const { document } = await engine.draft(table, { checks: 'safe', fit: 'most' });
  const validation = await engine.validate({ schema: schemaOf(document), table });
  const cells = validation.outcome.problems.flatMap(({ id, column, marks }) =>
    validation.sourceRows({ rows: 'all', problem: id }).map((row) => cellKey(row - 1, column ?? marks[0] ?? null)),
  );
  await engine.unload(table);
  return new Set(cells);
}

/** The rows with faults, and the kind of fault of each changed cell. */
function plant(
  { nameOf }: Table,
  rows: readonly Row[],
  rate: number,
  random: Random,
): { dirty: Row[]; planted: Map<string, string> } {
  const dirty = rows.map((row) => new Map(row));
  const planted = new Map<string, string>();
  for (const path of pathsOf(rows)) {
    const filled = rows.map((row) => row.get(path)).filter((value) => !isEmpty(value));
    const kinds = Object.entries(faults).filter(([, { fits }]) => filled.length > 0 && fits(filled));
    for (const [index, row] of kinds.length > 0 ? dirty.entries() : []) {
      if (isEmpty(row.get(path)) || random() >= rate) continue;
      const [kind, { changes }] = pick(kinds, random);
      const text = pick(changes, random)(String(row.get(path)), random);
      if (text === String(row.get(path))) continue;
      row.set(path, text);
      planted.set(cellKey(index, nameOf(path)), kind);
    }
  }
  return { dirty, planted };
}

const kinds = Object.keys(faults);

interface Score {
  /** For each fault: its kind, and whether it was marked. */
  readonly faults: (readonly [kind: string, isMarked: boolean])[];
  marked: number;
  untouchedCells: number;
  untouchedMarked: number;
}

async function scoreOf(engine: Engine, table: Table): Promise<Score> {
  const untouchedCells = table.rows.reduce((total, row) => total + row.size, 0);
  const untouchedMarked = (await markedCells(engine, table, table.rows)).size;
  const score: Score = { faults: [], marked: 0, untouchedCells, untouchedMarked };
  for (const [seed, { rate, rowCount }] of runs.entries()) {
    const random = generator(seed + 1);
    const rows = table.rows.filter(() => random() < rowCount / table.rows.length);
    const { dirty, planted } = plant(table, rows, rate, random);
    const marked = await markedCells(engine, table, dirty);
    score.marked += marked.size;
    for (const [cell, kind] of planted) score.faults.push([kind, marked.has(cell)]);
  }
  return score;
}

const foundIn = (some: Score['faults']): number => some.filter(([, isMarked]) => isMarked).length;

function print(name: string, { faults: all, marked, untouchedCells, untouchedMarked }: Score): void {
  const recalls = [...kinds.map((kind) => all.filter(([own]) => own === kind)), all].map((some) =>
    percent(foundIn(some), some.length),
  );
  const perThousand = ((1000 * untouchedMarked) / untouchedCells).toFixed(2);
  console.log(`| ${[name, percent(foundIn(all), marked), ...recalls, perThousand].join(' | ')} |`);
}

/** Returns whether the three targets are met. */
export async function benchDirtyFile(engine: Engine, tables: ReadonlyMap<string, Table>): Promise<boolean> {
  const headings = ['marks that are faults', ...kinds, 'all faults', 'marks in 1,000 untouched cells'];
  console.log(`| table | ${headings.join(' | ')} |\n|---|${'--:|'.repeat(headings.length)}`);
  const scores: Score[] = [];
  for (const [name, table] of tables) {
    const score = await scoreOf(engine, table);
    scores.push(score);
    print(name, score);
  }
  const sum = (key: Exclude<keyof Score, 'faults'>): number => scores.reduce((total, score) => total + score[key], 0);
  const total: Score = {
    faults: scores.flatMap((score) => score.faults),
    marked: sum('marked'),
    untouchedCells: sum('untouchedCells'),
    untouchedMarked: sum('untouchedMarked'),
  };
  print('**all**', total);
  const found = foundIn(total.faults);
  const meetsTargets =
    found >= 0.9 * total.marked &&
    found >= 0.7 * total.faults.length &&
    1000 * total.untouchedMarked <= total.untouchedCells;
  console.log(`\n${total.faults.length} faults planted; ${total.untouchedCells} untouched cells.`);
  console.log(`Targets (90% of marks, 70% of faults, 1 in 1,000): ${meetsTargets ? 'met' : 'MISSED'}.\n`);
  return meetsTargets;
}
