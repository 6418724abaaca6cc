import type { Batch, ReadInfo } from '@schema-studio/read';
import { openXlsx } from '@schema-studio/read/xlsx';
import type { ReadOptions } from '@schema-studio/schema';
import { expose, transfer } from 'comlink';

let batches: AsyncIterator<Batch> | undefined;

const workbook = {
  isReady: (): boolean => true,

  async open(file: Blob, options: ReadOptions): Promise<ReadInfo> {
    const reader = await openXlsx(file, options);
    batches = reader.batches()[Symbol.asyncIterator]();
    return reader.reading();
  },

  async next(): Promise<Batch | undefined> {
    const next = await batches?.next();
    return next && !next.done ? transfer(next.value, [next.value.csv.buffer]) : undefined;
  },
};

export type Workbook = typeof workbook;

expose(workbook);
