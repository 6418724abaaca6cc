// Bin edges in whole numbers of a power of ten, so that they are round, and exact past 2^53.
import { digitsOf } from '@schema-studio/schema';

export const binsWanted = 24;

const decimalsOf = (digits: string): number => digits.split('.')[1]?.length ?? 0;

function scaled(digits: string, decimals: number): bigint {
  const [whole, fraction = ''] = digits.split('.');
  return BigInt(`${whole}${fraction.padEnd(decimals, '0')}`);
}

function unscaled(count: bigint, decimals: number): string {
  const digits = (count < 0n ? -count : count).toString().padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  return `${count < 0n ? '-' : ''}${digits.slice(0, point)}.${digits.slice(point)}`.replace(/\.?0*$/, '');
}

export const floorTo = (value: bigint, step: bigint): bigint => value - (((value % step) + step) % step);

/** Whether steps this long make few enough bins. The next shorter round step would make about twice as many. */
export const isLongEnough = (step: bigint, span: bigint): boolean => span * 3n <= step * BigInt(binsWanted * 4);

/** 1, 2 or 5 times a power of ten, in `unit`s. */
export function roundStep(span: bigint, unit = 1n): bigint {
  for (let power = unit; ; power *= 10n) {
    const step = [power, power * 2n, power * 5n].find((one) => isLongEnough(one, span));
    if (step) return step;
  }
}

/**
 * From the multiple of `step` at or below `min` to the one at or above `max`. If `step` equals `grain`, the smallest
 * difference between values, each value gets its own bin, and the last bin is that one value.
 */
export function steps(min: bigint, max: bigint, step: bigint, grain: bigint | undefined): bigint[] {
  const edges = [floorTo(min, step)];
  for (let edge = edges[0] as bigint; edge < max; edge += step) edges.push(edge + step);
  return step === grain || edges.length === 1 ? [...edges, max] : edges;
}

/** `scale` is how many decimals a value can have; undefined for a float. */
export function numberEdges(min: string, max: string, scale: number | undefined): string[] {
  const [low = '0', high = '0'] = [digitsOf(min), digitsOf(max)];
  const decimals = scale ?? Math.max(decimalsOf(low), decimalsOf(high)) + 2;
  const [from, to] = [scaled(low, decimals), scaled(high, decimals)];
  const edges = steps(from, to, roundStep(to - from), scale === undefined ? undefined : 1n);
  const texts = edges.map((edge) => unscaled(edge, decimals));
  if (scale !== undefined) return texts;
  const floats = [
    ...new Set(texts.map((edge) => Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, Number(edge))))),
  ];
  return (floats.length > 1 ? floats : [...floats, ...floats]).map(String);
}

/** The number halfway between two. */
export function midway(one: string, other: string): string {
  const [low, high] = [digitsOf(one), digitsOf(other)];
  if (one === other || low === undefined || high === undefined) return one;
  const decimals = Math.max(decimalsOf(low), decimalsOf(high)) + 1;
  return unscaled((scaled(low, decimals) + scaled(high, decimals)) / 2n, decimals);
}
