import type { OutcomeColumn } from '@schema-studio/engine';
import { allFields, type Field, type Schema } from '@schema-studio/schema';

export interface Selected {
  /** The name that problems use for it. */
  readonly name: string;
  readonly field: Field;
  /** The name of the field that it is a part of. */
  readonly outer: string | null;
}

const positionOf = ({ origin }: Pick<OutcomeColumn, 'origin'>): string => JSON.stringify(origin);

/** The declared field that a name refers to. A column of the file may be declared by a pattern. */
export function findSelected(
  schema: Schema,
  name: string,
  columns: readonly OutcomeColumn[] = [],
): Selected | undefined {
  const fields = allFields(schema.columns);
  const index = fields.findIndex((one) => one.name === name);
  const found = fields[index];
  if (found) {
    const outer = fields.slice(0, index).findLast(({ depth }) => depth < found.depth);
    return { name, field: found.field, outer: outer?.name ?? null };
  }
  const column = columns.find((one) => one.name === name);
  const field = column && schema.columns.find((one) => one.regex && positionOf(one) === positionOf(column));
  return field && { name, field, outer: null };
}

/** What a field is called after a change that renamed it, or a field around it: in a form, in the text, or by undo. */
export function nameAfter(before: Schema, after: Schema, name: string): string {
  const [old, now] = [allFields(before.columns), allFields(after.columns)];
  const was = old.find((one) => one.name === name);
  if (!was || now.some((one) => one.name === name)) return name;
  const successor = now.find(({ field }) => positionOf(field) === positionOf(was.field));
  return successor && !old.some((one) => one.name === successor.name) ? successor.name : name;
}
