import { type Cell, type Field, formatCount, type Transform, targetOf } from '@schema-studio/schema';
import type { SampleValue } from '../draft/sample.ts';
import type { Validation } from '../validate/validation.ts';
import {
  type FieldInput,
  fieldInputOf,
  type MappingSource,
  mappingSourceOf,
  planAlone,
  sampleOfCell,
} from './mapping-source.ts';
import { type Proposal, proposalsFor, tableProposal } from './proposals.ts';
import { describeFit, type Fit, tryInputs } from './trial.ts';
import { allowedBy, maxPairs, valueTableOf } from './value-table.ts';

export interface FieldSuggestion {
  readonly to: string;
  /** Undefined where the field keeps its source. */
  readonly from?: string;
  /** The field's whole chain. */
  readonly transforms: readonly Transform[];
  /** What the new transforms do. */
  readonly label?: string;
  readonly reason: string;
  /** Another format fits too and gives different values, so the user must review this suggestion. */
  readonly isAmbiguous: boolean;
}

export interface TestedProposal extends Proposal {
  readonly fit: Fit;
}

export interface TransformFits {
  readonly plain: Fit;
  /** The proposals under which the most values pass, if that is more than without any; the simplest first. */
  readonly best: readonly TestedProposal[];
  /** A table that the user could finish. */
  readonly table?: TestedProposal;
}

/** Whether two proposals differ only in how they read: day or month first, a decimal point or a comma. */
function differOnlyInFormat({ transforms: one }: Proposal, { transforms: other }: Proposal): boolean {
  const kinds = (chain: readonly Transform[]): string => chain.map(({ transform }) => transform).join();
  return kinds(one) === kinds(other) && /to_timestamp|to_number/.test(kinds(one));
}

export async function fitTransforms(
  source: MappingSource,
  target: Field,
  input: FieldInput,
  known?: readonly SampleValue[],
): Promise<TransformFits> {
  const [plain] = (await tryInputs(source, target, [input])) as [Fit];
  if (plain.passing === plain.values) return { plain, best: [] };
  const cell = planAlone(source, target, input).columns[0]?.cell as Cell;
  const sample = known ?? (await sampleOfCell(source, cell));
  const wantsTable = allowedBy(target).length > 0 && sample.length <= maxPairs;
  const table = wantsTable ? tableProposal(await valueTableOf(source, cell, target)) : undefined;
  const proposals = [...proposalsFor(sample, target), ...(table ? [table] : [])];
  const chains = proposals.map(({ transforms }) => ({
    ...input,
    transforms: [...(input.transforms ?? []), ...transforms],
  }));
  const fits = await tryInputs(source, target, chains);
  const tried = proposals.map((proposal, index) => ({ ...proposal, fit: fits[index] as Fit }));
  const most = Math.max(plain.passing + 1, ...fits.map(({ passing }) => passing));
  const [first, ...others] = tried.filter(({ fit }) => fit.passing === most);
  const best = first ? [first, ...others.filter((other) => differOnlyInFormat(first, other))] : [];
  return { plain, best, table: table && tried.at(-1) };
}

/** Transforms to add to a field, or to a match by name, under which more of its values pass. */
export async function suggestTransforms(
  validation: Validation,
  to: string,
  signal?: AbortSignal,
): Promise<FieldSuggestion[]> {
  const input = fieldInputOf(validation, to);
  const aggregate = validation.schema.mapping?.fields.find((field) => field.to === to)?.aggregate ?? 'first';
  // The target's checks apply to the aggregate, not to the rows' values.
  if (!input || ['sum', 'mean', 'count', 'list'].includes(aggregate)) return [];
  const { field } = targetOf(to, validation.schema.columns);
  const { plain, best, table } = await fitTransforms(mappingSourceOf(validation, signal), field, input);
  const chain = input.transforms ?? [];
  const isAmbiguous = best.length > 1;
  const suggestions = best.map(({ transforms, label, fit }) => {
    const caveat = isAmbiguous ? ' Another format fits as well: choose the one that the file uses.' : '';
    const reason = `With it ${describeFit(fit)}; without it, ${formatCount(plain.passing)}.${caveat}`;
    return { to, transforms: [...chain, ...transforms], label, reason, isAmbiguous };
  });
  if (suggestions.length > 0 || !table || chain.some(({ transform }) => transform === 'map_values')) return suggestions;
  const reason = "It starts with the source's values. Enter the result for each.";
  return [{ to, transforms: [...chain, ...table.transforms], label: table.label, reason, isAmbiguous }];
}
