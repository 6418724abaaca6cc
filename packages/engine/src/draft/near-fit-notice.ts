import { counted, quoted } from '@schema-studio/schema';
import type { Notice } from '../results.ts';
import type { DraftFit } from './tolerance.ts';

export interface NearFit {
  readonly column: string;
  /** How many of its values look wrong. */
  readonly count: number;
}

/** Names the columns that have values that look wrong, and says what the draft does with those. */
export function nearFitNotices(nearFits: readonly NearFit[], fit: DraftFit): Notice[] {
  if (nearFits.length === 0) return [];
  const columns = nearFits.map(({ column, count }) => `${quoted(column)} (${counted(count, 'value')})`).join(', ');
  if (fit === 'most')
    return [{ code: 'wrong_values', message: `This draft reports values that look wrong: ${columns}.` }];
  const message = `A stricter type or check nearly fits ${columns}. This draft accepts those values. Use --fit most to have them reported.`;
  return [{ code: 'nearly_fits', message }];
}
