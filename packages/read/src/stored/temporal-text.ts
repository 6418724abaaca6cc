/** How many decimal digits of a second a tick is: 0, 3, 6 or 9. */
export type Digits = number;

const pad = (value: number | bigint, length = 2): string => String(value).padStart(length, '0');
const twoDigits = Array.from({ length: 60 }, (_, value) => pad(value));
const secondsInDay = 86_400;
const daysIn400Years = 146_097;

/** A column has few distinct days, and formatting one takes far longer than looking it up. */
const dateCache = new Map<number, string>();
const maxCachedDates = 50_000;

/** Any day since 1970-01-01, also beyond the years that `Date` can hold. */
export function dateText(days: number): string {
  let text = dateCache.get(days);
  if (text === undefined) {
    text = formatDate(days);
    if (dateCache.size < maxCachedDates) dateCache.set(days, text);
  }
  return text;
}

function formatDate(days: number): string {
  const sinceMarch = days + 719_468;
  const era = Math.floor(sinceMarch / daysIn400Years);
  const dayOfEra = sinceMarch - era * daysIn400Years;
  const leapDays = Math.floor(dayOfEra / 1460) - Math.floor(dayOfEra / 36_524) + Math.floor(dayOfEra / 146_096);
  const yearOfEra = Math.floor((dayOfEra - leapDays) / 365);
  const dayOfYear = dayOfEra - (365 * yearOfEra + Math.floor(yearOfEra / 4) - Math.floor(yearOfEra / 100));
  const monthFromMarch = Math.floor((5 * dayOfYear + 2) / 153);
  const day = dayOfYear - Math.floor((153 * monthFromMarch + 2) / 5) + 1;
  const month = ((monthFromMarch + 2) % 12) + 1;
  const year = era * 400 + yearOfEra + (month <= 2 ? 1 : 0);
  return `${year < 0 ? '-' : ''}${pad(Math.abs(year), 4)}-${twoDigits[month]}-${twoDigits[day]}`;
}

export function timeText(ticks: bigint, digits: Digits): string {
  const [seconds, fraction] = split(ticks, digits);
  return clockText(seconds) + fraction;
}

export function timestampText(ticks: bigint, digits: Digits): string {
  const [seconds, fraction] = split(ticks, digits);
  const days = Math.floor(seconds / secondsInDay);
  return `${dateText(days)}T${clockText(seconds - days * secondsInDay)}${fraction}`;
}

/** ISO 8601. Hours do not become days, which are not all equally long. */
export function durationText(ticks: bigint, digits: Digits, months = 0, days = 0): string {
  if (ticks <= 0n && months <= 0 && days <= 0 && (ticks < 0n || months < 0 || days < 0)) {
    return `-${durationText(-ticks, digits, -months, -days)}`;
  }
  const sign = ticks < 0n ? '-' : '';
  const [seconds, fraction] = split(ticks < 0n ? -ticks : ticks, digits);
  const part = (count: number, unit: string, prefix = ''): string => (count === 0 ? '' : `${prefix}${count}${unit}`);
  const date = part(months, 'M') + part(days, 'D');
  const time =
    part(Math.floor(seconds / 3600), 'H', sign) +
    part(Math.floor(seconds / 60) % 60, 'M', sign) +
    (seconds % 60 === 0 && fraction === '' ? '' : `${sign}${seconds % 60}${fraction}S`);
  return time === '' ? `P${date || 'T0S'}` : `P${date}T${time}`;
}

function clockText(seconds: number): string {
  const hours = Math.floor(seconds / 3600);
  return `${twoDigits[hours] ?? hours}:${twoDigits[Math.floor(seconds / 60) % 60]}:${twoDigits[seconds % 60]}`;
}

const ticksInSecond = Array.from({ length: 10 }, (_, digits) => 10n ** BigInt(digits));

/** Whole seconds, rounded down, and the rest as `.25`, or as nothing where it is zero. */
function split(ticks: bigint, digits: Digits): [number, string] {
  const count = Number(ticks);
  if (Number.isSafeInteger(count) && count % 10 ** digits === 0) return [count / 10 ** digits, ''];
  const second = ticksInSecond[digits] as bigint;
  let rest = ticks % second;
  if (rest < 0n) rest += second;
  return [Number((ticks - rest) / second), rest === 0n ? '' : `.${pad(rest, digits).replace(/0+$/, '')}`];
}
