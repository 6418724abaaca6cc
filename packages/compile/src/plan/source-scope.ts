import {
  type Cell,
  didYouMean,
  listed,
  MissingSource,
  matchNames,
  nearest,
  ofCell,
  quoted,
  type SourceScope,
} from '@schema-studio/schema';
import type { DraftPlan } from './draft-plan.ts';
import type { SourceColumn } from './plan.ts';

export interface Offered extends SourceColumn {
  /** A looked-up table under its name, or one of its columns: there for the fields, but not passed through. */
  readonly borrowed?: boolean;
}

/** Finds the source's columns for a mapping's paths and expressions. `seen` hears of each that is used. */
export function sourceScope(
  columns: readonly Offered[],
  plan: DraftPlan,
  seen?: (column: Offered) => void,
): SourceScope {
  const byName = new Map(columns.map((column) => [column.name, column]));
  const { params, functions, strict } = plan.schema;
  const cell = (name: string): Cell => {
    const [match] = byName.has(name) ? [] : matchNames([{ name, aliases: [] }], [...byName.keys()], strict !== true);
    if (match?.by === 'none') throw new MissingSource(name, [...byName.keys()], match.rivals);
    if (match) plan.notice(`The source's column ${quoted(match.name)} is taken for ${quoted(name)}.`);
    const column = byName.get(match?.name ?? name) as Offered;
    plan.usedSources.add(column.name);
    seen?.(column);
    return column.cell;
  };
  return {
    params,
    lateParams: plan.lateParams,
    functions,
    has: (name) => byName.has(name),
    cell,
    column: (name) => ofCell(cell(name)),
  };
}

/** Runs `work`, and gives what the source lacks instead of throwing it. */
export function orMissing<Result>(work: () => Result): Result | MissingSource {
  try {
    return work();
  } catch (error) {
    if (error instanceof MissingSource) return error;
    throw error;
  }
}

/** Follows the name of what needed the source. */
export function describeMissing(
  { key, offered, rivals }: MissingSource,
  where = 'the file',
): { message: string; nearMiss?: string } {
  if (rivals.length > 1)
    return { message: `needs ${quoted(key)}, and ${listed(rivals.map(quoted), 'and')} all fit that name` };
  const nearMiss = rivals[0] ?? nearest(key, offered);
  const hint = didYouMean(nearMiss ?? key, offered, true);
  return {
    message: `needs ${quoted(key)}, which is not in ${where}${hint && `.${hint}`}`,
    ...(nearMiss !== undefined && { nearMiss }),
  };
}
