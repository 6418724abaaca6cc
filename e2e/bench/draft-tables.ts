// Real tables as rows that a benchmark can change, and write as a file again.
import { readFileSync } from 'node:fs';
import type { Engine } from '@schema-studio/engine';
import { schemaOf } from '@schema-studio/schema';

/** A record's values by their paths, which are lists of keys as JSON. A text table's are all text or null. */
export type Row = ReadonlyMap<string, unknown>;

export interface Table {
  readonly rows: readonly Row[];
  fileOf(rows: readonly Row[]): File;
  /** As problems name the column. */
  nameOf(path: string): string;
}

/** Mulberry32. */
export function generator(seed: number): () => number {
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
    fileOf: (rows) => new File([rows.map((row) => JSON.stringify(nested(row))).join('\n')], 'rows.jsonl'),
    nameOf: (path) => (JSON.parse(path) as string[]).join('.'),
  };
}

async function textTable(engine: Engine, path: string): Promise<Table> {
  const table = await engine.load(new File([readFileSync(path)], path), {});
  const validation = await engine.validate({ schema: schemaOf({ version: 1 }), table });
  const { columns, rows } = await validation.page({ rows: 'valid' }, 0, table.rowCount);
  await engine.unload(table);
  const line = (cells: readonly unknown[]): string =>
    cells
      .map((cell) => (cell === null ? '' : `"${String(cell).replaceAll('"', '""')}"`))
      .join(table.reading.settings.delimiter ?? ',');
  return {
    rows: rows.map(({ cells }) => new Map(columns.map((name, index) => [name, cells[index] ?? null]))),
    fileOf: (some) => new File([[columns, ...some.map((row) => [...row.values()])].map(line).join('\n')], 'rows.csv'),
    nameOf: (name) => name,
  };
}

export const readTable = async (engine: Engine, path: string): Promise<Table> =>
  /\.jsonl?$/.test(path) ? jsonTable(path) : textTable(engine, path);

export const pathsOf = (rows: readonly Row[]): string[] => [...new Set(rows.flatMap((row) => [...row.keys()]))];

/** Rounded down, so that only all is 100%. */
export const percent = (hits: number, tries: number): string =>
  tries === 0 ? '' : `${(Math.floor((1000 * hits) / tries) / 10).toFixed(1)}%`;

export const isEmpty = (value: unknown): boolean => value === null || value === undefined || value === 'NA';
export const isNumber = (value: unknown): boolean => /^-?(?:0|[1-9]\d*)?(?:[.,]\d+)?$/.test(String(value));
export const isDate = (value: unknown): boolean => /^\d{4}-\d\d-\d\d$/.test(String(value));
export const isWord = (value: unknown): boolean => typeof value === 'string' && /[a-z]/i.test(value);
