import { expect, it } from 'vitest';
import { axisOf, boundAt, shareOf } from './axis.ts';

const axis = (type, ...edges) =>
  axisOf(
    edges.slice(1).map((to, index) => ({ from: edges[index], to, count: 1 })),
    typeof type === 'string' ? { type } : type,
  );

it.each([
  ['int64', ['0', '10', '19'], [0, 9, 19]],
  ['float64', ['0.13', '0.5', '0.872'], [0.13, 0.5, 0.88]],
  [{ type: 'decimal', precision: 5, scale: 1 }, ['0.0', '0.3', '0.6'], [0, 0.3, 0.6]],
  ['date', ['2024-01-01', '2024-01-11', '2024-01-20'], ['2024-01-01', '2024-01-10', '2024-01-20']],
  [
    'timestamp',
    ['2024-01-01T00:10:00', '2024-01-02T00:00:00', '2024-01-02T23:50:00'],
    ['2024-01-01T00:00:00', '2024-01-02T00:00:00', '2024-01-03T00:00:00'],
  ],
  ['time', ['08:00:00', '16:00:00', '23:59:30'], ['08:00:00', '16:00:00', '23:59:59']],
  ['duration', ['PT0S', 'PT90M', 'PT3H'], ['PT0S', 'PT1H30M', 'PT3H']],
])('gives round bounds of %j, and those at the ends hold every value', (type, edges, expected) => {
  const made = axis(type, ...edges);
  const bounds = [boundAt(made, 0, 'min'), boundAt(made, 0.5, 'max'), boundAt(made, 1, 'max')];
  expect(bounds.map(made.write)).toEqual(expected);
});

it('places sizes, and those beyond the data at its ends', () =>
  expect([-5, 5, 10, 99].map((size) => shareOf(axis('int64', '0', '10', '19'), size))).toEqual([0, 0.25, 0.5, 1]));

it('has no axis for a single float', () => expect(axis('float64', '1', '1')).toBeUndefined());
