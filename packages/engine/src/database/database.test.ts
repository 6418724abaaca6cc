import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Database } from './database.ts';
import { openNativeDatabase } from './native.ts';
import { builds, startWasmWorker, wasmPath } from './testing/builds.ts';
import { openWasmDatabase } from './wasm.ts';

const endless = 'SELECT sum(hash(i)) FROM range(1000000000000) AS t(i)';

describe.each(builds)('$name', (build) => {
  let database: Database;
  beforeAll(async () => {
    database = await build.open();
  });
  afterAll(() => database.close());

  test.each([
    ['1::TINYINT', 1],
    ['-5000000000', -5000000000],
    ['-7::HUGEINT', -7],
    ['count_if(true)', 1],
    ['-1.25', -1.25],
    ['0.5::DOUBLE', 0.5],
    ['true', true],
    ['NULL', null],
    ['NULL::VARCHAR', null],
    [`chr(65279) || 'é' || chr(0)`, '\ufeffé\0'],
    [`'2024-03-01 10:00:00+02'::TIMESTAMPTZ::VARCHAR`, '2024-03-01 08:00:00+00'],
    [`current_setting('autoload_known_extensions') OR current_setting('autoinstall_known_extensions')`, false],
  ])('returns %s', async (sql, value) => {
    expect(await database.rows(`SELECT ${sql}`)).toEqual([[value]]);
  });

  test('refuses a value that was not cast to text', async () => {
    await expect(database.rows(`SELECT DATE '2024-03-01'`)).rejects.toThrow('cast it to VARCHAR');
  });

  test('streams integers in order', async () => {
    const seen: number[] = [];
    await database.integers('SELECT 0, i::INTEGER FROM range(5000) AS t(i)', (columns) => seen.push(...columns[1]));
    expect(seen).toEqual(Array.from({ length: 5000 }, (_, index) => index));
  });

  test('interrupts a running statement, drops a waiting one, and goes on', async () => {
    const controller = new AbortController();
    const calls = [database.rows(endless, controller.signal), database.rows(endless, controller.signal)];
    const after = database.rows('SELECT 1');
    setTimeout(() => controller.abort('enough'), 50);
    expect(await Promise.allSettled(calls)).toEqual(Array(2).fill({ status: 'rejected', reason: 'enough' }));
    expect(await after).toEqual([[1]]);
  });

  test('names a lack of memory', async () => {
    await database.rows(`SET memory_limit = '10MB'`);
    await expect(database.rows('SELECT len(list(i)) FROM range(50000000) AS t(i)')).rejects.toMatchObject({
      name: 'DatabaseFailure',
      reason: 'memory',
    });
  });
});

test('a dead worker rejects pending and later calls', async () => {
  const worker = startWasmWorker();
  const database = await openWasmDatabase(worker, wasmPath);
  const pending = database.rows(endless);
  worker.terminate();
  await expect(pending).rejects.toMatchObject({ name: 'DatabaseFailure', reason: 'stopped' });
  await expect(database.rows('SELECT 1')).rejects.toMatchObject({ reason: 'stopped' });
});

test('a misspelt memory limit is named', async () => {
  await expect(openNativeDatabase({ memoryLimit: 'lots' })).rejects.toThrow('"lots" does not work as a memory limit');
});
