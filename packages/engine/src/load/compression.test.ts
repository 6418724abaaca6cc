import { expect, test } from 'vitest';
import { compressionSchedule } from './compression.ts';

test.each([
  [100, []],
  [690, []],
  [750, [100]],
  [960, [100, 200, 300]],
])('a table of %i MB is compressed after %j', (size, expected) => {
  const isDue = compressionSchedule();
  const steps = Array.from({ length: size / 10 }, (_, index) => 10 * (index + 1));
  expect(steps.filter((loaded) => isDue(10 * 2 ** 20, loaded / size))).toEqual(expected);
});
