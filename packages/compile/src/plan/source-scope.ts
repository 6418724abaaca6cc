import {
  type Cell,
  closestName,
  listed,
  MissingSource,
  matchNames,
  ofCell,
  quoted,
  type SourceScope,
} from '@schema-studio/schema';
import type { HeaderProblem, SourceColumn } from './plan.ts';
import type { PlanBuilder } from './plan-builder.ts';

export interface AvailableColumn extends SourceColumn {
  /** A joined table, or one of its columns. Mapping fields can read it, but it is not passed through to the output. */
  readonly isJoined?: boolean;
}

/** Resolves source columns for a mapping's paths and expressions. `onUse` is called for each column that is used. */
export function sourceScope(
  columns: readonly AvailableColumn[],
  plan: PlanBuilder,
  onUse?: (column: AvailableColumn) => void,
): SourceScope {
  const byName = new Map(columns.map((column) => [column.name, column]));
  const { params, functions, strict } = plan.schema;
  const cell = (name: string): Cell => {
    const [match] = byName.has(name) ? [] : matchNames([{ name, aliases: [] }], [...byName.keys()], strict !== true);
    if (match?.by === 'none') throw new MissingSource(name, [...byName.keys()], match.candidates);
    if (match) plan.notice('similar_name', `The source's column ${quoted(match.name)} is used as ${quoted(name)}.`);
    const column = byName.get(match?.name ?? name) as AvailableColumn;
    plan.usedSources.add(column.name);
    onUse?.(column);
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

/** Runs `work`, and returns a `MissingSource` error instead of throwing it. */
export function orMissing<Result>(work: () => Result): Result | MissingSource {
  try {
    return work();
  } catch (error) {
    if (error instanceof MissingSource) return error;
    throw error;
  }
}

/** The message follows the name of whatever needed the missing source. */
export function describeMissing(
  { key, available, candidates }: MissingSource,
  where = 'the file',
): Pick<HeaderProblem, 'message' | 'similarName' | 'code'> {
  if (candidates.length > 1)
    return {
      code: 'ambiguous_name',
      message: `needs ${quoted(key)}, and ${listed(candidates.map(quoted), 'and')} all match that name`,
    };
  const similarName = candidates[0] ?? closestName(key, available);
  const hint = similarName === undefined ? '' : `. Did you mean ${quoted(similarName)}?`;
  return {
    message: `needs ${quoted(key)}, which is not in ${where}${hint}`,
    ...(similarName !== undefined && { similarName }),
  };
}
