import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  type CSSProperties,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  useEffect,
  useId,
} from 'react';

export type LineAttributes = HTMLAttributes<HTMLDivElement> & Readonly<Record<`data-${string}`, unknown>>;

interface VirtualTreeProps<Line> {
  readonly label: string;
  readonly help: string;
  readonly className: string | undefined;
  readonly lineClassName: string | undefined;
  readonly lineHeight: number;
  readonly style?: CSSProperties;
  readonly scroller: RefObject<HTMLDivElement | null>;
  readonly lines: readonly Line[];
  /** The index of the line that the keys act on, and of one more to scroll into view; -1 for none. */
  readonly active: number;
  readonly revealed?: number;
  readonly isMultiple?: boolean;
  keyOf(line: Line): string;
  attributesOf(line: Line): LineAttributes;
  children(line: Line): ReactNode;
  depthOf(line: Line): number;
  onMove(line: Line, event: KeyboardEvent): void;
  /** Alt with an arrow key. Without this, Alt is ignored. */
  onReorder?(line: Line, step: number): void;
  /** Returns whether it took the key. */
  onKey(line: Line, event: KeyboardEvent): boolean;
}

const moves: Readonly<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

/** A virtualised tree with keyboard navigation. Only the visible lines are rendered, so the tree itself holds the focus. */
export function VirtualTree<Line>(props: VirtualTreeProps<Line>): ReactNode {
  const { scroller, lineHeight, lines, active, revealed = -1 } = props;
  const id = useId();
  const virtualizer = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => lineHeight,
    overscan: 4,
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), Math.max(active, 0)])].sort((one, other) => one - other),
  });
  useEffect(() => {
    if (active >= 0) virtualizer.scrollToIndex(active);
  }, [active, virtualizer]);
  useEffect(() => {
    if (revealed >= 0) virtualizer.scrollToIndex(revealed);
  }, [revealed, virtualizer]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const move = moves[event.key];
    const line = lines[Math.min(Math.max(active + (move ?? 0), 0), lines.length - 1)];
    if (line === undefined) return;
    if (move !== undefined && event.altKey && props.onReorder) {
      const current = lines[active];
      if (current !== undefined) props.onReorder(current, Math.sign(move));
    } else if (move !== undefined) props.onMove(line, event);
    if (move !== undefined || (active >= 0 && props.onKey(line, event))) event.preventDefault();
  };

  return (
    <div
      ref={scroller}
      role="tree"
      aria-label={props.label}
      aria-description={props.help}
      aria-multiselectable={props.isMultiple}
      aria-activedescendant={active < 0 ? undefined : `${id}-${active}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      className={props.className}
      style={props.style}
    >
      <div style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const line = lines[index];
          if (line === undefined) return null;
          const attributes = props.attributesOf(line);
          return (
            // biome-ignore lint/a11y/useFocusableInteractive: the tree holds the focus, since its items come and go.
            <div
              key={props.keyOf(line)}
              id={`${id}-${index}`}
              role="treeitem"
              aria-level={props.depthOf(line) + 1}
              data-active={index === active || undefined}
              {...attributes}
              className={props.lineClassName}
              style={{ ...attributes.style, top: start, height: lineHeight }}
            >
              {props.children(line)}
            </div>
          );
        })}
      </div>
    </div>
  );
}
