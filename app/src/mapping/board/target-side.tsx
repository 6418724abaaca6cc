import type { KeyboardEvent, MouseEvent, ReactNode, RefObject } from 'react';
import { select, setFilter, useStudio } from '../../state/index.ts';
import { classNames } from '../../ui/index.ts';
import { VirtualTree } from '../../ui/virtual-tree.tsx';
import { unlink } from '../actions.ts';
import type { TargetLine } from '../target-lines.ts';
import styles from './board.module.css';
import { lineHeight } from './line-height.ts';
import { TargetRow } from './target-row.tsx';

interface TargetSideProps {
  readonly scroller: RefObject<HTMLDivElement | null>;
  readonly lines: readonly TargetLine[];
  /** The lines at which a link is drawn. */
  readonly linked: ReadonlySet<TargetLine | undefined>;
  /** The one that a dragged source is over. */
  readonly dropTarget: string | undefined;
  /** Set while a source waits for its column. */
  readonly onChoose: ((line: TargetLine, isFallback: boolean) => void) | undefined;
}

function showFailures({ name, problems }: TargetLine): void {
  const [first] = problems.filter(({ unit }) => unit === 'rows');
  const isColumn = useStudio.getState().result?.outcome.columns.some((column) => column.name === name);
  if (first) setFilter({ rows: 'all', ...(isColumn ? { column: name } : { problem: first.id }) });
}

export function TargetSide({ scroller, lines, linked, dropTarget, onChoose }: TargetSideProps): ReactNode {
  const selection = useStudio((state) => state.selection);
  const isChecked = useStudio((state) => state.result !== undefined);
  const onClick = (line: TargetLine, { target, shiftKey }: MouseEvent): void => {
    select(line.name);
    if (onChoose) onChoose(line, shiftKey);
    else if ((target as Element).closest('[data-part=failures]')) showFailures(line);
  };
  const onKey = (line: TargetLine, { key, shiftKey }: KeyboardEvent): boolean => {
    if (key === 'Enter' && onChoose) onChoose(line, shiftKey);
    else if (key === 'Enter') showFailures(line);
    else if (key === 'Delete' || key === 'Backspace') unlink(line);
    else return false;
    return true;
  };
  return (
    <VirtualTree
      label="Target"
      help="Delete removes a column's link. Enter shows its failing rows."
      className={classNames(styles.tree, styles.targets)}
      lineClassName={styles.line}
      lineHeight={lineHeight}
      depthOf={({ depth }) => depth}
      scroller={scroller}
      lines={lines}
      active={lines.findIndex(({ name }) => name === selection)}
      keyOf={({ name }) => name}
      attributesOf={(line) => ({
        'aria-selected': line.name === selection,
        'data-target': line.name,
        'data-linked': linked.has(line) || undefined,
        'data-filling': line.fillStatus,
        'data-lit': line.name === selection || undefined,
        'data-aimed': line.name === dropTarget || undefined,
        onClick: (event) => onClick(line, event),
      })}
      onMove={({ name }) => select(name)}
      onKey={onKey}
    >
      {(line) => <TargetRow line={line} isChecked={isChecked} />}
    </VirtualTree>
  );
}
