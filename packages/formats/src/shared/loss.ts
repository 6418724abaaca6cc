// The code and the message of a loss, made together so that they always agree.
import type { Loss } from '../format.ts';

export type LossDetail = Pick<Loss, 'code' | 'message'>;

/** Records a loss on one column. `check` is the check's kind, or the document's key. */
export type Report = (check: string, detail: LossDetail) => void;

/** `what` is a noun phrase, which a reason may follow: `the column, since its name is a pattern`. */
export const notExported = (what: string): LossDetail => ({ code: 'dropped', message: `Not exported: ${what}.` });

export const notImported = (what: string): LossDetail => ({ code: 'dropped', message: `Not imported: ${what}.` });

export const weakened = (message: string): LossDetail => ({ code: 'weakened', message });

export const changed = (message: string): LossDetail => ({ code: 'changed', message });
