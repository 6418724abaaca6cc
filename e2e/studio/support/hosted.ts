import { test as base, expect } from '@playwright/test';
import { writeTable } from '@schema-studio/write';
import { type Host, startHost } from './host.ts';
import { file, type Studio } from './studio.ts';

/** Unlike the usual fixture, this intercepts no request: what holds the studio back must be its own policy. */
export const test = base.extend<{ host: Host }>({
  host: async ({ context }, use) => {
    const [host, faults] = [await startHost(), [] as string[]];
    context.on('weberror', (error) => faults.push(`The page threw ${error.error().stack}`));
    context.on('request', (request) => {
      const { protocol, origin } = new URL(request.url());
      const isForeign = protocol !== 'data:' && origin !== new URL(host.url).origin;
      if (isForeign && !request.url().endsWith('?probe')) faults.push(`A request went to ${request.url()}`);
    });
    await use(host);
    await host.stop();
    expect(faults).toEqual([]);
  },
});

/** Opens a file of each format that DuckDB would fetch an extension for. Each has one row more than the last. */
export async function readEachFormat(studio: Studio): Promise<void> {
  const rows: string[][] = [];
  for (const format of ['parquet', 'json', 'xlsx'] as const) {
    rows.push([format]);
    const chunks: Uint8Array[] = [];
    const batches = (async function* () {
      yield rows;
    })();
    await writeTable(format, { columns: [{ name: 'kind', type: 'string' }], batches }, (chunk) => {
      chunks.push(chunk.slice());
    });
    await studio.open(file(`kinds.${format}`, Buffer.concat(chunks)));
    await studio.expectValid(rows.length, rows.length);
    await expect(studio.cells(rows.length)).toHaveText([format]);
  }
}
