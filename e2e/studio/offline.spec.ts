import { expect, type Page } from '@playwright/test';
import type { Files } from './support/host.ts';
import { readEachFormat, test } from './support/hosted.ts';
import { Inspector } from './support/inspector.ts';
import { openMembers } from './support/members.ts';
import { Studio } from './support/studio.ts';

test.use({ serviceWorkers: 'allow' });

async function visit(page: Page, url: string): Promise<Studio> {
  await page.goto(url);
  await expect(page.getByText('Works offline')).toBeVisible();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return new Studio(page);
}

/** A release with another title, in which every script has a new name, and the engine its old one. */
function nextRelease(files: Files): Files {
  const scripts = [...files.keys()].flatMap((path) => /^assets\/(.*)\.js$/.exec(path)?.[1] ?? []);
  const rename = (text: string): string => text.replace(new RegExp(`(${scripts.join('|')})\\.js`, 'g'), '$1-next.js');
  const change = (text: string): string =>
    rename(text)
      .replace('<title>Schema Studio', '<title>Next')
      .replace(/(version:.)[0-9a-f]{16}/, '$1next');
  return new Map(
    [...files].map(([path, body]) => [rename(path), /\.(js|html)$/.test(path) ? Buffer.from(change(`${body}`)) : body]),
  );
}

const engineRequests = (requests: string[]): string[] => requests.filter((path) => path.includes('duckdb-eh'));

test('after one visit, all of it works without the host', async ({ host, page, context }) => {
  const first = await visit(page, host.url);
  expect(engineRequests(host.requests)).toHaveLength(1);
  expect([...host.files.keys()].filter((path) => !host.requests.includes(path))).toEqual([]);
  await host.stop();

  // This tab's workers started before there was a service worker.
  await readEachFormat(first);
  await page.close();

  const later = await visit(await context.newPage(), `${host.url}?from=bookmark`);
  await later.openExample('Orders with faults');
  await later.expectValid(4_770, 4_820);
  await new Inspector(later.page).show('YAML');
  await later.page.getByRole('button', { name: 'Export' }).click();
  await later.page.getByRole('option', { name: /^TypeScript/ }).click();
  await expect(later.page.getByRole('dialog')).toContainText(/export\s(interface|type)\sOrders/);
});

test('a new version is offered, keeps the work, and leaves an old tab whole', async ({ host, page, context }) => {
  const releases = (): Promise<string[]> => page.evaluate(() => caches.keys());
  const offer = page.getByText('A new version is ready');
  const studio = await visit(page, host.url);
  const slow = await context.newPage();
  // On a slow machine, a tab gets its registration only after another has taken the new version.
  await slow.addInitScript('navigator.serviceWorker.register = () => new Promise(() => {})');
  const old = await visit(slow, host.url);
  await page.bringToFront();
  await openMembers(studio);

  const [first, next] = [host.files, nextRelease(host.files)];
  await test.step('half a deployment is not taken, and does not hide the whole one that follows', async () => {
    host.files = new Map([...next, ['index.html', first.get('index.html') as Buffer]]);
    const held = host.hold('index.html');
    const half = await page.evaluateHandle(async () => {
      // As the browser does by itself. The first call may join one of its own that saw the first release.
      const registration = await (await navigator.serviceWorker.ready).update();
      const { installing } = registration.installing ? registration : await registration.update();
      return {
        outcome: new Promise((resolve) => installing?.addEventListener('statechange', () => resolve(installing.state))),
      };
    });
    const answerWithOldPage = await held;
    host.files = next;
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await expect(offer).toBeHidden();
    answerWithOldPage();
    expect(await half.evaluate(({ outcome }) => outcome)).toBe('redundant');
    await expect(offer).toBeVisible();
  });
  await expect(page).not.toHaveTitle(/Next/);
  expect(engineRequests(host.requests)).toHaveLength(1);

  await studio.column('age').click();
  await page.getByRole('textbox', { name: 'Minimum' }).fill('16');
  await page.getByRole('region', { name: 'Messages' }).getByRole('button', { name: 'Reload' }).click();
  await expect(page).toHaveTitle(/Next/);
  expect(await studio.yaml()).toContain('min: 16');
  await expect(offer).toBeHidden();

  // The host has none of the old scripts now, and this tab has yet to load most.
  await old.page.bringToFront();
  await old.page.evaluate(() => {
    IDBObjectStore.prototype.put = IDBObjectStore.prototype.add = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await readEachFormat(old);
  await old.page.getByRole('button', { name: 'Add column' }).click();
  await old.page.getByRole('button', { name: 'Reload', exact: true }).click();
  await expect(old.page.getByRole('button', { name: 'Reload anyway' })).toBeVisible();
  await expect(old.page).not.toHaveTitle(/Next/);
  expect(await releases()).toHaveLength(2);

  await old.page.close();
  await page.goto('about:blank');
  // The browser tells the service worker of a closed tab in its own time.
  await expect
    .poll(() =>
      context
        .serviceWorkers()
        .at(-1)
        ?.evaluate('clients.matchAll({ includeUncontrolled: true }).then((tabs) => tabs.length)'),
    )
    .toBe(0);
  await page.goto(host.url);
  await expect.poll(releases).toEqual([expect.stringMatching(/ next$/)]);
});
