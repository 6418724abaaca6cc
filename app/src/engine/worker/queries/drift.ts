import { type Drift, driftOf } from '@schema-studio/engine';
import type { QueryContext } from '../query-context.ts';

export const drift = ({ validation, signal }: QueryContext): Promise<Drift[]> => driftOf(validation, signal);
