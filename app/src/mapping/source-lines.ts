import type { SourceNode } from '@schema-studio/engine';
import { looseName, type PathStep, printPath, quoteName, tryPath } from '@schema-studio/schema';
import type { NamedValue } from '../editor/expression-names.ts';

export interface SourceLine extends SourceNode {
  readonly depth: number;
  readonly parent: SourceLine | undefined;
}

/** The source's tree, flat: outer before inner. */
export interface Sources {
  readonly lines: readonly SourceLine[];
  /** The line for a path as the engine would take it, if there is one. */
  find(path: string): SourceLine | undefined;
  /** As `find`, or else the nearest line that the path leads through. */
  reach(path: string): SourceLine | undefined;
}

export function sourcesOf(nodes: readonly SourceNode[]): Sources {
  const walk = (node: SourceNode, parent?: SourceLine): SourceLine[] => {
    const line = { ...node, parent, depth: parent ? parent.depth + 1 : 0 };
    return [line, ...node.children.flatMap((child) => walk(child, line))];
  };
  const lines = nodes.flatMap((node) => walk(node));
  const exact = new Map(lines.map((line) => [line.path, line]));
  const loose = new Map(lines.map((line) => [looseName(line.path), line]));
  const at = (path: string): SourceLine | undefined => exact.get(path) ?? loose.get(looseName(path));
  const along = (steps: readonly PathStep[]): SourceLine | undefined => {
    const [first] = steps;
    return at(steps.length === 1 && first && 'key' in first ? first.key : printPath(steps));
  };
  return {
    lines,
    find: (path) => at(path) ?? along(tryPath(path) ?? []),
    reach(path) {
      const steps = tryPath(path) ?? [];
      return at(path) ?? steps.map((_, cut) => along(steps.slice(0, steps.length - cut))).find(Boolean);
    },
  };
}

export const ancestorsOf = ({ parent }: SourceLine): SourceLine[] => (parent ? [parent, ...ancestorsOf(parent)] : []);

export const stepsOf = ({ path, parent }: SourceLine): PathStep[] => (parent && tryPath(path)) || [{ key: path }];

/** The paths in expression syntax, for completion. */
export function namesOf({ lines }: Sources): NamedValue[] {
  const printStep = (step: PathStep, index: number): string =>
    'key' in step ? `${index > 0 ? '.' : ''}${quoteName(step.key)}` : printPath([step]);
  return lines.map((line) => ({ expression: stepsOf(line).map(printStep).join(''), detail: line.type }));
}
