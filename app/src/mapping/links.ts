// Which sources feed which targets, and which are left over.
import type { Outcome } from '@schema-studio/engine';
import {
  joinKey,
  type Mapping,
  type PathStep,
  parseExpression,
  parseSortKey,
  printPath,
  SchemaError,
  type Syntax,
} from '@schema-studio/schema';
import { ancestorsOf, type SourceLine, type Sources } from './source-lines.ts';
import type { TargetLine } from './target-lines.ts';

export interface Link {
  /** The path of a source's line. */
  readonly source: string;
  readonly target: string;
  readonly kind: 'field' | 'name' | 'suggested';
}

/** `read`: by a step, or as a key. `within`: it is a part of what is linked or read. `kept`: it passes through. */
export type SourceUsage = 'linked' | 'read' | 'within' | 'partly' | 'kept' | 'unused';

function pathsWithin(node: unknown): string[] {
  if (typeof node !== 'object' || node === null) return [];
  const syntax = node as Syntax;
  const [root, steps]: [Syntax, readonly PathStep[]] =
    syntax.kind === 'path' ? [syntax.root, syntax.steps] : [syntax, []];
  return root.kind === 'name' ? [printPath([{ key: root.name }, ...steps])] : Object.values(node).flatMap(pathsWithin);
}

/** The paths that an expression names. A key may also be the bare name of a column, spaces and all. */
export function pathsIn(expression: string): string[] {
  try {
    return pathsWithin(parseExpression(expression));
  } catch (error) {
    if (error instanceof SchemaError) return [expression];
    throw error;
  }
}

function pathsOf({ name, column, field, match, fillStatus }: TargetLine): string[] {
  if (match?.source !== undefined) return [match.source];
  if (!field || fillStatus === 'broken') return [];
  const { from, expr, value, aggregate, transforms = [] } = field;
  const isByName = from === undefined && expr === undefined && value === undefined && aggregate !== 'count';
  const expressions = [expr ?? [], transforms.flatMap((one) => (one.transform === 'expr' ? one.expr : []))].flat();
  return [isByName ? [name, ...column.aliases] : (from ?? []), expressions.flatMap(pathsIn)].flat();
}

export function linksOf(targets: readonly TargetLine[], sources: Sources): Link[] {
  return targets.flatMap((target) => {
    const reached = new Set(pathsOf(target).flatMap((path) => sources.reach(path)?.path ?? []));
    return [...reached].map((source): Link => ({ source, target: target.name, kind: target.field ? 'field' : 'name' }));
  });
}

function readBy({ steps, group_by, sort_by }: Mapping): string[] {
  const ofKeys = (keys: readonly string[]): string[] =>
    keys.flatMap((key) => pathsIn(parseSortKey(key, () => false).text));
  const ofSteps = steps.flatMap((step) => {
    if (step.step === 'filter') return pathsIn(step.expr);
    if (step.step === 'newest') return ofKeys([...step.by, ...step.order_by]);
    // Without its own name, the item replaces the list, and still counts as unused.
    if (step.step === 'explode') return step.as === undefined || step.as === step.path ? [] : [step.path];
    return step.on.map((key) => joinKey(key).ours);
  });
  return [...ofSteps, ...ofKeys([...group_by, ...sort_by])];
}

export function usesOf(
  sources: Sources,
  links: readonly Link[],
  mapping: Mapping | undefined,
  outcome: Outcome | undefined,
): Map<string, SourceUsage> {
  const linked = new Set(links.map(({ source }) => source));
  const read = new Set((mapping ? readBy(mapping) : []).map((path) => sources.reach(path)?.path));
  // Without a mapping, what passes through is still to be linked.
  const kept = new Set(mapping && outcome?.columns.map(({ source }) => source));
  const isTaken = ({ path }: SourceLine): boolean => linked.has(path) || read.has(path);
  const around = new Set(sources.lines.filter(isTaken).flatMap(ancestorsOf));
  const useOf = (line: SourceLine): SourceUsage => {
    const outer = ancestorsOf(line);
    if (isTaken(line)) return linked.has(line.path) ? 'linked' : 'read';
    if (outer.some(isTaken)) return 'within';
    if (around.has(line)) return 'partly';
    return kept.has((outer.at(-1) ?? line).path) ? 'kept' : 'unused';
  };
  return new Map(sources.lines.map((line) => [line.path, useOf(line)]));
}
