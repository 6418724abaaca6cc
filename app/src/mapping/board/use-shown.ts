import { useMemo } from 'react';
import { ancestorsOf, type SourceLine } from '../source-lines.ts';
import { isUnfilled, type TargetLine } from '../target-lines.ts';
import type { MappingModel } from '../use-mapping.ts';
import type { PlacedLink } from './link-lines.tsx';
import type { LineFilter } from './side-heading.tsx';

interface Shown {
  readonly sourceLines: readonly SourceLine[];
  readonly targetLines: readonly TargetLine[];
  readonly placed: readonly Omit<PlacedLink, 'isHighlighted'>[];
}

const has = (name: string, { search }: LineFilter): boolean => name.toLowerCase().includes(search.trim().toLowerCase());

/** The lines that the filters and the folds leave, and the links between them. */
export function useShown(
  { sources, targets, links, uses }: MappingModel,
  sourceFilter: LineFilter,
  targetFilter: LineFilter,
  closed: readonly string[],
): Shown {
  return useMemo(() => {
    const fitting = sources.lines.filter(
      ({ path }) => has(path, sourceFilter) && (!sourceFilter.onlyOpen || uses.get(path) === 'unused'),
    );
    const wanted = new Set(fitting.flatMap((line) => [line, ...ancestorsOf(line)]));
    const foldOf = (line: SourceLine): SourceLine | undefined =>
      sourceFilter.search === '' ? ancestorsOf(line).findLast(({ path }) => closed.includes(path)) : undefined;
    const sourceLines = sources.lines.filter((line) => wanted.has(line) && !foldOf(line));
    const targetLines = targets.filter(
      (line) => has(line.name, targetFilter) && (!targetFilter.onlyOpen || isUnfilled(line)),
    );
    const sourceIndexes = new Map(sourceLines.map((line, index) => [line, index]));
    const targetIndexes = new Map(targetLines.map(({ name }, index) => [name, index]));
    const placed = links.flatMap((link) => {
      const line = sources.find(link.source);
      const [from, to] = [line && sourceIndexes.get(foldOf(line) ?? line), targetIndexes.get(link.target)];
      return from === undefined || to === undefined ? [] : [{ ...link, from, to }];
    });
    return { sourceLines, targetLines, placed };
  }, [sources, targets, links, uses, sourceFilter, targetFilter, closed]);
}
