import type { KeyboardEvent, MouseEvent, PointerEvent, ReactNode, RefObject } from 'react';
import { classNames } from '../../ui/index.ts';
import { VirtualTree } from '../../ui/virtual-tree.tsx';
import type { SourceUsage } from '../links.ts';
import type { SourceLine } from '../source-lines.ts';
import styles from './board.module.css';
import { lineHeight } from './line-height.ts';
import { SourceRow } from './source-row.tsx';

interface SourceSideProps {
  readonly scroller: RefObject<HTMLDivElement | null>;
  readonly lines: readonly SourceLine[];
  readonly uses: ReadonlyMap<string, SourceUsage>;
  /** The lines at which a link is drawn. */
  readonly linked: ReadonlySet<SourceLine | undefined>;
  readonly active: string | undefined;
  readonly held: string | undefined;
  /** Those that feed the selected target. */
  readonly feeding: readonly string[];
  readonly picked: readonly string[];
  readonly closed: readonly string[];
  onActive(path: string): void;
  onPick(path: string): void;
  onFold(path: string): void;
  onHold(path: string): void;
  onDragStart(path: string, event: PointerEvent): void;
}

export function SourceSide(props: SourceSideProps): ReactNode {
  const { lines, uses, picked, closed, feeding } = props;
  const isOpen = ({ path }: SourceLine): boolean => !closed.includes(path);
  const onClick = ({ path }: SourceLine, { target }: MouseEvent): void => {
    const part = (target as Element).closest('[data-part]')?.getAttribute('data-part');
    props.onActive(path);
    if (part === 'twisty') props.onFold(path);
    else if (part === 'port') props.onHold(path);
    else props.onPick(path);
  };
  const onKey = (line: SourceLine, { key }: KeyboardEvent): boolean => {
    const folds = line.children.length > 0 && key === (isOpen(line) ? 'ArrowLeft' : 'ArrowRight');
    if (key === ' ') props.onPick(line.path);
    else if (key === 'Enter') props.onHold(line.path);
    else if (folds) props.onFold(line.path);
    else if (key === 'ArrowLeft' && line.parent) props.onActive(line.parent.path);
    else return false;
    return true;
  };
  return (
    <VirtualTree
      label="Source"
      help="Enter links a source to a column that you choose next. Space ticks it, to make a column of it."
      className={classNames(styles.tree, styles.sources)}
      lineClassName={styles.line}
      lineHeight={lineHeight}
      depthOf={({ depth }) => depth}
      scroller={props.scroller}
      lines={lines}
      isMultiple
      active={lines.findIndex(({ path }) => path === props.active)}
      revealed={props.held === undefined ? lines.findIndex(({ path }) => path === feeding[0]) : -1}
      keyOf={({ path }) => path}
      attributesOf={(line) => ({
        'aria-checked': picked.includes(line.path),
        'aria-expanded': line.children.length > 0 ? isOpen(line) : undefined,
        'data-linked': props.linked.has(line) || undefined,
        'data-use': uses.get(line.path),
        'data-lit': (props.held === undefined ? feeding.includes(line.path) : props.held === line.path) || undefined,
        onClick: (event) => onClick(line, event),
        onPointerDown: (event) => props.onDragStart(line.path, event),
      })}
      onMove={({ path }) => props.onActive(path)}
      onKey={onKey}
    >
      {(line) => (
        <SourceRow
          line={line}
          use={uses.get(line.path) ?? 'unused'}
          isPicked={picked.includes(line.path)}
          isOpen={isOpen(line)}
        />
      )}
    </VirtualTree>
  );
}
