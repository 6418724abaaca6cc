import { type ReactNode, type RefObject, useEffect, useState } from 'react';
import type { Link } from '../links.ts';
import styles from './board.module.css';
import { lineHeight } from './line-height.ts';

/** A link with the indexes of its two lines. */
export interface PlacedLink extends Link {
  readonly from: number;
  readonly to: number;
  readonly isHighlighted: boolean;
}

type Scroller = RefObject<HTMLDivElement | null>;

/** The visible part of a list, in pixels. */
function useWindow(scroller: Scroller): { top: number; height: number } {
  const [seen, setSeen] = useState({ top: 0, height: 0 });
  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const look = (): void => setSeen({ top: element.scrollTop, height: element.clientHeight });
    const observer = new ResizeObserver(look);
    observer.observe(element);
    element.addEventListener('scroll', look, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', look);
    };
  }, [scroller]);
  return seen;
}

export function curve(fromX: number, fromY: number, toX: number, toY: number): string {
  const middle = (fromX + toX) / 2;
  return `M${fromX} ${fromY}C${middle} ${fromY} ${middle} ${toY} ${toX} ${toY}`;
}

interface LinkLinesProps {
  readonly links: readonly PlacedLink[];
  readonly sources: Scroller;
  readonly targets: Scroller;
}

/** Draws the links that have a visible end. The other end runs off the edge, towards its line. */
export function LinkLines({ links, sources, targets }: LinkLinesProps): ReactNode {
  const [left, right] = [useWindow(sources), useWindow(targets)];
  const height = Math.max(left.height, 1);
  const isSeen = (y: number): boolean => y >= 0 && y <= height;
  const near = (y: number): number => Math.min(Math.max(y, -4 * lineHeight), height + 4 * lineHeight);
  const drawn = links
    .map((link) => ({
      ...link,
      fromY: (link.from + 0.5) * lineHeight - left.top,
      toY: (link.to + 0.5) * lineHeight - right.top,
    }))
    .filter(({ fromY, toY }) => isSeen(fromY) || isSeen(toY))
    .sort((one, other) => Number(one.isHighlighted) - Number(other.isHighlighted));
  return (
    <div className={styles.gutter}>
      <svg aria-hidden viewBox={`0 0 100 ${height}`} preserveAspectRatio="none" height={height}>
        {drawn.map(({ source, target, kind, isHighlighted, fromY, toY }) => (
          <path
            key={JSON.stringify([source, target, kind])}
            d={curve(0, near(fromY), 100, near(toY))}
            data-link={`${source} → ${target}`}
            data-kind={kind}
            data-lit={isHighlighted || undefined}
            data-far={!isSeen(fromY) || !isSeen(toY) || undefined}
          />
        ))}
      </svg>
    </div>
  );
}
