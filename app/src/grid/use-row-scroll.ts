import { type RefObject, useCallback, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { headerHeight, offsetShowing, rowGeometry, rowHeight, rowRange } from './row-geometry.ts';

export interface RowScroll {
  readonly height: number;
  readonly start: number;
  readonly end: number;
  readonly pageSize: number;
  topOf(index: number): number;
  show(index: number): void;
}

/**
 * Virtualises any number of rows. If they exceed the maximum element height, the scroll bar is scaled, and the wheel
 * and the keys still move row by row.
 */
export function useRowScroll(scroller: RefObject<HTMLElement | null>, count: number): RowScroll {
  const [viewport, setViewport] = useState(0);
  const [position, setPosition] = useState({ offset: 0, scrollTop: 0 });
  const latest = useRef(position);
  const { height, travel, scale } = rowGeometry(count, viewport);

  const moveTo = useCallback(
    (wanted: number): void => {
      const element = scroller.current;
      if (!element) return;
      const offset = Math.min(Math.max(wanted, 0), travel);
      element.scrollTop = offset / scale;
      latest.current = { offset: scale === 1 ? element.scrollTop : offset, scrollTop: element.scrollTop };
      setPosition(latest.current);
    },
    [scroller, travel, scale],
  );

  useLayoutEffect(() => moveTo(latest.current.offset), [moveTo]);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const measure = (): void => setViewport(Math.max(element.clientHeight - headerHeight, 0));
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [scroller]);

  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const controller = new AbortController();
    const onScroll = (): void => {
      const { scrollTop } = element;
      if (scrollTop === latest.current.scrollTop) return;
      latest.current = { offset: Math.min(Math.max(scrollTop * scale, 0), travel), scrollTop };
      setPosition(latest.current);
    };
    const onWheel = (event: WheelEvent): void => {
      if (event.ctrlKey || event.shiftKey) return;
      event.preventDefault();
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : rowHeight;
      element.scrollLeft += event.deltaX * unit;
      moveTo(latest.current.offset + event.deltaY * unit);
    };
    element.addEventListener('scroll', onScroll, { signal: controller.signal, passive: true });
    if (scale > 1) element.addEventListener('wheel', onWheel, { signal: controller.signal, passive: false });
    return () => controller.abort();
  }, [scroller, moveTo, scale, travel]);

  return {
    height,
    ...rowRange(count, viewport, position.offset),
    pageSize: Math.max(Math.floor(viewport / rowHeight) - 1, 1),
    topOf: (index) => index * rowHeight - position.offset + position.scrollTop,
    show: (index) => moveTo(offsetShowing(index, viewport, latest.current.offset)),
  };
}
