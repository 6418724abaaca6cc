import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { Studio } from './studio.ts';

export { file } from './studio.ts';
export { expect };

/** Every test fails on a request to another origin, which is not let out, and on an error that the page left uncaught. */
export const test = base.extend<{ studio: Studio }>({
  context: async ({ context, baseURL }, use) => {
    const faults: string[] = [];
    const isForeign = ({ protocol, origin }: URL): boolean =>
      protocol !== 'data:' && origin !== new URL(baseURL ?? '').origin;
    context.on('request', (request) => {
      if (isForeign(new URL(request.url()))) faults.push(`A request went to ${request.url()}`);
    });
    context.on('weberror', (error) => faults.push(`The page threw ${error.error().stack ?? error.error()}`));
    await context.route(isForeign, (route) => route.abort());
    await use(context);
    expect(faults).toEqual([]);
  },

  studio: async ({ page }, use) => {
    await page.goto('./');
    await use(new Studio(page));
  },
});

/** The path of a corpus file. Without CORPUS_DIR, the test is skipped. */
export function corpus(path: string): string {
  const folder = process.env.CORPUS_DIR;
  test.skip(!folder, 'CORPUS_DIR is not set.');
  return join(folder ?? '', path);
}
