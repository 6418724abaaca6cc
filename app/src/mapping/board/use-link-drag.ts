import { type PointerEvent as ReactPointerEvent, useEffect, useRef, useState } from 'react';

export interface Drag {
  readonly path: string;
  /** In the window: the source's port, and the pointer. */
  readonly from: readonly [x: number, y: number];
  readonly to: readonly [x: number, y: number];
  /** The target's line that the pointer is over. */
  readonly over: string | undefined;
}

/** A press that moves less is a click. */
const dragThreshold = 5;

/** Follows the pointer itself: the browser's own drag could draw no line, and would stop the wheel. */
export function useLinkDrag(onDrop: (path: string, target: string, isFallback: boolean) => void): {
  readonly drag: Drag | undefined;
  start(path: string, event: ReactPointerEvent): void;
} {
  const [drag, setDrag] = useState<Drag>();
  const listening = useRef<AbortController>(undefined);
  const drop = useRef(onDrop);
  useEffect(() => {
    drop.current = onDrop;
  });
  useEffect(() => () => listening.current?.abort(), []);

  const start = (path: string, { button, clientX, clientY, currentTarget }: ReactPointerEvent): void => {
    if (button !== 0) return;
    listening.current?.abort();
    listening.current = new AbortController();
    const { signal } = listening.current;
    const { right, top, height } = currentTarget.getBoundingClientRect();
    const targetAt = ({ x, y }: PointerEvent): string | undefined =>
      document.elementFromPoint(x, y)?.closest<HTMLElement>('[data-target]')?.dataset.target;
    const end = (): void => {
      listening.current?.abort();
      setDrag(undefined);
    };
    const move = (event: PointerEvent): void => {
      const hasMoved = Math.hypot(event.x - clientX, event.y - clientY) > dragThreshold;
      const next: Drag = { path, from: [right, top + height / 2], to: [event.x, event.y], over: targetAt(event) };
      setDrag(hasMoved ? next : undefined);
    };
    const release = (event: PointerEvent): void => {
      const target = targetAt(event);
      end();
      if (target !== undefined) drop.current(path, target, event.shiftKey);
    };
    window.addEventListener('pointermove', move, { signal });
    window.addEventListener('pointerup', release, { signal });
    window.addEventListener('pointercancel', end, { signal });
    window.addEventListener('keydown', ({ key }) => key === 'Escape' && end(), { signal });
  };
  return { drag, start };
}
