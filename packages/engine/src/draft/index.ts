export type { DraftOptions } from './draft.ts';
export type { DraftFit } from './tolerance.ts';
