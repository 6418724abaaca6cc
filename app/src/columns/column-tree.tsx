import {
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useMemo,
  useRef,
  useState,
} from 'react';
import { showInInspector } from '../inspector/requests.ts';
import {
  moveCursorTo,
  selectColumns,
  selectOnly,
  selectRange,
  toggleSelected,
  useSelectedColumns,
  useSelectionCursor,
} from '../inspector/several/selected-columns.ts';
import { edit, isEditable, setFilter, useStudio } from '../state/index.ts';
import { badgeWidth, classNames } from '../ui/index.ts';
import { showTab } from '../ui/one-column.ts';
import panel from '../ui/panel.module.css';
import { VirtualTree } from '../ui/virtual-tree.tsx';
import { type ColumnNode, tallyOf, tallyProblems, visibleNodes } from './column-nodes.ts';
import { ColumnRow, TableRow } from './column-row.tsx';
import styles from './columns.module.css';
import { moveTo } from './move-column.ts';
import { useColumnDrag } from './use-column-drag.ts';

const rowHeight = 42;

function showFailures({ name }: ColumnNode): void {
  const columns = useStudio.getState().result?.outcome.columns;
  if (!columns?.some((column) => column.name === name)) return;
  setFilter({ rows: 'all', column: name });
  showTab('rows');
}

const help = [
  'Enter goes to the form, and Shift with Enter shows the failing rows.',
  'Shift with an arrow selects several columns, and Alt with an arrow moves one.',
].join(' ');

/** The selection follows the arrow keys. Shift extends it; Ctrl moves only the cursor, for Space to add a column. */
export function ColumnTree({
  nodes,
  search,
}: {
  readonly nodes: readonly ColumnNode[];
  readonly search: string;
}): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const selection = useStudio((state) => state.selection);
  const selected = new Set(useSelectedColumns());
  const cursor = useSelectionCursor();
  const problems = useStudio((state) => state.result?.outcome.problems);
  const [closed, setClosed] = useState<ReadonlySet<string>>(new Set());
  const dragProps = useColumnDrag();

  const tallies = useMemo(() => tallyProblems(problems ?? []), [problems]);
  const countWidth = badgeWidth([...tallies.values()].map(({ errors, warnings }) => errors || warnings));
  // The table itself is the first line.
  const lines = useMemo(
    () => [null, ...visibleNodes(nodes, ({ name }) => !closed.has(name), search)],
    [nodes, closed, search],
  );
  const active = lines.findIndex((node) => (node?.name ?? null) === (cursor ?? selection));
  const names = lines.flatMap((node) => node?.name ?? []);

  const setOpen = ({ name }: ColumnNode, isOpen: boolean): void =>
    setClosed(new Set(isOpen ? [...closed].filter((each) => each !== name) : [...closed, name]));

  const moveBy = (node: ColumnNode, step: number): void => {
    const siblings = lines.filter((line) => line && line.parent === node.parent);
    const target = siblings[siblings.indexOf(node) + step];
    const move = target && moveTo(node, target);
    if (move && isEditable(useStudio.getState())) edit([move]);
  };

  const onMove = (node: ColumnNode | null, { shiftKey, ctrlKey, metaKey }: KeyboardEvent): void => {
    const name = node?.name ?? names[0];
    if (shiftKey && name !== undefined) selectRange(names, name);
    else if ((ctrlKey || metaKey) && name !== undefined) moveCursorTo(name);
    else selectOnly(node?.name ?? null);
  };

  const onKey = (node: ColumnNode | null, { key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean => {
    if (key === 'Enter' && !shiftKey) {
      if (node && !selected.has(node.name)) selectOnly(node.name);
      showInInspector('form');
    } else if (key.toLowerCase() === 'a' && (ctrlKey || metaKey))
      selectColumns(lines.flatMap((line) => (line?.depth === 0 ? line.name : [])));
    else if (!node) return false;
    else if (key === 'Enter') showFailures(node);
    else if (key === ' ') toggleSelected(node.name);
    else if (key === 'Escape' && selected.size > 1) selectOnly(node.name);
    else if (key === 'ArrowRight') setOpen(node, true);
    else if (key === 'ArrowLeft' && node.children.length > 0 && !closed.has(node.name)) setOpen(node, false);
    else if (key === 'ArrowLeft') selectOnly(node.parent ?? node.name);
    else return false;
    return true;
  };

  const onClick = (node: ColumnNode | null, { target, shiftKey, ctrlKey, metaKey }: MouseEvent): void => {
    const part = (target as Element).closest('[data-part]')?.getAttribute('data-part');
    if (node && part === 'twisty') setOpen(node, closed.has(node.name));
    else if (node && shiftKey) selectRange(names, node.name);
    else if (node && (ctrlKey || metaKey)) toggleSelected(node.name);
    else {
      selectOnly(node?.name ?? null);
      showTab('inspector');
      if (node && part === 'failures') showFailures(node);
    }
  };

  return (
    <VirtualTree
      label="Columns"
      help={help}
      isMultiple
      className={classNames(panel.scroller, styles.tree)}
      style={{ '--badge-width': `${countWidth}px` } as CSSProperties}
      lineClassName={styles.row}
      lineHeight={rowHeight}
      scroller={scroller}
      lines={lines}
      active={active}
      keyOf={(node) => (node ? `column ${node.name}` : 'table')}
      depthOf={(node) => node?.depth ?? 0}
      attributesOf={(node) => ({
        'aria-selected': node ? selected.has(node.name) : selection === null,
        'aria-expanded': node?.children.length ? !closed.has(node.name) : undefined,
        onClick: (event) => onClick(node, event),
        ...(node && dragProps(node)),
        style: { paddingLeft: 12 + 12 * (node?.depth ?? 0) },
      })}
      onMove={onMove}
      onReorder={(node, step) => node && moveBy(node, step)}
      onKey={onKey}
    >
      {(node) =>
        node ? <ColumnRow node={node} tally={tallyOf(node, tallies)} /> : <TableRow tally={tallies.get(null)} />
      }
    </VirtualTree>
  );
}
