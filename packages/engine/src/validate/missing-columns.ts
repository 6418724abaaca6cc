import { counted } from '@schema-studio/schema';
import type { Problem } from '../results.ts';

/** Why no row is valid, as in "5 required columns are missing"; undefined where nothing required is missing. */
export function missingColumnsSummary(problems: readonly Pick<Problem, 'check' | 'column'>[]): string | undefined {
  const required = problems.filter(({ check }) => check === 'required');
  if (required.length === 0) return undefined;
  const count = new Set(required.flatMap(({ column }) => column ?? [])).size;
  if (count === 0) return 'A source that the mapping needs is missing';
  return `${counted(count, 'required column')} ${count === 1 ? 'is' : 'are'} missing`;
}
