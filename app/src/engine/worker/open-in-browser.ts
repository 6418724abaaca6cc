import { checkBrowserFileSize, openTable, type TableReader, withinBrowserLimits } from '@schema-studio/read';
import type { ReadOptions } from '@schema-studio/schema';
import { openWorkbook } from './open-workbook.ts';

export async function openInBrowser(file: File, options: ReadOptions, signal?: AbortSignal): Promise<TableReader> {
  checkBrowserFileSize(file.size);
  return withinBrowserLimits(await openTable(file, options, signal, openWorkbook), file.size);
}
