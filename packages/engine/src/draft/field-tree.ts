// A column's tree of nested fields, from the file's declared types or observed shapes.
import {
  build,
  type Cell,
  cellOfJson,
  cellOfKind,
  type DocumentPath,
  fieldCell,
  itemCell,
  itemsIn,
  Kind,
  keyOfMember,
  keysIn,
  membersIn,
  type Shape,
  valueOfMember,
} from '@schema-studio/schema';
import { type FieldRef, levelOfItems } from './field-ref.ts';
import { type Guess, given } from './guess/guess.ts';

const { isPresent, share, TRUE } = build;

export interface FieldNode {
  readonly ref: FieldRef;
  /** Its path in the drafted document. */
  readonly path: DocumentPath;
  /** Its type, where the structure alone determines it. */
  readonly known?: Guess;
  readonly fields?: readonly FieldNode[];
  readonly inner?: Readonly<Partial<Record<'items' | 'keys' | 'values', FieldNode>>>;
}

/** What lies deeper is left as `any`. */
const maxDepth = 12;

const countOf = ({ counts }: Shape): number => Object.values(counts).reduce((total, count) => total + count, 0);

function merged(shapes: readonly Shape[]): Shape {
  const counts: Record<string, number> = {};
  for (const [kind, count] of shapes.flatMap((shape) => Object.entries(shape.counts)))
    counts[kind] = (counts[kind] ?? 0) + count;
  const fields = new Map<string, Shape[]>();
  for (const { name, shape } of shapes.flatMap((one) => one.fields ?? []))
    fields.set(name, [...(fields.get(name) ?? []), shape]);
  const [items, values] = [shapes.flatMap((one) => one.items ?? []), shapes.flatMap((one) => one.values ?? [])];
  return {
    counts,
    ...(items.length > 0 && { items: merged(items) }),
    ...(values.length > 0
      ? { values: merged([...values, ...[...fields.values()].flat()]) }
      : { fields: [...fields].map(([name, all]) => ({ name, shape: merged(all) })) }),
  };
}

/** The shape of the values, if the keys are data rather than names: numbers or dates, or many and each of them rare. */
function valuesOfMap(shape: Shape): Shape | undefined {
  if (shape.values) return shape.values;
  const { fields = [], counts } = shape;
  const values = merged(fields.map((field) => field.shape));
  const areData = fields.every(({ name }) => /^\d[\d.:TZ-]*$|^[\da-f-]{32,36}$/i.test(name));
  const areRare = fields.length >= 30 && countOf(values) < 0.1 * fields.length * (counts[Kind.object] ?? 0);
  // No field can be declared without a name.
  return areData || areRare || fields.some(({ name }) => name === '') ? values : undefined;
}

function mapNode(ref: FieldRef, path: DocumentPath, depth: number, shape: Shape | undefined): FieldNode {
  const stored = ref.cell.stored?.type === 'map' ? ref.cell.stored : undefined;
  const { level, items } = levelOfItems(ref.level, [membersIn(ref.cell)]);
  const [member = build.toExpression('')] = items;
  const inside = (suffix: string, cell: Cell): FieldRef => ({
    ...ref,
    name: ref.name + suffix,
    level,
    cell,
    exists: TRUE,
  });
  const isPlain = stored && !['list', 'map', 'struct', 'any', 'binary'].includes(stored.keys.type);
  const key = {
    ...cellOfKind(share(keyOfMember(member)), Kind.untyped),
    stored: isPlain ? stored.keys : ({ type: 'string' } as const),
  };
  const value = cellOfJson(valueOfMember(member), { shape, stored: stored?.values });
  const inner = {
    keys: { ref: inside('{key}', key), path: [...path, 'keys'] },
    values: fieldTreeOf(inside('{}', value), [...path, 'values'], depth + 1),
  };
  return { ref, path, known: given({ type: 'map' }), inner };
}

export function fieldTreeOf(ref: FieldRef, path: DocumentPath, depth = 0): FieldNode {
  const { cell, name } = ref;
  const { kinds, shape, stored } = cell;
  const [kind] = kinds;
  if (!kinds.includes(Kind.object) && !kinds.includes(Kind.array)) return { ref, path };
  if (kinds.length > 1 || depth >= maxDepth || !(shape ?? stored)) return { ref, path, known: given({ type: 'any' }) };
  if (kind === Kind.array) {
    const { level, items } = levelOfItems(ref.level, [itemsIn(cell)]);
    const item = {
      ...ref,
      name: `${name}[]`,
      level,
      cell: itemCell(cell, items[0] ?? build.toExpression('')),
      exists: TRUE,
    };
    const inner = { items: fieldTreeOf(item, [...path, 'items'], depth + 1) };
    return { ref, path, known: given({ type: 'list' }), inner };
  }
  const values = stored ? undefined : shape && valuesOfMap(shape);
  if (values || stored?.type === 'map') return mapNode(ref, path, depth, values);
  const exists = isPresent(cell.text);
  const fields = (keysIn(cell) ?? []).map((key, index) => {
    const field = { name: `${name}.${key}`, key, level: ref.level, cell: fieldCell(cell, key), exists };
    return fieldTreeOf(field, [...path, 'fields', index], depth + 1);
  });
  return { ref, path, known: given({ type: 'struct' }), fields };
}

/** The node and its descendants, parents first. */
export const flattenTree = (node: FieldNode): FieldNode[] => [
  node,
  ...[...(node.fields ?? []), ...Object.values(node.inner ?? {})].flatMap(flattenTree),
];
