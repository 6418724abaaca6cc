import type { TableReader } from '@schema-studio/read';
import { type ReadOptions, UserError } from '@schema-studio/schema';
import { wrap } from 'comlink';
import { startWorker } from '../../offline/start-worker.ts';
import type { Workbook } from './workbook-main.ts';
import workbookScript from './workbook-main.ts?worker&url';

/**
 * SheetJS parses a sheet in one call, which only terminating its worker can stop. So a workbook gets its own worker,
 * and the engine stays responsive. Returns undefined if that worker cannot start, as can happen offline.
 */
export async function openWorkbook(
  file: Blob,
  options: ReadOptions,
  signal?: AbortSignal,
): Promise<TableReader | undefined> {
  signal?.throwIfAborted();
  const worker = startWorker('workbook', workbookScript);
  const workbook = wrap<Workbook>(worker);
  const ended = new Promise<never>((_, reject) => {
    const fail = (event: Event): void => {
      event.preventDefault();
      reject(new UserError('The workbook is too large for the browser. Save the sheet as CSV.'));
    };
    for (const type of ['error', 'close']) worker.addEventListener(type, fail);
    signal?.addEventListener('abort', () => reject(signal.reason), { once: true });
  });
  ended.catch(() => worker.terminate());
  const answer = <Result>(call: Promise<Result>): Promise<Result> =>
    Promise.race([ended, call]).catch((error: unknown) => {
      worker.terminate();
      throw error;
    });

  const isReady = await answer(workbook.isReady()).catch(() => false);
  signal?.throwIfAborted();
  if (!isReady) return undefined;
  const reading = await answer(workbook.open(file, options));
  return {
    hasKinds: true,
    reading: () => reading,
    async *batches() {
      try {
        for (let batch = await answer(workbook.next()); batch; batch = await answer(workbook.next())) yield batch;
      } finally {
        worker.terminate();
      }
    },
  };
}
