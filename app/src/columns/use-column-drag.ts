import { type HTMLAttributes, useState } from 'react';
import { edit, isEditable, useStudio } from '../state/index.ts';
import type { ColumnNode } from './column-nodes.ts';
import { moveTo } from './move-column.ts';

type DragProps = HTMLAttributes<HTMLElement> & { readonly 'data-drop'?: 'before' | 'after' };

/** Returns the props for reordering rows by drag and drop. */
export function useColumnDrag(): (node: ColumnNode) => DragProps {
  const canEdit = useStudio(isEditable);
  const [dragged, setDragged] = useState<ColumnNode>();
  const [over, setOver] = useState<string>();
  const end = (): void => {
    setDragged(undefined);
    setOver(undefined);
  };
  return (node) => {
    const move = dragged && moveTo(dragged, node);
    return {
      draggable: canEdit && node.field !== undefined && node.field.origin.file === undefined,
      'data-drop': move && over === node.name ? (move.from < move.to ? 'after' : 'before') : undefined,
      onDragStart({ dataTransfer }) {
        dataTransfer.effectAllowed = 'move';
        dataTransfer.setData('application/x-column', node.name);
        setDragged(node);
      },
      onDragOver(event) {
        if (move) event.preventDefault();
        setOver(node.name);
      },
      onDrop() {
        if (move) edit([move]);
        end();
      },
      onDragEnd: end,
    };
  };
}
