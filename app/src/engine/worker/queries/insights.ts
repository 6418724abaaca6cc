import {
  type Bin,
  sampleBins as binsOfSamples,
  type Profile,
  profileOf,
  type Suggestion,
  suggestionsFor,
} from '@schema-studio/engine';
import type { Origin } from '@schema-studio/schema';
import type { QueryContext } from '../query-context.ts';

export const profile = ({ validation, signal }: QueryContext, name: string): Promise<Profile> =>
  profileOf(validation, name, signal);

export const suggestions = ({ validation, signal }: QueryContext, name: string | null): Promise<Suggestion[]> =>
  suggestionsFor(validation, name, signal);

export const sampleBins = (
  { validation, signal }: QueryContext,
  origin: Origin,
): Promise<readonly { readonly name: string; readonly bins: readonly Bin[] }[]> =>
  binsOfSamples(validation, origin, signal);
