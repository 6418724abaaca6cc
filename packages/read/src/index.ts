export { batchDialect } from './batch/batch-dialect.ts';
export { checkBrowserFileSize, withinBrowserLimits } from './browser-limits.ts';
export { limits } from './limits.ts';
export { openTable } from './open-table.ts';
export type * from './table.ts';
