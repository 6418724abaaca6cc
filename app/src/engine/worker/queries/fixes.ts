import {
  type Fixes,
  fixesFor,
  mergeVariants,
  type Replacement,
  type SureFixes,
  sureFixes,
  type VariantMerge,
  type Variants,
  variantsOf,
} from '@schema-studio/engine';
import type { QueryContext } from '../query-context.ts';

export const fixes = ({ validation, signal }: QueryContext, problem: string): Promise<Fixes> =>
  fixesFor(validation, problem, signal);

export const fixAll = ({ validation, signal }: QueryContext): Promise<SureFixes> => sureFixes(validation, signal);

export const variants = ({ validation, signal }: QueryContext, column: string): Promise<Variants | undefined> =>
  variantsOf(validation, column, signal);

export const merge = (
  { validation, signal }: QueryContext,
  column: string,
  replacements: readonly Replacement[],
): Promise<VariantMerge | undefined> => mergeVariants(validation, column, replacements, signal);
