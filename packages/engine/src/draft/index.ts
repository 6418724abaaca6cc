export type { DraftOptions } from './draft.ts';
