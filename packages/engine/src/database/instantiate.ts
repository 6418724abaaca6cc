import type { AsyncDuckDB } from '@duckdb/duckdb-wasm';
import { UserError } from '@schema-studio/schema';

const probeAfterMs = 3_000;
const giveUpAfterMs = 120_000;

/**
 * The browser's worker never answers when its module fails to load. So once the download has been silent for a
 * while, the address is tried from here, and after a long silence the start is given up.
 */
export function instantiate(duckdb: AsyncDuckDB, wasmUrl: string): Promise<void> {
  let timers: ReturnType<typeof setTimeout>[] = [];
  const stopWatching = (): void => {
    for (const timer of timers) clearTimeout(timer);
  };
  return new Promise<void>((resolve, reject) => {
    const fail = (): void => reject(new UserError('The engine could not be loaded. Check the connection and reload.'));
    const probe = async (): Promise<void> => {
      if (/^https?:/.test(wasmUrl) && !(await isServed(wasmUrl))) fail();
    };
    const watch = (): void => {
      stopWatching();
      timers = [setTimeout(probe, probeAfterMs), setTimeout(fail, giveUpAfterMs)];
    };
    watch();
    duckdb.instantiate(wasmUrl, null, watch).then(() => resolve(), reject);
  }).finally(stopWatching);
}

async function isServed(wasmUrl: string): Promise<boolean> {
  try {
    const response = await fetch(wasmUrl, { method: 'HEAD' });
    // Some hosts know only GET, and a second download would cost more than the answer is worth.
    if (response.status === 405 || response.status === 501) return true;
    // Hosts of single-page apps answer any unknown address with the page.
    return response.ok && !response.headers.get('content-type')?.includes('html');
  } catch {
    return false;
  }
}
