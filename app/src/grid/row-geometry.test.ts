import { expect, test } from 'vitest';
import { offsetShowing, rowGeometry, rowHeight, rowRange } from './row-geometry.ts';

const viewport = 500;

test.each([1, 14, 15, 100_000, 1_000_000, 10_000_000])(
  'the end of the scroll bar shows the last of %i rows',
  (count) => {
    const { height, scale } = rowGeometry(count, viewport);
    const { start, end } = rowRange(count, viewport, Math.max(height - viewport, 0) * scale);
    expect(height).toBeLessThan(17_000_000);
    expect(end).toBe(count);
    expect(end - start).toBeLessThan(25);
  },
);

test('rows that fit in an element scroll pixel for pixel', () => {
  expect(rowGeometry(100_000, viewport).scale).toBe(1);
});

test.each([
  [5, 0, 0],
  [100, 0, 101 * rowHeight - viewport],
  [5, 9_000, 5 * rowHeight],
])('row %i is shown from offset %i by going to %i', (index, offset, expected) => {
  expect(offsetShowing(index, viewport, offset)).toBe(expected);
});
