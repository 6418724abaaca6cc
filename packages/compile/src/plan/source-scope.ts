import {
  type Cell,
  closestName,
  didYouMean,
  listed,
  MissingSource,
  matchNames,
  ofCell,
  quoted,
  type SourceScope,
} from '@schema-studio/schema';
import type { HeaderProblem, SourceColumn } from './plan.ts';
import type { PlanBuilder } from './plan-builder.ts';

export interface Offered extends SourceColumn {
  /** A looked-up table under its name, or one of its columns: there for the fields, but not passed through. */
  readonly borrowed?: boolean;
}

/** Finds the source's columns for a mapping's paths and expressions. `seen` hears of each that is used. */
export function sourceScope(
  columns: readonly Offered[],
  plan: PlanBuilder,
  seen?: (column: Offered) => void,
): SourceScope {
  const byName = new Map(columns.map((column) => [column.name, column]));
  const { params, functions, strict } = plan.schema;
  const cell = (name: string): Cell => {
    const [match] = byName.has(name) ? [] : matchNames([{ name, aliases: [] }], [...byName.keys()], strict !== true);
    if (match?.by === 'none') throw new MissingSource(name, [...byName.keys()], match.candidates);
    if (match) plan.notice('similar_name', `The source's column ${quoted(match.name)} is taken for ${quoted(name)}.`);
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
  { key, available, candidates }: MissingSource,
  where = 'the file',
): Pick<HeaderProblem, 'message' | 'similarName' | 'code'> {
  if (candidates.length > 1)
    return {
      code: 'ambiguous_name',
      message: `needs ${quoted(key)}, and ${listed(candidates.map(quoted), 'and')} all fit that name`,
    };
  const similarName = candidates[0] ?? closestName(key, available);
  const hint = didYouMean(similarName ?? key, available, true);
  return {
    message: `needs ${quoted(key)}, which is not in ${where}${hint && `.${hint}`}`,
    ...(similarName !== undefined && { similarName }),
  };
}
