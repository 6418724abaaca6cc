import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import puppeteer from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { startHost } from '../studio/support/host.ts';

function findFirefox() {
  const folders = process.env.PATH.split(delimiter);
  const onPath = ['firefox-esr', 'firefox'].flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.FIREFOX || onPath.find(existsSync);
  if (!found) throw new Error('This test needs Firefox: install firefox-esr, or set FIREFOX to its path.');
  return found;
}

function dropInPage(name, bytes) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
  for (const type of ['dragenter', 'dragover', 'drop'])
    document.querySelector('h1').dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
}

const csv = `id,city,qty\n${Array.from({ length: 100 }, (_, row) => `${row + 1},Town ${row},${row + 1}`).join('\n')}\n`;

test('in Firefox a CSV is dropped, drafted, edited, judged and exported, after one visit and offline', async () => {
  const host = await startHost();
  onTestFinished(host.stop);
  const downloads = mkdtempSync(join(tmpdir(), 'downloads-'));
  onTestFinished(() => rmSync(downloads, { recursive: true }));
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': downloads },
    timeout: 120_000,
  });
  onTestFinished(() => browser.close(), 60_000);
  const errors = [];
  const openTab = async () => {
    const tab = await browser.newPage();
    tab.on('pageerror', (error) => errors.push(error.message));
    tab.setDefaultTimeout(90_000);
    await tab.setViewport({ width: 1440, height: 900 });
    await tab.goto(host.url);
    return tab;
  };
  let page = await openTab();

  const textOf = (selector) => page.evaluate((found) => document.querySelector(found)?.textContent ?? '', selector);
  const expectText = (selector, text) => expect.poll(() => textOf(selector), { timeout: 90_000 }).toMatch(text);
  const press = (selector, text) => page.locator(`${selector}::-p-text(${text})`).click();
  const drop = (name, bytes) => page.evaluate(dropInPage, name, [...bytes]);

  await expectText('footer', 'Works offline');
  expect(host.requests.filter((path) => path.includes('duckdb-eh'))).toHaveLength(1);
  await host.stop();

  // The tab of the first visit, with a reader that is loaded on demand.
  await drop('cities.csv.gz', gzipSync('city\nOslo\n'));
  await expectText('header [role=status]', '1 of 1 rows valid');
  await page.close();

  page = await openTab();
  await expectText('h1', 'Schema Studio');
  await drop('sales.csv', Buffer.from(csv));
  await expectText('header [role=status]', '100 of 100 rows valid');
  await expectText('[role=grid]', 'Town 3');

  await page.locator('[role=treeitem] [title=qty]').click();
  await press('button', 'Add check');
  await press('[role=menuitem]', 'At most');
  await page.waitForSelector('article input:focus');
  await page.keyboard.down('Control');
  await page.keyboard.press('a');
  await page.keyboard.up('Control');
  await page.keyboard.type('80');
  await expectText('header [role=status]', '80 of 100 rows valid');
  await expectText('[aria-label=Problems]', 'must be at most 80');

  await press('[role=radio]', 'YAML');
  await expectText('.view-lines', /less_than_or_equal_to,\s+value:\s+80/);

  await press('button', 'Export');
  await press('[role=option]', 'TypeScript');
  await expectText('[role=dialog] .view-lines', /city:\sstring/);
  await press('[role=dialog] button', 'Download');
  const saved = () => readdirSync(downloads).map((name) => `${name}\n${readFileSync(join(downloads, name))}`);
  await expect.poll(saved, { timeout: 90_000 }).toEqual([expect.stringMatching(/^sales.*\.ts\n.*city: string/s)]);
  // The t-test's library asks `eval` whether there are generators, and does without. Firefox reports the refusal.
  expect(errors.filter((error) => !error.includes('blocked a JavaScript eval'))).toEqual([]);
});
