export const rowHeight = 34;
export const headerHeight = 36;

/** Firefox lays out nothing taller than about 17 million pixels, and Chromium's limit falls with the zoom. */
const tallestElement = 6_000_000;

export interface RowGeometry {
  /** Of the element that makes the scroll bar. */
  readonly height: number;
  /** How far the rows can move. */
  readonly travel: number;
  /** How far the rows move for each pixel of scrolling: 1, unless they are taller than an element may be. */
  readonly scale: number;
}

/** `viewport` is the height in which rows are seen. */
export function rowGeometry(count: number, viewport: number): RowGeometry {
  const height = Math.min(count * rowHeight, tallestElement);
  const travel = Math.max(count * rowHeight - viewport, 0);
  return { height, travel, scale: height > viewport ? travel / (height - viewport) : 1 };
}

/** The rows to draw, `end` not among them. */
export function rowRange(count: number, viewport: number, offset: number): { start: number; end: number } {
  const spare = 4;
  const end = Math.min(Math.ceil((offset + viewport) / rowHeight) + spare, count);
  return { start: Math.min(Math.max(Math.floor(offset / rowHeight) - spare, 0), end), end };
}

/** The offset nearest to `offset` at which the whole of a row is seen. */
export const offsetShowing = (index: number, viewport: number, offset: number): number =>
  Math.min(Math.max(offset, (index + 1) * rowHeight - viewport), index * rowHeight);
