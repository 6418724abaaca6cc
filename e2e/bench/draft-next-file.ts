// How well a `safe` draft made from one half of a real table fits the other half. docs/draft.md has the method.
import type { Engine } from '@schema-studio/engine';
import { type Schema, schemaOf } from '@schema-studio/schema';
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

const [seeds, faultsOfEachKind] = [5, 20];

interface Fault {
  /** Judged on the whole table's values alone, with no look at the draft. */
  fits(filled: readonly unknown[], rowCount: number): boolean;
  /** Undefined where this value cannot have the fault. `other` is the value of another row. */
  plant(value: unknown, other: unknown): unknown;
}

const faults: Readonly<Record<string, Fault>> = {
  'wrong type': { fits: (filled) => filled.every(isNumber) || filled.every(isDate), plant: () => 'oops' },
  empty: { fits: (filled, rowCount) => filled.length === rowCount, plant: () => null },
  'category typo': {
    fits: (filled) => filled.every(isWord) && new Set(filled).size <= Math.min(60, filled.length / 10),
    plant: (value) => String(value).replace(/[a-z]/i, '$&$&'),
  },
  'duplicate key': {
    fits: (filled, rowCount) =>
      new Set(filled).size === rowCount && filled.every((value) => /^[\w-]+$/.test(String(value))),
    plant: (_, other) => other,
  },
  'negative amount': {
    fits: (filled) => filled.every((value) => isNumber(value) && !String(value).startsWith('-')),
    plant: (value) => {
      if (!/[1-9]/.test(String(value))) return undefined;
      return typeof value === 'number' ? -value : `-${value}`;
    },
  },
};

/** The positions of the rows that the schema rejects. A problem of the header rejects them all. */
async function rejected(engine: Engine, schema: Schema, { fileOf }: Table, rows: readonly Row[]): Promise<Set<number>> {
  const table = await engine.load(fileOf(rows), {});
  const validation = await engine.validate({ schema, table });
  const isRefused = validation.outcome.problems.some(({ level }) => level === 'schema');
  const numbers = validation.sourceRows({ rows: isRefused ? 'all' : 'rejected' });
  await engine.unload(table);
  return new Set(numbers.map((row) => row - 1));
}

/** Hits and tries, by what was tried. */
type Score = Map<string, [number, number]>;

function add(score: Score, name: string, hits: number, tries: number): void {
  const [before, all] = score.get(name) ?? [0, 0];
  score.set(name, [before + hits, all + tries]);
}

function pathsFor({ rows }: Table, { fits }: Fault): string[] {
  return pathsOf(rows).filter((path) => {
    const filled = rows.map((row) => row.get(path)).filter((value) => !isEmpty(value));
    return filled.length > 0 && fits(filled, rows.length);
  });
}

async function scoreOf(engine: Engine, table: Table): Promise<Score> {
  const score: Score = new Map();
  const targets = Object.entries(faults).map(([kind, fault]) => ({ kind, fault, paths: pathsFor(table, fault) }));
  for (let seed = 1; seed <= seeds; seed++) {
    const random = generator(seed);
    const shuffled = table.rows.map((row) => [random(), row] as const).sort(([one], [other]) => one - other);
    const second = shuffled.map(([, row]) => row);
    const first = await engine.load(table.fileOf(second.splice(0, second.length >> 1)), {});
    const schema = schemaOf((await engine.draft(first, { checks: 'safe' })).document);
    await engine.unload(first);
    const refused = await rejected(engine, schema, table, second);
    add(score, 'accepted', second.length - refused.size, second.length);

    const accepted = second.filter((_, index) => !refused.has(index));
    const planted: { kind: string; row: Row }[] = [];
    for (const { kind, fault, paths } of targets.filter(({ paths }) => paths.length > 0)) {
      for (let count = 0; count < faultsOfEachKind; count++) {
        const path = paths[Math.floor(random() * paths.length)] ?? '';
        const faulty = (row: Row): unknown =>
          isEmpty(row.get(path)) ? undefined : fault.plant(row.get(path), accepted[0]?.get(path));
        const index = accepted.findLastIndex((row) => faulty(row) !== undefined);
        const [row] = index > 0 ? accepted.splice(index, 1) : [];
        if (row) planted.push({ kind, row: new Map(row).set(path, faulty(row)) });
      }
    }
    const caught = await rejected(engine, schema, table, [...accepted, ...planted.map(({ row }) => row)]);
    for (const [index, { kind }] of planted.entries())
      for (const name of [kind, 'all faults']) add(score, name, Number(caught.has(accepted.length + index)), 1);
  }
  return score;
}

const headings = ['accepted', ...Object.keys(faults), 'all faults'];

function print(name: string, score: Score): void {
  const share = (heading: string): string => percent(...(score.get(heading) ?? [0, 0]));
  console.log(`| ${[name, ...headings.map(share)].join(' | ')} |`);
}

export async function benchNextFile(engine: Engine, tables: ReadonlyMap<string, Table>): Promise<void> {
  console.log(`| table | ${headings.join(' | ')} |\n|---|${'--:|'.repeat(headings.length)}`);
  const total: Score = new Map();
  for (const [name, table] of tables) {
    const score = await scoreOf(engine, table);
    for (const [heading, [hits, tries]] of score) add(total, heading, hits, tries);
    print(name, score);
  }
  print('**all**', total);
  console.log(`\n${total.get('accepted')?.[1]} rows checked, ${total.get('all faults')?.[1]} faults planted.`);
}
