import { counted, quoted } from '@schema-studio/schema';
import type { Notice } from '../results.ts';

export interface NearFit {
  readonly column: string;
  /** How many of its cells `most` would mark. */
  readonly count: number;
}

/** Tells the user of a draft that accepts everything which columns have values that look wrong. */
export function nearFitNotices(nearFits: readonly NearFit[]): Notice[] {
  if (nearFits.length === 0) return [];
  const columns = nearFits.map(({ column, count }) => `${quoted(column)} (${counted(count, 'value')})`).join(', ');
  const subject = nearFits.length === 1 ? 'One column nearly fits' : 'Some columns nearly fit';
  const message = `${subject} a stricter type or check, but for values that look wrong: ${columns}. This draft accepts them. Use --fit most to have them reported.`;
  return [{ code: 'nearly_fits', message }];
}
