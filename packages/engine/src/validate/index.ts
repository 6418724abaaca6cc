export { type CellEdit, type Correction, inFileOrder, withCorrections } from '../load/corrections.ts';
export { missingColumnsSummary } from './missing-columns.ts';
export { readingNotices } from './outcome.ts';
export type { Depth } from './run-plan.ts';
export type { Validation } from './validation.ts';
