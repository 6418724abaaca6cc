import { gzipSync } from 'node:zlib';
import * as arrow from '@uwdata/flechette';
import { afterEach, expect, test } from 'vitest';
import { limits } from './limits.ts';
import { readBack } from './testing/read-back.ts';

const usual = { ...limits };
afterEach(() => Object.assign(limits, usual));

const long = 'x'.repeat(2 ** 20);
const feather = arrow.tableToIPC(arrow.tableFromArrays({ a: [long] }), { format: 'file' }) as Uint8Array;

// These limits are too high to be reached in a test, so they are lowered.
test.each([
  ['gunzippedBytes', 'gzip file unpacks to more than 1 MB', gzipSync(`a\n${long}`)],
  ['wholeFileBytes', 'gzip file unpacks to more than 1 MB', gzipSync(feather)],
  ['wholeFileBytes', 'larger than 1 MB, the limit for Arrow', feather],
])('past %s, a refusal says "%s"', async (name, message, content) => {
  expect((await readBack(content)).rows).toHaveLength(1);
  limits[name] = 2 ** 20;
  await expect(readBack(content)).rejects.toThrow(message);
});

test('a table with more rows than the limit is refused', async () => {
  limits.rows = 2;
  expect((await readBack('a\n1\n2')).rows).toHaveLength(2);
  await expect(readBack('a\n1\n2\n3')).rejects.toThrow('more than 2 rows');
});
