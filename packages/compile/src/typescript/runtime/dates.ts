export const dates = String.raw`
const parseDate = lift((text: string) => {
  const day = text.replace(/-(\d)(?!\d)/g, '-0$1');
  const time = /^(?!0000)\d{4}-\d\d-\d\d$/.test(day) ? Date.parse(day) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(day) ? day : null;
});

/** A timestamp is ISO text in UTC with no zone and no zeros at its fraction's end, so it sorts as text. */
const parseTimestamp = lift((text: string) => {
  const [, day = '', clock, fraction = ''] = /^(.{10})[T ](\d\d:\d\d:\d\d)(\.\d{1,6})?Z?$/.exec(text) ?? [];
  return parseDate(day) && day + 'T' + clock + fraction.replace(/\.?0*$/, '');
});

const midnightOf = lift((day: string) => day + 'T00:00:00');

const dateOf = lift((moment: string) => moment.slice(0, 10));

const yearOf = lift((moment: string) => BigInt(moment.slice(0, 4)));

const monthOf = lift((moment: string) => BigInt(moment.slice(5, 7)));

const dayOf = lift((moment: string) => BigInt(moment.slice(8, 10)));

const hourOf = lift((moment: string) => BigInt(moment.slice(11, 13)));

const minuteOf = lift((moment: string) => BigInt(moment.slice(14, 16)));

const secondOf = lift((moment: string) => BigInt(moment.slice(17, 19)));

/** From 1 for Monday to 7 for Sunday. */
const dayOfWeek = lift((moment: string) => BigInt(new Date(moment.slice(0, 10)).getUTCDay() || 7));

const dayOfYear = lift((moment: string) =>
  BigInt((Date.parse(moment.slice(0, 10)) - Date.parse(moment.slice(0, 4) + '-01-01')) / 86_400_000 + 1),
);

const truncate = lift((moment: string, unit: string) => {
  const kept = 4 + 3 * ['year', 'month', 'day', 'hour', 'minute', 'second'].indexOf(unit);
  return moment.slice(0, kept) + '0000-01-01T00:00:00'.slice(kept);
});

const toMicroseconds = lift(
  (moment: string) => BigInt(Date.parse(moment.slice(0, 19) + 'Z')) * 1000n + BigInt(moment.slice(20).padEnd(6, '0')),
);

/** Null outside the years 1 to 9999. */
const fromMicroseconds = lift((count: bigint) => {
  if (count < -62_135_596_800_000_000n || count >= 253_402_300_800_000_000n) return null;
  const fraction = ((count % 1_000_000n) + 1_000_000n) % 1_000_000n;
  const seconds = new Date(Number((count - fraction) / 1000n)).toISOString().slice(0, 19);
  return seconds + ('.' + String(fraction).padStart(6, '0')).replace(/\.?0*$/, '');
});

const now = (): string => new Date().toISOString().replace(/\.?0{0,3}Z$/, '');
`;
