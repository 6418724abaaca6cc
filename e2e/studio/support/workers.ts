import type { Page, Worker } from '@playwright/test';

/** Workers start from blobs, so only their names tell them apart. */
export async function workersOf(page: Page): Promise<Record<string, Worker>> {
  const named = page.workers().map(async (worker) => [await worker.evaluate(() => self.name), worker]);
  return Object.fromEntries(await Promise.all(named));
}
