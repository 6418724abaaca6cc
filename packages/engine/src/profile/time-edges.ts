// Bin edges at round clock and calendar units. All counts are microseconds.
import { microseconds } from '@schema-studio/schema';
import { floorTo, isLongEnough, roundStep, steps } from './number-edges.ts';

const [second, minute, hour, day] = [
  BigInt(microseconds.second),
  BigInt(microseconds.minute),
  BigInt(microseconds.hour),
  BigInt(microseconds.day),
];
const month = (day * 487n) / 16n;
const sixtieths = [1n, 2n, 5n, 10n, 15n, 30n];
const clockSteps = [
  ...sixtieths.map((count) => count * second),
  ...sixtieths.map((count) => count * minute),
  ...[1n, 2n, 3n, 6n, 12n].map((count) => count * hour),
];
const daySteps = [1n, 2n, 7n, 14n].map((count) => count * day);

const dateOf = (count: bigint): Date => new Date(Number(floorTo(count, 1000n) / 1000n));

function clockStep(span: bigint): bigint | undefined {
  if (roundStep(span) < second) return roundStep(span);
  return clockSteps.find((step) => isLongEnough(step, span));
}

/** For times of day and durations. */
export function spanEdges(min: bigint, max: bigint): bigint[] {
  return steps(min, max, clockStep(max - min) ?? roundStep(max - min, day), undefined);
}

function monthEdges(min: bigint, max: bigint): bigint[] {
  const monthOf = (date: Date): bigint => BigInt(date.getUTCFullYear() * 12 + date.getUTCMonth());
  const startOf = (index: bigint): bigint =>
    BigInt(new Date(0).setUTCFullYear(Number(index / 12n), Number(index % 12n))) * 1000n;
  const span = (max - min) / month;
  const step = [1n, 2n, 3n, 6n].find((one) => isLongEnough(one, span)) ?? roundStep(span, 12n);
  const last = monthOf(dateOf(max));
  return steps(monthOf(dateOf(min)), startOf(last) < max ? last + 1n : last, step, undefined).map(startOf);
}

export function datetimeEdges(min: bigint, max: bigint, isDate: boolean): bigint[] {
  const step = (isDate ? undefined : clockStep(max - min)) ?? daySteps.find((one) => isLongEnough(one, max - min));
  if (!step) return monthEdges(min, max);
  // Weeks start on Monday, and the count on a Thursday.
  const shift = step >= 7n * day ? 3n * day : 0n;
  return steps(min + shift, max + shift, step, isDate ? day : undefined).map((edge) => edge - shift);
}

const fractionOf = (count: bigint): string =>
  `.${(count - floorTo(count, second)).toString().padStart(6, '0')}`.replace(/\.?0*$/, '');

/** Undefined outside the years 1 to 9999. */
export function formatDatetime(count: bigint, isDate: boolean): string | undefined {
  const iso = dateOf(count).toISOString();
  if (!/^(?!0000)\d{4}-/.test(iso)) return undefined;
  return isDate ? iso.slice(0, 10) : iso.slice(0, 19) + fractionOf(count);
}

export function formatDuration(count: bigint): string {
  const size = count < 0n ? -count : count;
  const parts = [size / hour, (size % hour) / minute, (size % minute) / second];
  return `${count < 0n ? '-' : ''}${parts.map((part) => part.toString().padStart(2, '0')).join(':')}${fractionOf(size)}`;
}

export const formatTime = (count: bigint): string | undefined => (count < day ? formatDuration(count) : undefined);
