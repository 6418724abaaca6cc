/** Canonical dates, times and durations as numbers. Each gives undefined for text that is not one. */

export const microsecondsPerDay = 86_400_000_000;

const datePattern = /^([+-]?\d{4,6})-(\d\d)-(\d\d)$/;
const timePattern = /^(\d\d):([0-5]\d):([0-5]\d)(?:\.(\d{1,6}))?$/;
const durationPattern = /^(-)?P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:\.(\d{1,6}))?S)?)?$/;

/** Days since 1970-01-01. */
export function daysOf(date: string): number | undefined {
  const match = datePattern.exec(date);
  if (!match) return undefined;
  const month = Number(match[2]) - 1;
  // `Date.UTC` would move the years 0 to 99 to the twentieth century.
  const utcDate = new Date(0);
  utcDate.setUTCFullYear(Number(match[1]), month, Number(match[3]));
  return utcDate.getUTCMonth() === month ? utcDate.getTime() / 86_400_000 : undefined;
}

function microsecondsOf(hours = '0', minutes = '0', seconds = '0', fraction = ''): number {
  return ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1e6 + Number(fraction.padEnd(6, '0'));
}

/** Microseconds since midnight. */
export function timeOf(time: string): number | undefined {
  const match = timePattern.exec(time);
  return match ? microsecondsOf(match[1], match[2], match[3], match[4]) : undefined;
}

/** In two parts, since microseconds since 1970 outgrow a double. */
export function timestampOf(timestamp: string): { days: number; time: number } | undefined {
  const split = timestamp.indexOf('T');
  const days = daysOf(timestamp.slice(0, split));
  const time = timeOf(timestamp.slice(split + 1, timestamp.endsWith('Z') ? -1 : undefined));
  return days === undefined || time === undefined ? undefined : { days, time };
}

/** Microseconds, where a double holds them exactly. */
export function durationOf(duration: string): number | undefined {
  const match = durationPattern.exec(duration);
  if (!match) return undefined;
  const length = Number(match[2] ?? 0) * microsecondsPerDay + microsecondsOf(match[3], match[4], match[5], match[6]);
  if (!Number.isSafeInteger(length)) return undefined;
  return match[1] ? -length : length;
}
