// Groups the spellings of a text column's values, and merges those that the user picks.
import { totalOf } from '../../draft/sample.ts';
import type { QuickFix } from '../../results.ts';
import type { Validation } from '../../validate/validation.ts';
import { canMap, type Replacement, repairEdits, type Target } from '../repairs/repair.ts';
import { allowedTexts } from '../repairs/text-repairs.ts';
import { describeBroken, tryRepair } from '../repairs/trial.ts';
import { type FilledValueCount, targetNamed, textsOf } from '../repairs/values.ts';
import { type Likeness, LikenessIndex } from './likeness.ts';

export interface Variant extends FilledValueCount {
  /** To the first of its cluster, which has none. */
  readonly likeness?: Likeness;
}

/** The value that is likely to be meant, then its variants. */
export type Cluster = readonly Variant[];

export interface Variants {
  readonly clusters: readonly Cluster[];
  /** How many of the most frequent values were compared, and whether the column has no others. */
  readonly compared: number;
  readonly isComplete: boolean;
}

export interface VariantMerge extends Pick<QuickFix, 'edits'> {
  readonly rows: number;
  readonly cautions: readonly string[];
}

const maxCompared = 10_000;

const isTidy = (text: string): boolean => text === text.replace(/\s+/g, ' ').trim();

/** Each variant is like the first of its cluster, so a chain of small differences joins nothing. */
export function clustersOf(values: readonly FilledValueCount[], allowed: readonly string[] = []): Cluster[] {
  const counts = new Map(values.map(({ value, count }) => [value, count]));
  const clusters = new Map<string, Variant[]>();
  const index = new LikenessIndex();
  const start = (value: string): void => {
    index.add(value);
    clusters.set(value, [{ value, count: counts.get(value) ?? 0 }]);
  };
  for (const value of new Set(allowed)) start(value);
  const others = values
    .filter(({ value }) => !clusters.has(value))
    .sort((one, other) => other.count - one.count || Number(isTidy(other.value)) - Number(isTidy(one.value)));
  for (const { value, count } of others) {
    const [match] = index.matchesOf(value);
    if (match) clusters.get(match.value)?.push({ value, count, likeness: match.likeness });
    else start(value);
  }
  return [...clusters.values()].filter(({ length }) => length > 1).sort((one, other) => totalOf(other) - totalOf(one));
}

function textTarget(validation: Validation, name: string): Target | undefined {
  const target = targetNamed(validation, name);
  return target?.field.type === 'string' && canMap(validation, target) ? target : undefined;
}

/** Undefined where no rule can replace the column's values. */
export async function variantsOf(
  validation: Validation,
  column: string,
  signal?: AbortSignal,
): Promise<Variants | undefined> {
  const target = textTarget(validation, column);
  if (!target) return undefined;
  // One more shows that there are others, and the empty value may take a place.
  const found = await textsOf(validation, target, { limit: maxCompared + 2, signal });
  const values = found.slice(0, maxCompared);
  const clusters = clustersOf(values, allowedTexts(target.field));
  return { clusters, compared: values.length, isComplete: found.length === values.length };
}

/** Undefined where the replacements cannot be made a rule. */
export async function mergeVariants(
  validation: Validation,
  column: string,
  replacements: readonly Replacement[],
  signal?: AbortSignal,
): Promise<VariantMerge | undefined> {
  const target = textTarget(validation, column);
  const trial = target && (await tryRepair(validation, target, { replacements }, [], signal));
  if (!target || !trial) return undefined;
  const edits = repairEdits(validation, [[target, { replacements }]]);
  return { edits, rows: trial.changed.size, cautions: [...describeBroken(trial), ...trial.sideEffects] };
}
