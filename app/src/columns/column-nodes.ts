import type { Outcome, OutcomeColumn, Problem } from '@schema-studio/engine';
import { type ColumnType, type Field, innerFields, type Origin, type Schema } from '@schema-studio/schema';

/** A row of the columns panel. */
export interface ColumnNode {
  /** The name that problems use for it. */
  readonly name: string;
  readonly label: string;
  readonly depth: number;
  readonly parent: string | undefined;
  readonly type: ColumnType;
  /** Undefined for a column of the file that the schema does not declare. */
  readonly field: Field | undefined;
  /** `missing`: declared, and not in the file. `dropped`: in the file, and not in the checked table. */
  readonly presence: 'present' | 'missing' | 'dropped' | 'pattern' | 'unknown';
  readonly children: readonly ColumnNode[];
}

export interface Tally {
  readonly errors: number;
  readonly warnings: number;
}

const keyOf = (origin: Origin | undefined): string => JSON.stringify([origin?.file, origin?.path]);

const partLabels: Readonly<Record<string, string>> = { '[]': 'items', '{key}': 'keys', '{}': 'values' };

function nodeOf(name: string, field: Field, presence: ColumnNode['presence'], parent?: ColumnNode): ColumnNode {
  const own = parent && parent.presence !== 'pattern' ? name.slice(parent.name.length) : undefined;
  const label = own === undefined ? name : own.startsWith('.') ? own.slice(1) : (partLabels[own] ?? own);
  const node = {
    name,
    label,
    depth: parent ? parent.depth + 1 : 0,
    parent: parent?.name,
    type: field,
    field,
    presence,
  };
  const outer = { ...node, children: [] };
  return {
    ...node,
    children: innerFields(name, field).map((inner) => nodeOf(inner.name, inner.field, presence, outer)),
  };
}

/**
 * The declared columns in schema order, then the file's other columns. `checked` is the schema that produced the
 * outcome. While it lags behind `schema`, a column that was just edited is not shown as missing or undeclared.
 */
export function columnNodes(
  schema: Schema | undefined,
  result:
    | { readonly outcome: Outcome; readonly checked: Schema | undefined; readonly sources: readonly string[] }
    | undefined,
): ColumnNode[] {
  const found = result?.outcome.columns ?? [];
  const present = new Set(found.map(({ name }) => name));
  const checked = new Map(result?.checked?.columns.map((column) => [column.name, column]));
  const declared = new Set(schema?.columns.map(({ name }) => name));

  const own = (schema?.columns ?? []).map((column): ColumnNode => {
    if (!column.regex) {
      const presence = present.has(column.name) ? 'present' : checked.has(column.name) ? 'missing' : 'unknown';
      return nodeOf(column.name, column, presence);
    }
    const pattern = { ...nodeOf(column.name, column, 'pattern'), children: [] };
    const key = keyOf(checked.get(column.name)?.origin);
    const matches = found.filter(({ origin }) => origin && keyOf(origin) === key);
    return { ...pattern, children: matches.map(({ name }) => nodeOf(name, column, 'present', pattern)) };
  });

  const other = ({ name, type }: OutcomeColumn, presence: ColumnNode['presence']): ColumnNode[] =>
    declared.has(name)
      ? []
      : [{ name, label: name, depth: 0, parent: undefined, type, field: undefined, presence, children: [] }];
  const used = new Set([...present, ...found.map(({ source }) => source)]);
  const dropped = result?.checked?.mapping ? [] : (result?.sources ?? []).filter((name) => !used.has(name));
  return [
    ...own,
    ...found.flatMap((column) => (column.origin ? [] : other(column, 'present'))),
    ...dropped.flatMap((name) => other({ name, type: { type: 'any' } }, 'dropped')),
  ];
}

export function visibleNodes(
  nodes: readonly ColumnNode[],
  isOpen: (node: ColumnNode) => boolean,
  search: string,
): ColumnNode[] {
  const wanted = search.trim().toLowerCase();
  return nodes.flatMap((node) => {
    const inner = wanted || isOpen(node) ? visibleNodes(node.children, isOpen, search) : [];
    return inner.length > 0 || node.name.toLowerCase().includes(wanted) ? [node, ...inner] : [];
  });
}

/** Failure counts by column, with the table's under null. A table check also counts for each column that it marks. */
export function tallyProblems(problems: readonly Problem[]): Map<string | null, Tally> {
  const tallies = new Map<string | null, Tally>();
  for (const { column, marks, severity, count, inSource } of problems) {
    for (const name of column === null ? [null, ...marks] : inSource ? marks : [column]) {
      const { errors = 0, warnings = 0 } = tallies.get(name) ?? {};
      tallies.set(
        name,
        severity === 'error' ? { errors: errors + count, warnings } : { errors, warnings: warnings + count },
      );
    }
  }
  return tallies;
}

/** Includes the failures of nested fields. */
export function tallyOf(node: ColumnNode, tallies: ReadonlyMap<string | null, Tally>): Tally {
  return node.children
    .map((child) => tallyOf(child, tallies))
    .reduce(
      (sum, each) => ({ errors: sum.errors + each.errors, warnings: sum.warnings + each.warnings }),
      tallies.get(node.name) ?? { errors: 0, warnings: 0 },
    );
}
