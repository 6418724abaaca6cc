// Chromium, the two sites that it visits, and the peers that run in it.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { findChromium } from '../studio/support/chromium.ts';
import { folder } from './job/generate.ts';
import { commandPath } from './processes.ts';

export const studioUrl = 'http://127.0.0.1:4327/';
const peersUrl = 'http://127.0.0.1:4328/';

/** Returns a function that stops them. */
export async function serveSites() {
  const studio = spawn('node', [commandPath, '--port', new URL(studioUrl).port]);
  process.on('exit', () => studio.kill());
  await Promise.race([once(studio.stdout, 'data'), once(studio.stderr, 'data')]);
  const site = {
    configFile: false,
    logLevel: 'error',
    root: fileURLToPath(new URL('peers/page', import.meta.url)),
    build: { outDir: `${folder}peers`, emptyOutDir: true },
    preview: { host: '127.0.0.1', port: Number(new URL(peersUrl).port), strictPort: true },
  };
  await build(site);
  const peers = await preview(site);
  return () => Promise.all([studio.kill(), peers.close()]);
}

/** Each run has a browser of its own. `memory` gives the megabytes that its largest tab holds, workers included. */
export async function inBrowser(url, use, beforeLoad) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
    page.setDefaultTimeout(30_000);
    // tsx wraps named functions in a helper, which the page lacks.
    await page.addInitScript('globalThis.__name = (value) => value');
    if (beforeLoad) await page.addInitScript(beforeLoad);
    await page.goto(url);
    const session = await browser.newBrowserCDPSession();
    const memory = async () => {
      const { processInfo } = await session.send('SystemInfo.getProcessInfo');
      const tabs = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
      const sizes = execFileSync('ps', ['-o', 'rss=', '-p', tabs.join()], { encoding: 'utf8' });
      return Math.max(...sizes.trim().split(/\s+/).map(Number)) / 1024;
    };
    return await use(page, memory).catch(async (error) => {
      await page.screenshot({ path: `${folder}failure.png` });
      throw error;
    });
  } finally {
    await browser.close();
  }
}

/** Long enough for an engine to start, as it does while a person looks for the file. */
export const warmUpMs = 8_000;

export const peerInBrowser = (name, data) =>
  inBrowser(peersUrl, async (page) => {
    const work = await page.evaluateHandle((peer) => window.peers[peer](), name);
    await page.locator('input').setInputFiles(data);
    // The studio warms its engine up on a small file, so the peers do too.
    await work.evaluate(async (run) => {
      const head = await document.querySelector('input').files[0].slice(0, 5e6).text();
      await run(new File([head.slice(0, head.lastIndexOf('\n'))], 'head.csv'));
    });
    await page.waitForTimeout(2_000);
    return work.evaluate(async (run) => {
      const start = performance.now();
      const bad = await run(document.querySelector('input').files[0]);
      return { seconds: (performance.now() - start) / 1000, bad };
    });
  });
