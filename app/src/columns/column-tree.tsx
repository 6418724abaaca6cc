import {
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useMemo,
  useRef,
  useState,
} from 'react';
import { edit, isEditable, select, setFilter, useStudio } from '../state/index.ts';
import { badgeWidth, classNames } from '../ui/index.ts';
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
  if (columns?.some((column) => column.name === name)) setFilter({ rows: 'all', column: name });
}

/** The selection follows the arrow keys; with Alt they move the column, and Enter shows its failing rows. */
export function ColumnTree({
  nodes,
  search,
}: {
  readonly nodes: readonly ColumnNode[];
  readonly search: string;
}): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const selection = useStudio((state) => state.selection);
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
  const active = lines.findIndex((node) => (node?.name ?? null) === selection);

  const setOpen = ({ name }: ColumnNode, isOpen: boolean): void =>
    setClosed(new Set(isOpen ? [...closed].filter((each) => each !== name) : [...closed, name]));

  const moveBy = (node: ColumnNode, step: number): void => {
    const siblings = lines.filter((line) => line && line.parent === node.parent);
    const target = siblings[siblings.indexOf(node) + step];
    const move = target && moveTo(node, target);
    if (move && isEditable(useStudio.getState())) edit([move]);
  };

  const onKey = (node: ColumnNode | null, { key }: KeyboardEvent): boolean => {
    if (!node) return false;
    if (key === 'ArrowRight') setOpen(node, true);
    else if (key === 'ArrowLeft' && node.children.length > 0 && !closed.has(node.name)) setOpen(node, false);
    else if (key === 'ArrowLeft') select(node.parent ?? node.name);
    else if (key === 'Enter') showFailures(node);
    else return false;
    return true;
  };

  const onClick = (node: ColumnNode | null, { target }: MouseEvent): void => {
    const part = (target as Element).closest('[data-part]')?.getAttribute('data-part');
    if (node && part === 'failures') showFailures(node);
    if (node && part === 'twisty') setOpen(node, closed.has(node.name));
    else select(node?.name ?? null);
  };

  return (
    <VirtualTree
      label="Columns"
      help="Alt with the up or down arrow moves a column. Enter shows its failing rows."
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
        'aria-selected': (node?.name ?? null) === selection,
        'aria-expanded': node?.children.length ? !closed.has(node.name) : undefined,
        onClick: (event) => onClick(node, event),
        ...(node && dragProps(node)),
        style: { paddingLeft: 12 + 12 * (node?.depth ?? 0) },
      })}
      onMove={(node) => select(node?.name ?? null)}
      onReorder={(node, step) => node && moveBy(node, step)}
      onKey={onKey}
    >
      {(node) =>
        node ? <ColumnRow node={node} tally={tallyOf(node, tallies)} /> : <TableRow tally={tallies.get(null)} />
      }
    </VirtualTree>
  );
}
