// A shared value is printed as a name, which a subquery or a lambda then defines.
import type { Variable } from '@schema-studio/schema';

export interface Printed {
  /** Equal values have equal text, so it also serves as a cache key for their results. */
  readonly sql: string;
  /** The shared values that it names, and does not define itself. */
  readonly dependencies: readonly Definition[];
  readonly variables: ReadonlySet<Variable>;
}

export interface Definition extends Printed {
  /** Between two U+0001, which no literal has, so that it can be found and replaced safely. */
  readonly name: string;
}

export const mark = '\u0001';
const markedName = new RegExp(`${mark}\\w+${mark}`, 'g');
const anyName = new RegExp(`${mark}(\\w+)${mark}?`, 'g');

/** The finished text. A name that has been given its definition keeps only its first mark until then. */
export const unmarked = (sql: string, rename: (name: string) => string = String): string =>
  sql.replace(anyName, (_, name) => rename(name));

export interface LayeredDefinitions {
  readonly texts: string[];
  /** What must be defined around the texts. Each layer needs only those before it. */
  readonly layers: { name: string; sql: string }[][];
  /** The definitions that are not in scope, and are left to an outer one. */
  readonly outer: Definition[];
}

/** Collects the definitions that some values need. One that is used only once is inlined. */
export function layerDefinitions(
  values: readonly Printed[],
  isInScope: (definition: Definition) => boolean,
): LayeredDefinitions {
  const inScope = new Map<string, Definition>();
  const outer = new Set<Definition>();
  const gather = (definition: Definition): void => {
    if (!isInScope(definition)) outer.add(definition);
    else if (!inScope.has(definition.name)) {
      for (const inner of definition.dependencies) gather(inner);
      inScope.set(definition.name, definition);
    }
  };
  for (const definition of values.flatMap(({ dependencies }) => dependencies)) gather(definition);

  const uses = new Map<string, number>();
  for (const { sql } of [...values, ...inScope.values()]) {
    for (const name of sql.match(markedName) ?? []) uses.set(name, (uses.get(name) ?? 0) + 1);
  }
  const resolved = new Map<string, { sql: string; layer: number }>();
  const expand = (sql: string): { sql: string; layer: number } => {
    let layer = 0;
    const expanded = sql.replace(markedName, (name) => {
      const known = resolved.get(name);
      layer = Math.max(layer, known?.layer ?? 0);
      return known?.sql ?? name;
    });
    return { sql: expanded, layer };
  };
  const layers: LayeredDefinitions['layers'] = [];
  for (const { name, sql: text } of inScope.values()) {
    const { sql, layer } = expand(text);
    const isInlined = uses.get(name) === 1;
    resolved.set(name, isInlined ? { sql, layer } : { sql: name.slice(0, -1), layer: layer + 1 });
    if (!isInlined) layers[layer] = [...(layers[layer] ?? []), { name: name.slice(0, -1), sql }];
  }
  return { texts: values.map(({ sql }) => expand(sql).sql), layers, outer: [...outer] };
}
