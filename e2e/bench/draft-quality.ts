// How well a `safe` draft made from one half of a real table fits the other half. docs/draft.md has the method.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Engine } from '@schema-studio/engine';
import { openNativeDatabase } from '@schema-studio/engine/native';
import { type Schema, schemaOf } from '@schema-studio/schema';

/** A record's values by their paths, which are lists of keys as JSON. A text table's are all text or null. */
type Row = ReadonlyMap<string, unknown>;

interface Table {
  readonly rows: readonly Row[];
  fileOf(rows: readonly Row[]): File;
}

const [seeds, faultsOfEachKind] = [5, 20];

const folder = process.env.CORPUS_DIR;
if (!folder) throw new Error('Set CORPUS_DIR to the folder of the corpus.');
const engine = new Engine(await openNativeDatabase());

/** Mulberry32. */
function generator(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

function flat(value: unknown, path: readonly string[] = []): [string, unknown][] {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return [[JSON.stringify(path), value]];
  return Object.entries(value).flatMap(([key, inner]) => flat(inner, [...path, key]));
}

function nested(row: Row): object {
  type Node = Record<string, unknown>;
  const record: Node = {};
  for (const [path, value] of row) {
    const keys = JSON.parse(path) as string[];
    let node = record;
    for (const key of keys.slice(0, -1)) {
      node[key] ??= {};
      node = node[key] as Node;
    }
    node[keys.at(-1) ?? ''] = value;
  }
  return record;
}

function jsonTable(path: string): Table {
  const text = readFileSync(path, 'utf8');
  const parsed = JSON.parse(path.endsWith('.jsonl') ? `[${text.trim().replaceAll('\n', ',')}]` : text);
  const records: unknown[] = parsed.features ?? parsed;
  return {
    rows: records.map((record) => new Map(flat(record))),
    fileOf: (rows) => new File([rows.map((row) => JSON.stringify(nested(row))).join('\n')], 'half.jsonl'),
  };
}

async function textTable(path: string): Promise<Table> {
  const table = await engine.load(new File([readFileSync(path)], path), {});
  const validation = await engine.validate({ schema: schemaOf({ version: 1 }), table });
  const { columns, rows } = await validation.page({ rows: 'valid' }, 0, table.rowCount);
  const line = (cells: readonly unknown[]): string =>
    cells
      .map((cell) => (cell === null ? '' : `"${String(cell).replaceAll('"', '""')}"`))
      .join(table.reading.settings.delimiter ?? ',');
  return {
    rows: rows.map(({ cells }) => new Map(columns.map((name, index) => [name, cells[index] ?? null]))),
    fileOf: (some) => new File([[columns, ...some.map((row) => [...row.values()])].map(line).join('\n')], 'half.csv'),
  };
}

const isEmpty = (value: unknown): boolean => value === null || value === undefined || value === 'NA';
const isNumber = (value: unknown): boolean => /^-?(?:0|[1-9]\d*)?(?:[.,]\d+)?$/.test(String(value));
const isDate = (value: unknown): boolean => /^\d{4}-\d\d-\d\d$/.test(String(value));
const isWord = (value: unknown): boolean => typeof value === 'string' && /[a-z]/i.test(value);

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
async function rejected(schema: Schema, { fileOf }: Table, rows: readonly Row[]): Promise<Set<number>> {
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
  return [...new Set(rows.flatMap((row) => [...row.keys()]))].filter((path) => {
    const filled = rows.map((row) => row.get(path)).filter((value) => !isEmpty(value));
    return filled.length > 0 && fits(filled, rows.length);
  });
}

async function scoreOf(table: Table): Promise<Score> {
  const score: Score = new Map();
  const targets = Object.entries(faults).map(([kind, fault]) => ({ kind, fault, paths: pathsFor(table, fault) }));
  for (let seed = 1; seed <= seeds; seed++) {
    const random = generator(seed);
    const shuffled = table.rows.map((row) => [random(), row] as const).sort(([one], [other]) => one - other);
    const second = shuffled.map(([, row]) => row);
    const first = await engine.load(table.fileOf(second.splice(0, second.length >> 1)), {});
    const schema = schemaOf((await engine.draft(first, { checks: 'safe' })).document);
    await engine.unload(first);
    const refused = await rejected(schema, table, second);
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
    const caught = await rejected(schema, table, [...accepted, ...planted.map(({ row }) => row)]);
    for (const [index, { kind }] of planted.entries())
      for (const name of [kind, 'all faults']) add(score, name, Number(caught.has(accepted.length + index)), 1);
  }
  return score;
}

const headings = ['accepted', ...Object.keys(faults), 'all faults'];

function print(name: string, score: Score): void {
  const share = (heading: string): string => {
    const [hits, tries] = score.get(heading) ?? [0, 0];
    return tries === 0 ? '' : `${(Math.floor((1000 * hits) / tries) / 10).toFixed(1)}%`;
  };
  console.log(`| ${[name, ...headings.map(share)].join(' | ')} |`);
}

console.log(`| table | ${headings.join(' | ')} |\n|---|${'--:|'.repeat(headings.length)}`);
const total: Score = new Map();
for (const name of readdirSync(join(folder, 'real')).sort()) {
  const path = join(folder, 'real', name);
  const score = await scoreOf(/\.jsonl?$/.test(name) ? jsonTable(path) : await textTable(path));
  for (const [heading, [hits, tries]] of score) add(total, heading, hits, tries);
  print(name, score);
}
print('**all**', total);
console.log(`\n${total.get('accepted')?.[1]} rows checked, ${total.get('all faults')?.[1]} faults planted.`);
await engine.close();
