// Finds the columns that need a suggestion.
import { type Column, type Field, printPath, type Transform } from '@schema-studio/schema';
import type { Validation } from '../validate/validation.ts';

export interface Target {
  /** In the syntax of a mapping field's `to`. */
  readonly name: string;
  readonly key: string;
  /** Its aliases and its title. */
  readonly otherNames: readonly string[];
  readonly field: Field;
  /** The transforms that its mapping field already has, which are kept. */
  readonly transforms: readonly Transform[];
}

/** The columns that nothing fills, or whose field names what the file lacks. A struct is filled part by part. */
export function unfilledTargets({ schema, plan }: Validation): Target[] {
  const matched = new Set(plan.columns.flatMap(({ name, source }) => (source === undefined ? [] : [name])));
  const fields = new Map(schema.mapping?.fields.map((field) => [field.to, field]));
  const walk = (column: Column, outer: readonly string[]): Target[] => {
    const keys = [...outer, column.name];
    const name = outer.length === 0 ? column.name : printPath(keys.map((key) => ({ key })));
    const own = fields.get(name);
    // A link cannot replace an expression.
    if (column.regex || matched.has(name) || plan.mappedValues.has(name) || own?.expr !== undefined) return [];
    if (column.type === 'struct' && column.fields.length > 0 && !own)
      return column.fields.flatMap((inner) => walk(inner, keys));
    const otherNames = [...column.aliases, ...(column.title ? [column.title] : [])];
    return [{ name, key: column.name, otherNames, field: column, transforms: own?.transforms ?? [] }];
  };
  return schema.columns.flatMap((column) => walk(column, []));
}

/** The paths that already fill a declared column. */
export function takenPaths({ schema, plan }: Validation): Set<string> {
  return new Set([
    ...plan.columns.flatMap(({ part, source }) => (part && source !== undefined ? [source] : [])),
    ...(schema.mapping?.fields ?? []).flatMap(({ from }) => from ?? []),
  ]);
}

/** The filled columns, and parts of them, in which some values fail. */
export function failingTargets({ schema, plan, outcome }: Validation): string[] {
  const declared = new Set(schema.columns.flatMap(({ name, regex }) => (regex ? [] : [name])));
  const failing = outcome.problems.flatMap(({ column, unit, inSource }) =>
    column !== null && unit === 'rows' && !inSource ? [column] : [],
  );
  return [...new Set(failing)].filter((name) => declared.has(name) || plan.mappedValues.has(name));
}
