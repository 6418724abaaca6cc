// Finds the strptime formats that can parse a given date.
const months = 'january february march april may june july august september october november december'.split(' ');
const days = 'monday tuesday wednesday thursday friday saturday sunday'.split(' ');

const clock =
  /(?<!\d|(?<!\d{4}):)([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d(?:([.,])\d{1,9})?)?(?:(\s?)([ap]m))?(?:(\s?)(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)(?![\da-z]))?/i;

function clockFormat([, , seconds, point, gap, half, zoneGap, zone]: RegExpExecArray): string {
  const parts = [half ? '%I:%M' : '%H:%M', seconds && ':%S', point && `${point}%f`];
  return [...parts, half && `${gap}%p`, zone && `${zoneGap}%z`].join('');
}

function wordDirectives(word: string): string[] {
  const lower = word.toLowerCase();
  const directivesFor = (names: readonly string[], long: string, short: string): string[] => {
    if (names.includes(lower)) return [long, short];
    return names.some((name) => name.slice(0, 3) === lower) ? [short] : [];
  };
  if (word === 'T' || lower === 'at') return [word];
  return lower === 'sept' ? ['%b'] : [...directivesFor(months, '%B', '%b'), ...directivesFor(days, '%A', '%a')];
}

const fits: Readonly<Record<string, RegExp>> = {
  d: /^(?:0?[1-9]|[12]\d|3[01])$/,
  m: /^(?:0?[1-9]|1[0-2])$/,
  Y: /^[12]\d{3}$/,
  y: /^\d\d$/,
};

/** The orders in which these numbers can be a date's parts. */
function ordersOf(numbers: readonly string[], date: string, hasMonthName: boolean): string[] {
  // `1.2.10` is a version, and `1-2-30` a score.
  const isShortDate = /\d\d?\/\d\d?\/\d\d|\d\d([.-])\d\d\1\d\d/.test(date);
  const isJoined = /\d([/.-]) ?\d+\1 ?\d/.test(date);
  const numeric = isJoined ? ['Ymd', 'dmY', 'mdY', ...(isShortDate ? ['dmy', 'mdy', 'ymd'] : [])] : [];
  return (hasMonthName ? ['dY', 'Yd', 'dy'] : numeric).filter(
    (order) => order.length === numbers.length && numbers.every((number, at) => fits[order.charAt(at)]?.test(number)),
  );
}

const packedDate = '(?:19|20)\\d\\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])';
const packed = new RegExp(`^${packedDate}(?:([T _]?)((?:[01]\\d|2[0-3])[0-5]\\d[0-5]\\d)(Z)?)?$`);

const clockMark = '\u0000';

export function formatsOf(text: string): string[] {
  const [isPacked, gap, packedTime, zone] = packed.exec(text) ?? [];
  if (isPacked) return [`%Y%m%d${packedTime ? `${gap}%H%M%S` : ''}${zone ? '%z' : ''}`];
  if (text.length > 60 || text.includes(clockMark)) return [];
  const time = clock.exec(text);
  const date = (time ? text.replace(clock, clockMark) : text).replace(/\s+/g, ' ');
  if (time && date === clockMark) return [clockFormat(time)];
  if (/[^\da-z ,./-]/i.test(date.replace(`:${clockMark}`, '').replace(clockMark, ''))) return [];
  const words = (date.match(/[a-z]+/gi) ?? []).map(wordDirectives);
  if (words.some((options) => options.length === 0)) return [];
  const hasMonthName = words.some((options) => options.includes('%b'));
  const wordings = words.reduce<string[][]>(
    (all, options) => all.flatMap((before) => options.map((option) => [...before, option])),
    [[]],
  );
  return ordersOf(date.match(/\d+/g) ?? [], date, hasMonthName).flatMap((order) =>
    wordings.map((wording) => {
      const [letters, directives] = [[...order], [...wording]];
      return date
        .replace(/\d+|[a-z]+/gi, (token) => (/\d/.test(token) ? `%${letters.shift()}` : (directives.shift() ?? '')))
        .replace(clockMark, time ? clockFormat(time) : '');
    }),
  );
}
