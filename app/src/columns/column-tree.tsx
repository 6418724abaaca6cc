import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
} from 'react';
import { edit, isEditable, select, setFilter, useStudio } from '../state/index.ts';
import { badgeWidth, classNames } from '../ui/index.ts';
import panel from '../ui/panel.module.css';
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
  const id = useId();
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
  const virtualizer = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 2,
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), Math.max(active, 0)])].sort((a, b) => a - b),
  });
  useEffect(() => {
    if (active >= 0) virtualizer.scrollToIndex(active);
  }, [active, virtualizer]);

  const setOpen = ({ name }: ColumnNode, isOpen: boolean): void =>
    setClosed(new Set(isOpen ? [...closed].filter((each) => each !== name) : [...closed, name]));

  const moveBy = (node: ColumnNode, step: number): void => {
    const siblings = lines.filter((line) => line && line.parent === node.parent);
    const target = siblings[siblings.indexOf(node) + step];
    const move = target && moveTo(node, target);
    if (move && isEditable(useStudio.getState())) edit([move]);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const node = lines[active];
    const steps: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -10,
      PageDown: 10,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[event.key];
    if (step !== undefined && event.altKey) {
      if (node) moveBy(node, Math.sign(step));
    } else if (step !== undefined) {
      select(lines[Math.min(Math.max(active + step, 0), lines.length - 1)]?.name ?? null);
    } else if (node && event.key === 'ArrowRight') {
      setOpen(node, true);
    } else if (node && event.key === 'ArrowLeft') {
      if (node.children.length > 0 && !closed.has(node.name)) setOpen(node, false);
      else select(node.parent ?? node.name);
    } else if (node && event.key === 'Enter') {
      showFailures(node);
    } else return;
    event.preventDefault();
  };

  const onClick = (node: ColumnNode | null, { target }: MouseEvent): void => {
    const part = (target as Element).closest('[data-part]')?.getAttribute('data-part');
    if (node && part === 'failures') showFailures(node);
    if (node && part === 'twisty') setOpen(node, closed.has(node.name));
    else select(node?.name ?? null);
  };

  return (
    <div
      ref={scroller}
      role="tree"
      aria-label="Columns"
      aria-description="Alt with the up or down arrow moves a column. Enter shows its failing rows."
      aria-activedescendant={active < 0 ? undefined : `${id}-${active}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      className={classNames(panel.scroller, styles.tree)}
    >
      <div style={{ height: virtualizer.getTotalSize(), '--badge-width': `${countWidth}px` } as CSSProperties}>
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const node = lines[index] ?? null;
          return (
            // biome-ignore lint/a11y: the tree holds the focus and takes the keys, since its items come and go.
            <div
              key={node ? `column ${node.name}` : 'table'}
              id={`${id}-${index}`}
              role="treeitem"
              aria-level={(node?.depth ?? 0) + 1}
              aria-selected={index === active}
              aria-expanded={node?.children.length ? !closed.has(node.name) : undefined}
              onClick={(event) => onClick(node, event)}
              {...(node && dragProps(node))}
              className={styles.row}
              style={{ top: start, height: rowHeight, paddingLeft: 12 + 12 * (node?.depth ?? 0) }}
            >
              {node ? <ColumnRow node={node} tally={tallyOf(node, tallies)} /> : <TableRow tally={tallies.get(null)} />}
            </div>
          );
        })}
      </div>
    </div>
  );
}
