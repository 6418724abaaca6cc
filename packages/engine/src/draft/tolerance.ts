/** Whether a draft must accept all values, or holds what nearly all of them do, so that the rest fail. */
export type DraftFit = 'all' | 'most';

/** The largest share of a column's values that may be wrong. Where more differ, the column is a mixture. */
export const maxWrongShare = 0.1;

export const areFew = (wrong: number, total: number): boolean => wrong <= maxWrongShare * total;

/** For values that may well be real, such as a fraction among whole numbers: one in 200, or a single one in 100. */
export const areVeryFew = (odd: number, total: number): boolean => odd * (odd === 1 ? 100 : 200) <= total;

/** A sample only chooses what to test on all rows, and may have more than its share of the wrong values. */
export const minSampleShare = 1 - 1.5 * maxWrongShare;
