import { type QuickFix, quickFixesFor } from '@schema-studio/engine';
import type { QueryContext } from '../query-context.ts';

export const quickFixes = ({ validation, signal }: QueryContext, problem: string): Promise<QuickFix[]> =>
  quickFixesFor(validation, problem, signal);
