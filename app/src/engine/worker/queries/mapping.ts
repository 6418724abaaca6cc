import {
  type DraftedPath,
  draftPaths,
  type FieldSuggestion,
  type SourceNode,
  sourceTree,
  suggestMapping,
  suggestTransforms,
  type ValueTable,
  valueTableFor,
} from '@schema-studio/engine';
import type { QueryContext } from '../query-context.ts';

export const sources = ({ validation, signal }: QueryContext): Promise<SourceNode[]> => sourceTree(validation, signal);

export const draftedPaths = ({ validation, signal }: QueryContext, paths: readonly string[]): Promise<DraftedPath[]> =>
  draftPaths(validation, paths, signal);

export const mappingSuggestions = ({ validation, signal }: QueryContext): Promise<FieldSuggestion[]> =>
  suggestMapping(validation, signal);

export const transformSuggestions = ({ validation, signal }: QueryContext, to: string): Promise<FieldSuggestion[]> =>
  suggestTransforms(validation, to, signal);

export const valueTable = ({ validation, signal }: QueryContext, to: string, position: number): Promise<ValueTable> =>
  valueTableFor(validation, to, position, signal);
