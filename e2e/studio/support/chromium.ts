import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/**
 * $CHROMIUM, or else one on the PATH, or else Playwright's own. The headless shell is Chromium without the toolbar and
 * menus, which the full browser builds for each test's window even when headless.
 */
export function findChromium({ preferHeadlessShell = false } = {}): string {
  const named = process.env.CHROMIUM;
  if (named && !existsSync(named)) throw new Error(`CHROMIUM is set to ${named}, and there is no such file.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = preferHeadlessShell ? ['chromium-headless-shell', ...names] : names;
  const onPath = candidates.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = named || [...onPath, chromium.executablePath()].find(existsSync);
  if (found) return found;
  throw new Error(
    [
      "The studio's tests need Chromium, and none was found. Do one of these:",
      '  npx playwright install --with-deps chromium',
      '  sudo apt-get install chromium chromium-headless-shell',
      '  export CHROMIUM=/path/to/chrome',
    ].join('\n'),
  );
}
