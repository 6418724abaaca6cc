// The engine plans for the columns that a file has. A record shows its keys only at run time, so the plan is made for
// all those that the mapping reads.
import {
  type Cell,
  type Column,
  cellOfJson,
  type Field,
  lowerField,
  type Mapping,
  type MappingField,
  matchNames,
  ofCell,
  printPath,
  type Schema,
  splitPath,
  targetOf,
  type WithOrigin,
} from '@schema-studio/schema';
import { hasDefault } from '../shared/checks.ts';
import { jsonAt } from './parts.ts';

export interface SourceKey {
  readonly name: string;
  readonly aliases: readonly string[];
  /** Whether no record can pass without it. */
  readonly isNeeded: boolean;
}

export interface SourceKeys {
  readonly keys: readonly SourceKey[];
  /** The mapping's fields, each with its `from` written out. */
  readonly fields: readonly WithOrigin<MappingField>[];
  /** The keys that each of those reads. */
  readonly reads: ReadonlyMap<string, readonly string[]>;
}

const mustHaveValue = (field: Field): boolean =>
  !field.nullable && !hasDefault(field) && !('required' in field && !field.required);

/** `data.id` is a key of that very name where there is one, and else a path. */
function pathCandidates(path: string, declared: ReadonlySet<string>): { whole: string[]; paths: string[] } {
  const { name, steps } = splitPath(path, (one) => declared.has(one));
  if (steps.length === 0 || declared.has(name) || path.startsWith('"')) return { whole: [], paths: [path] };
  return { whole: [path], paths: [path, `"${name}"${printPath([{ key: 'x' }, ...steps]).slice(1)}`] };
}

function namesRead(field: MappingField, known: ReadonlySet<string>, { params, functions }: Schema): string[] {
  const names = new Set<string>();
  const cell = (name: string): Cell => {
    names.add(name);
    return cellOfJson(jsonAt('source'));
  };
  lowerField(field, { params, functions, has: (name) => known.has(name), cell, column: (name) => ofCell(cell(name)) });
  return [...names];
}

export function sourceKeysOf(schema: Schema, mapping: Mapping): SourceKeys {
  const declared = mapping.source?.columns.filter(({ regex }) => !regex) ?? [];
  const declaredNames = new Set(declared.map(({ name }) => name));
  const keys = new Map<string, SourceKey>();
  const addKey = (name: string, aliases: readonly string[], isNeeded: boolean): void => {
    const [match] = matchNames([{ name, aliases }], [...declaredNames], schema.strict !== true);
    if (match?.by !== 'none') return;
    const earlier = keys.get(name);
    const needed = earlier?.isNeeded || (isNeeded && aliases.length === 0 && mapping.missing === 'error');
    keys.set(name, { name, aliases: [...(earlier?.aliases ?? []), ...aliases], isNeeded: needed });
  };
  for (const column of declared)
    keys.set(column.name, { name: column.name, aliases: column.aliases, isNeeded: mustHaveValue(column) });

  const reads = new Map<string, string[]>();
  const filled = new Set<string | undefined>();
  const fields = mapping.fields.map((given) => {
    const { keys: path, field: target } = targetOf(given.to, schema.columns);
    filled.add(path[0]);
    const own = [given.to, ...('aliases' in target ? (target as Column).aliases : [])];
    const named = own.find((name) => declaredNames.has(name)) ?? own;
    const from = given.expr !== undefined || given.value !== undefined ? [] : [given.from ?? named].flat();
    const all = from.map((one) => pathCandidates(one, declaredNames));
    const field = from.length > 0 ? { ...given, from: all.flatMap(({ paths }) => paths) } : given;
    const names = namesRead(field, new Set([...declaredNames, ...all.flatMap(({ whole }) => whole)]), schema);
    const isSoleSource = from.length > 0 && names.length === 1 && mustHaveValue(target);
    for (const name of names) addKey(name, [], isSoleSource);
    reads.set(given.to, names);
    return field;
  });
  for (const column of schema.columns.filter(({ regex, name }) => !regex && !filled.has(name)))
    addKey(column.name, column.aliases, mustHaveValue(column));
  return { keys: [...keys.values()], fields, reads };
}
