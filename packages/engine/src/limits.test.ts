import { readFileSync } from 'node:fs';
import { limits } from '@schema-studio/read';
import { printDocument, requireSchema, schemaLimits } from '@schema-studio/schema';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Database } from './database/database.ts';
import { builds } from './database/testing/builds.ts';
import { Engine } from './engine.ts';
import { profileOf } from './profile/profile.ts';
import { suggestionsFor } from './suggest/suggestions.ts';

test('docs/limits.md gives every limit as the code has it', () => {
  const page = readFileSync(new URL('../../../docs/limits.md', import.meta.url), 'utf8');
  const units = { MB: 2 ** 20, GB: 2 ** 30 };
  const stated = [...page.matchAll(/\| ([\d,]+) ?(MB|GB)?[^|]*\| `(\w+)` \|$/gm)].map(([, figure, unit, name]) => [
    name,
    Number(figure.replaceAll(',', '')) * (units[unit] ?? 1),
  ]);
  expect(Object.fromEntries(stated)).toEqual({ ...limits, ...schemaLimits });
});

const rows = Array.from({ length: 3_000 }, (_, row) => `${row},2024-01-${10 + (row % 20)},${row % 90},note ${row}`);
const file = new File([`id,day,age,note\n${rows.join('\n')}`], 'members.csv');
const { schema } = requireSchema(
  printDocument({
    version: 1,
    columns: [
      { name: 'id', type: 'int64', unique: true },
      { name: 'day', type: 'date' },
      { name: 'age', type: 'int64', checks: [{ check: 'in_range', min: 18, max: 99 }] },
    ],
    mapping: { steps: [{ step: 'filter', expr: "note <> 'none'" }] },
  }),
);

describe('in DuckDB-WASM', () => {
  let database: Database;
  let engine: Engine;
  /** Called as each statement starts. */
  let watch = () => {};
  beforeAll(async () => {
    database = await builds[1].open();
    const watched =
      (method) =>
      (...parameters) => {
        const running = database[method](...parameters);
        watch();
        return running;
      };
    engine = new Engine({ ...database, rows: watched('rows'), integers: watched('integers') });
  });
  afterAll(() => engine.close());

  const held = () =>
    database.rows('SELECT (SELECT count(*) FROM duckdb_tables()), sum(memory_usage_bytes) FROM duckdb_memory()');

  const checked = (use) => async (table) => {
    const validation = await engine.validate({ schema, table });
    return (signal) => use(validation, signal);
  };

  test.each([
    ['reading', () => (signal) => engine.load(file, {}, { signal })],
    ['drafting', (table) => (signal) => engine.draft(table, { checks: 'safe' }, signal)],
    ['checking', (table) => (signal) => engine.validate({ schema, table }, signal)],
    ['writing rows', checked((validation, signal) => validation.write({ rows: 'all' }, 'csv', () => {}, { signal }))],
    ['writing a report', checked((validation, signal) => validation.report(signal))],
    ['suggesting', checked((validation, signal) => suggestionsFor(validation, 'age', signal))],
    ['profiling', checked((validation, signal) => profileOf(validation, 'age', signal))],
  ])('%s can be cancelled, leaves nothing behind and does not affect later results', async (_, prepare) => {
    const table = await engine.load(file, {});
    const work = await prepare(table);
    const controller = new AbortController();
    watch = () => controller.abort('cancelled');
    await expect(work(controller.signal)).rejects.toBe('cancelled');
    watch = () => {};
    const { outcome } = await engine.validate({ schema, table });
    expect(outcome.rows).toMatchObject({ total: 3_000, rejected: 612 });
    await engine.unload(table);
    expect((await held())[0][0]).toBe(0);
  });

  test('twenty files in turn take no more memory than the first', async () => {
    const after = [];
    for (let turn = 0; turn < 20; turn++) {
      const table = await engine.load(file, {});
      await engine.validate({ schema, table });
      await engine.unload(table);
      after.push(await held());
    }
    expect(after).toEqual(Array(20).fill(after[0]));
  });
});
