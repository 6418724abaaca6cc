import { gzipSync } from 'node:zlib';
import { afterEach, expect, test, vi } from 'vitest';
import { fetchEngine } from './fetch-engine.ts';

const packed = gzipSync('module');
const start = async (body, status = 200) =>
  (await fetchEngine('engine.bin', async () => new Response(body, { status }))).text();

function stubCaches(put) {
  const kept = new Map();
  vi.stubGlobal('caches', {
    match: async (url) => kept.get(url)?.clone(),
    delete: async () => kept.clear(),
    open: async () => ({ put: put ?? (async (url, response) => kept.set(url, response)) }),
  });
}

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['cut short', packed.subarray(0, -4), 200],
  ['a page', '<html>', 200],
  ['missing', '', 404],
])('an engine that is %s is not kept, and a whole one is', async (_, body, status) => {
  stubCaches();
  await expect(start(body, status)).rejects.toThrow();
  expect(await start(packed)).toBe('module');
  expect(await start('', 404)).toBe('module');
});

test('it starts without storage, and with full storage', async () => {
  expect(await start(packed)).toBe('module');
  stubCaches(() => Promise.reject(new Error('Full')));
  expect(await start(packed)).toBe('module');
});
