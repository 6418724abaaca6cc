import type { Edit } from '@schema-studio/schema';
import type { ColumnNode } from './column-nodes.ts';

/** The edit that moves one column to another's position, if both are in the same list of this document. */
export function moveTo(moved: ColumnNode, target: ColumnNode): Extract<Edit, { move: unknown }> | undefined {
  const [here, there] = [moved.field?.origin, target.field?.origin];
  if (!here || !there || here.file !== undefined || there.file !== undefined || moved.parent !== target.parent) {
    return undefined;
  }
  const [from, to] = [here.path.at(-1), there.path.at(-1)];
  if (typeof from !== 'number' || typeof to !== 'number' || from === to) return undefined;
  return { move: here.path.slice(0, -1), from, to };
}
