// Finds the references in a schema to a column, or to a field inside one.
import { argumentsOf } from '../catalogue/arguments.ts';
import { tableChecks } from '../catalogue/table-checks.ts';
import { allFields, childOrigin, type Field, type Origin, type Schema } from '../document/schema.ts';
import { parseExpression } from '../language/parse.ts';
import { printPath, splitPath } from '../language/path.ts';
import type { PathStep, Syntax } from '../language/syntax.ts';
import { quoteName, tokenise } from '../language/tokens.ts';
import { columnCheckMessage, tableCheckMessage } from '../rules/check-messages.ts';
import { declaredColumn } from '../rules/scope.ts';
import { SchemaError, type Span } from '../schema-error.ts';

/** A check, a function, a mapping field or a key, for people to recognise. */
export interface Dependent {
  readonly origin: Origin;
  readonly description: string;
}

export interface Reference {
  readonly holder: Dependent;
  /** The text that has the name in it. */
  readonly origin: Origin;
  renamed(name: string): string;
}

interface Names {
  /** `$value`. */
  readonly value?: Field;
  /** A function's arguments, which hide columns. */
  readonly locals?: readonly string[];
}

function unlessSchemaError<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof SchemaError) return undefined;
    throw error;
  }
}

function inside(field: Field | undefined, step: PathStep): Field | undefined {
  if (field?.type === 'struct') return field.fields.find(({ name }) => 'key' in step && name === step.key);
  return field?.type === 'list' ? field.items : field?.type === 'map' ? field.values : undefined;
}

/** The fields that a path leads through, from its root on. */
const along = (root: Field | undefined, [step, ...rest]: readonly PathStep[]): (Field | undefined)[] =>
  step ? [root, ...along(inside(root, step), rest)] : [root];

function nodesIn(value: unknown): Syntax[] {
  if (typeof value !== 'object' || value === null) return [];
  return [...('kind' in value ? [value as Syntax] : []), ...Object.values(value).flatMap(nodesIn)];
}

function renamerIn(text: string, schema: Schema, target: Field, names: Names): Reference['renamed'] | undefined {
  const rootOf = (node: Syntax): Field | undefined => {
    if (node.kind === 'parameter') return node.name === 'value' ? names.value : undefined;
    if (node.kind !== 'name' || names.locals?.includes(node.name)) return undefined;
    return unlessSchemaError(() => declaredColumn(schema, node.name).column);
  };
  const spans = nodesIn(unlessSchemaError(() => parseExpression(text))).flatMap((node): Span[] => {
    if (node.kind === 'name') return rootOf(node) === target ? [node] : [];
    if (node.kind !== 'path') return [];
    const fields = along(rootOf(node.root), node.steps);
    return node.steps.filter((_, index) => fields[index + 1] === target);
  });
  if (spans.length === 0) return undefined;
  const tokens = tokenise(text).filter(
    ({ kind, from, to }) => kind !== 'symbol' && from < to && spans.some((span) => span.from <= from && to <= span.to),
  );
  return (name) =>
    tokens.reduceRight((result, { from, to }) => {
      const isSubscript = text.slice(0, from).trimEnd().endsWith('[') && spans.some((span) => span.from < from);
      const printed = isSubscript ? `"${name.replaceAll('"', '""')}"` : quoteName(name);
      return result.slice(0, from) + printed + result.slice(to);
    }, text);
}

export const checksOf = (name: string, field: Field): Dependent[] =>
  field.checks.map((check, index) => ({
    origin: childOrigin(field.origin, 'checks', index),
    description: `${name} ${columnCheckMessage(check, field)}`,
  }));

/** Functions that only the mapping calls name the source's columns, not the declared ones. */
function sourceFunctions(schema: Schema): Set<string> {
  const calledFrom = (start: unknown): Set<string> => {
    const called = new Set<string>();
    const visit = (text: string): void => {
      for (const { name, expr } of schema.functions) {
        if (called.has(name) || !new RegExp(`${name}\\s*\\(`, 'iu').test(text)) continue;
        called.add(name);
        visit(expr);
      }
    };
    visit(JSON.stringify(start) ?? '');
    return called;
  };
  const checked = calledFrom([schema.columns, schema.checks]);
  return new Set([...calledFrom({ ...schema.mapping, source: undefined })].filter((name) => !checked.has(name)));
}

export function referencesTo(schema: Schema, target: Field): Reference[] {
  const found: Reference[] = [];
  const isColumn = (name: string): boolean => schema.columns.some((column) => column.name === name);
  const note = (holder: Dependent, path: Origin['path'], renamed: Reference['renamed'] | undefined): void => {
    if (renamed) found.push({ holder, origin: childOrigin(holder.origin, ...path), renamed });
  };
  const inExpression = (text: unknown, names: Names = {}): Reference['renamed'] | undefined =>
    typeof text === 'string' ? renamerIn(text, schema, target, names) : undefined;
  /** A key is a column's name as it is, and an expression otherwise. */
  const inKey = (text: string): Reference['renamed'] | undefined => {
    if (!isColumn(text) && unlessSchemaError(() => parseExpression(text))) return inExpression(text);
    return unlessSchemaError(() => declaredColumn(schema, text).column) === target ? (name) => name : undefined;
  };

  for (const { name, field } of allFields(schema.columns)) {
    for (const [index, holder] of checksOf(name, field).entries()) {
      const check: Readonly<Record<string, unknown>> = field.checks[index] ?? {};
      for (const key of ['expr', 'where']) note(holder, [key], inExpression(check[key], { value: field }));
    }
  }
  for (const check of schema.checks) {
    const holder = { origin: check.origin, description: check.name ?? tableCheckMessage(check) };
    const given: Readonly<Record<string, unknown>> = check;
    note(holder, ['where'], inExpression(check.where));
    for (const { name, input } of argumentsOf(tableChecks[check.check].args)) {
      const value = given[name];
      if (input === 'expression') note(holder, [name], inExpression(value));
      if (input === 'column' && typeof value === 'string') note(holder, [name], inKey(value));
      if (input !== 'columns' || !Array.isArray(value) || (name === 'references' && given.table !== undefined))
        continue;
      for (const [index, text] of value.entries()) note(holder, [name, index], inKey(text));
    }
  }
  const ofSource = sourceFunctions(schema);
  for (const { name, args, expr, origin } of schema.functions.filter((one) => !ofSource.has(one.name)))
    note({ origin, description: `the function ${name}` }, ['expr'], inExpression(expr, { locals: args }));
  for (const { to, origin } of schema.mapping?.fields ?? []) {
    const { name: root, steps } = splitPath(to, isColumn);
    const depth = along(
      schema.columns.find(({ name }) => name === root),
      steps,
    ).indexOf(target);
    if (depth < 0) continue;
    const renamed = (key: string): string =>
      steps.length === 0 ? key : printPath([{ key: root }, ...steps].with(depth, { key }));
    note({ origin, description: `the mapping's field for ${to}` }, ['to'], renamed);
  }
  return found;
}
