import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { startHost } from './support/host.ts';
import { readEachFormat, test } from './support/hosted.ts';
import { Inspector } from './support/inspector.ts';
import { Studio } from './support/studio.ts';
import { workersOf } from './support/workers.ts';

test('on a plain host it starts light, and neither the page nor a worker can reach another origin', async ({
  host,
  page,
  context,
}) => {
  const studio = new Studio(page);
  const outside = await startHost(new Map());
  const blocked: string[] = [];
  const hear = (): void =>
    self.addEventListener('securitypolicyviolation', ({ blockedURI }) => console.log(`blocked ${blockedURI}`));
  context.on('console', (message) => void (/^blocked http/.test(message.text()) && blocked.push(message.text())));
  await page.addInitScript(hear);
  await page.goto(host.url);

  await test.step('the first screen has at most 200 kB of gzipped JavaScript, and the engine warms behind it', async () => {
    await expect(page.getByText('Your data stays in this browser')).toBeVisible();
    await expect.poll(() => host.requests).toContainEqual(expect.stringMatching(/duckdb-eh.*\.bin$/));
    // The engine's worker, "main", loads behind the screen.
    const scripts = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    const ofPage = scripts.filter((url) => url.endsWith('.js') && !/\/main-[\w-]+\.js$/.test(url));
    const sizes = ofPage.map((url) => gzipSync(host.files.get(url.slice(host.url.length)) ?? '').length);
    expect(sizes.reduce((sum, size) => sum + size, 0)).toBeGreaterThan(50_000);
    expect(sizes.reduce((sum, size) => sum + size, 0)).toBeLessThanOrEqual(200_000);
    expect(host.requests.filter((path) => /monaco|open-(parquet|xlsx|arrow)|export-dialog/.test(path))).toEqual([]);
  });

  await test.step('the notices name what the page, the workers and the styles bundle', async () => {
    const [opened] = await Promise.all([
      context.waitForEvent('page'),
      page.getByRole('link', { name: 'Third-party notices' }).click(),
    ]);
    const notices = await opened.locator('body').innerText();
    const bundled = ['react', 'monaco-editor', '@duckdb/duckdb-wasm', '@e965/xlsx', '@fontsource-variable/inter'];
    for (const name of bundled) expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
    for (const terms of ['SIL OPEN FONT LICENSE', 'Stichting DuckDB Foundation', 'The RE2 Authors'])
      expect(notices).toContain(terms);
    await opened.close();
  });

  await test.step('reading and editing ask only for its own files', async () => {
    for (const worker of page.workers()) await worker.evaluate(hear);
    await readEachFormat(studio);
    await new Inspector(page).show('YAML');
    // Monaco starts its worker only when a feature needs it.
    await page.evaluate('void (self.kept = MonacoEnvironment.getWorker())');
    await expect.poll(async () => Object.keys(await workersOf(page)).sort()).toEqual(['database', 'editor', 'engine']);
    expect(blocked).toEqual([]);
    expect(host.requests.filter((path) => !host.files.has(path) && path !== 'GET /favicon.ico')).toEqual([]);
  });

  await test.step('the policy binds every worker', async () => {
    const reach = async (url: string): Promise<void> => {
      await Promise.allSettled([fetch(url, { mode: 'no-cors' }), import(url)]);
      // DuckDB asks for extensions and remote files in this way.
      const request = new XMLHttpRequest();
      request.open('GET', url);
      await new Promise((resolve) => Object.assign(request, { onloadend: resolve }).send());
    };
    for (const place of [page, ...page.workers()]) await (place as typeof page).evaluate(reach, `${outside.url}?probe`);
    expect(outside.requests).toEqual([]);

    // The same from a page without the policy does arrive, so the probe can tell.
    host.files.set('bare.html', Buffer.from('<title>Bare</title>'));
    await page.goto(`${host.url}bare.html`);
    await page.evaluate(reach, `${outside.url}?probe`);
    expect(outside.requests).toHaveLength(3);
    await outside.stop();
  });
});

test('a host that lacks the engine is named as the cause', async ({ page }) => {
  const host = await startHost();
  for (const path of host.files.keys()) if (path.endsWith('.bin')) host.files.delete(path);
  await page.goto(host.url);
  await new Studio(page).openExample('Orders with faults');
  await expect(page.getByRole('alert').first()).toContainText('The engine could not be loaded');
  await host.stop();
});
