import { Kind, type Shape } from '@schema-studio/schema';
import type { CellContent } from './corrections.ts';

const emptyShape: Shape = { counts: {} };

export function kindOfJson(value: unknown): Kind {
  if (value === null) return Kind.null;
  if (typeof value === 'object') return Array.isArray(value) ? Kind.array : Kind.object;
  return typeof value === 'number' ? Kind.number : typeof value === 'boolean' ? Kind.boolean : Kind.string;
}

/** Adds a value to the counts, or with a `step` of -1 takes it out. A key that no object has any more is removed. */
function count(shape: Shape, kind: Kind, value: unknown, step: number): Shape {
  const inner = (of: Shape | undefined, item: unknown): Shape => count(of ?? emptyShape, kindOfJson(item), item, step);
  const { [kind]: before = 0, ...others } = shape.counts;
  const counted = { ...shape, counts: before + step > 0 ? { ...others, [kind]: before + step } : others };
  if (typeof value !== 'object' || value === null) return counted;
  if (Array.isArray(value)) return { ...counted, items: value.reduce(inner, shape.items) };
  if (shape.values) return { ...counted, values: Object.values(value).reduce(inner, shape.values) };
  const fields = new Map(shape.fields?.map((field) => [field.name, field.shape]));
  for (const [name, item] of Object.entries(value)) fields.set(name, inner(fields.get(name), item));
  const seen = [...fields].filter(([, { counts }]) => Object.keys(counts).length > 0);
  return { ...counted, fields: seen.map(([name, field]) => ({ name, shape: field })) };
}

function countCell(shape: Shape, { text, kind }: CellContent, step: number): Shape {
  if (kind === Kind.absent) return shape;
  const isNested = text !== null && (kind === Kind.object || kind === Kind.array);
  return count(shape, kind, isNested ? JSON.parse(text) : undefined, step);
}

/** A column's shape after one of its cells is replaced. Plans rely on a shape to list every kind and key that occurs. */
export const replaceInShape = (shape: Shape, old: CellContent, now: CellContent): Shape =>
  countCell(countCell(shape, now, 1), old, -1);
