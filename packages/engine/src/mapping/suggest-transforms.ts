import { type Cell, type Field, formatCount, type Transform, targetOf } from '@schema-studio/schema';
import type { Seen } from '../draft/sample.ts';
import type { Validation } from '../validate/validation.ts';
import { type Proposal, proposalsFor, tableProposal } from './proposals.ts';
import { type Feed, feedOf, planAlone, type Stepped, sampleOfCell, steppedSource } from './stepped.ts';
import { type Fit, fitWords, tryFeeds } from './trial.ts';
import { allowedBy, mostPairs, valueTableOf } from './value-table.ts';

export interface FieldSuggestion {
  readonly to: string;
  /** Undefined where the field keeps its source. */
  readonly from?: string;
  /** The field's whole chain. */
  readonly transforms: readonly Transform[];
  /** What the new transforms do. */
  readonly label?: string;
  readonly reason: string;
  /** Another reading fits as well and gives other values, so this one is not to be taken unseen. */
  readonly isDoubtful: boolean;
}

export interface Tried extends Proposal {
  readonly fit: Fit;
}

export interface Fitting {
  readonly plain: Fit;
  /** The proposals under which the most values pass, if that is more than without any; the plainest first. */
  readonly best: readonly Tried[];
  /** A table that the user could finish. */
  readonly table?: Tried;
}

/** Whether two proposals differ only in how they read: day or month first, a decimal point or a comma. */
function areRivals({ transforms: one }: Proposal, { transforms: other }: Proposal): boolean {
  const kinds = (chain: readonly Transform[]): string => chain.map(({ transform }) => transform).join();
  return kinds(one) === kinds(other) && /to_timestamp|to_number/.test(kinds(one));
}

export async function fitTransforms(
  source: Stepped,
  target: Field,
  feed: Feed,
  known?: readonly Seen[],
): Promise<Fitting> {
  const [plain] = (await tryFeeds(source, target, [feed])) as [Fit];
  if (plain.passing === plain.values) return { plain, best: [] };
  const cell = planAlone(source, target, feed).columns[0]?.cell as Cell;
  const sample = known ?? (await sampleOfCell(source, cell));
  const wantsTable = allowedBy(target).length > 0 && sample.length <= mostPairs;
  const table = wantsTable ? tableProposal(await valueTableOf(source, cell, target)) : undefined;
  const proposals = [...proposalsFor(sample, target), ...(table ? [table] : [])];
  const chains = proposals.map(({ transforms }) => ({
    ...feed,
    transforms: [...(feed.transforms ?? []), ...transforms],
  }));
  const fits = await tryFeeds(source, target, chains);
  const tried = proposals.map((proposal, index) => ({ ...proposal, fit: fits[index] as Fit }));
  const most = Math.max(plain.passing + 1, ...fits.map(({ passing }) => passing));
  const [first, ...others] = tried.filter(({ fit }) => fit.passing === most);
  const best = first ? [first, ...others.filter((other) => areRivals(first, other))] : [];
  return { plain, best, table: table && tried.at(-1) };
}

/** Transforms to add to a field, or to a match by name, under which more of its values pass. */
export async function suggestTransforms(
  validation: Validation,
  to: string,
  signal?: AbortSignal,
): Promise<FieldSuggestion[]> {
  const feed = feedOf(validation, to);
  const aggregate = validation.schema.mapping?.fields.find((field) => field.to === to)?.aggregate ?? 'first';
  // The target's checks are on the group's value, which says nothing of the rows' values.
  if (!feed || ['sum', 'mean', 'count', 'list'].includes(aggregate)) return [];
  const { field } = targetOf(to, validation.schema.columns);
  const { plain, best, table } = await fitTransforms(steppedSource(validation, signal), field, feed);
  const chain = feed.transforms ?? [];
  const isDoubtful = best.length > 1;
  const suggestions = best.map(({ transforms, label, fit }) => {
    const doubt = isDoubtful ? ' Another reading fits as well: choose the one that the file means.' : '';
    const reason = `With it ${fitWords(fit)}; without it, ${formatCount(plain.passing)}.${doubt}`;
    return { to, transforms: [...chain, ...transforms], label, reason, isDoubtful };
  });
  if (suggestions.length > 0 || !table || chain.some(({ transform }) => transform === 'map_values')) return suggestions;
  const reason = "It starts with the source's values. Say in it what each stands for.";
  return [{ to, transforms: [...chain, ...table.transforms], label: table.label, reason, isDoubtful }];
}
