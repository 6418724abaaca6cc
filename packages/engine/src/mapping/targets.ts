// Which columns want a suggestion.
import { type Column, type Field, printPath } from '@schema-studio/schema';
import type { Validation } from '../validate/validation.ts';

export interface Target {
  /** As a field's `to` spells it. */
  readonly name: string;
  readonly key: string;
  /** Its aliases and its title. */
  readonly otherNames: readonly string[];
  readonly field: Field;
}

/** The columns that nothing fills, or whose field names what the file lacks. A struct is filled part by part. */
export function unfilledTargets({ schema, plan }: Validation): Target[] {
  const matched = new Set(plan.columns.flatMap(({ name, source }) => (source === undefined ? [] : [name])));
  const withField = new Set(schema.mapping?.fields.map(({ to }) => to));
  const walk = (column: Column, outer: readonly string[]): Target[] => {
    const keys = [...outer, column.name];
    const name = outer.length === 0 ? column.name : printPath(keys.map((key) => ({ key })));
    if (column.regex || matched.has(name) || plan.fillings.has(name)) return [];
    if (column.type === 'struct' && column.fields.length > 0 && !withField.has(name))
      return column.fields.flatMap((inner) => walk(inner, keys));
    const otherNames = [...column.aliases, ...(column.title ? [column.title] : [])];
    return [{ name, key: column.name, otherNames, field: column }];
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
  return [...new Set(failing)].filter((name) => declared.has(name) || plan.fillings.has(name));
}
