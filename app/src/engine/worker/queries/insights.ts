import type { Bin, Offer, Profile, Suggestion } from '@schema-studio/engine';
import * as engine from '@schema-studio/engine';
import type { Origin } from '@schema-studio/schema';
import type { QueryContext } from '../query-context.ts';

export const profile = ({ validation, signal }: QueryContext, name: string): Promise<Profile> =>
  engine.profileOf(validation, name, signal);

export const suggestions = ({ validation, signal }: QueryContext, name: string | null): Promise<Suggestion[]> =>
  engine.suggestionsFor(validation, name, signal);

export const cures = ({ validation, signal }: QueryContext, problem: string): Promise<Offer[]> =>
  engine.curesFor(validation, problem, signal);

export const sampleBins = (
  { validation, signal }: QueryContext,
  origin: Origin,
): Promise<readonly { readonly name: string; readonly bins: readonly Bin[] }[]> =>
  engine.sampleBins(validation, origin, signal);
