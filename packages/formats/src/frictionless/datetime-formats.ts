// Table Schema writes a constraint's dates in the field's own format, and our checks write them as ISO text.
import { escapePattern } from '@schema-studio/schema';

const months = 'January February March April May June July August September October November December'.split(' ');
const isoParts = /^(?:(?<Y>\d{4})-(?<m>\d\d)-(?<d>\d\d))?T?(?:(?<H>\d\d):(?<M>\d\d):(?<S>\d\d)(?:\.(?<f>\d+))?)?/;

const shorthands: Readonly<Record<string, string>> = { F: '%Y-%m-%d', T: '%H:%M:%S', R: '%H:%M', e: '%d', h: '%b' };

/** Python's strptime has none of the shorthands, and needs no flag to read a number without its zero. */
export const pythonFormat = (format: string): string =>
  format.replace(/%-?(.)/g, (_, letter: string) => shorthands[letter] ?? `%${letter}`);

/** Undefined where the text does not fit, or the format has a directive that is not known here. */
export function parseDatetime(text: string, format: string, type: string): string | undefined {
  const letters: string[] = [];
  const pattern = format.replace(/%(.)|[^%]+/gs, (all, letter?: string) => {
    if (letter === undefined) return escapePattern(all);
    letters.push(letter);
    if (/[ymdHMS]/.test(letter)) return '(\\d\\d?)';
    return { Y: '(\\d{4})', f: '(\\d+)', b: '([a-z]+)', B: '([a-z]+)', z: '(Z|[+-][\\d:]+)' }[letter] ?? '(?!)';
  });
  const found = new RegExp(`^${pattern}$`, 'i').exec(text);
  if (!found) return undefined;
  const part = (letter: string): string | undefined =>
    letters.includes(letter) ? found[letters.indexOf(letter) + 1] : undefined;
  const two = (letter: string, usual: number): string => (part(letter) ?? String(usual)).padStart(2, '0');
  const name = (part('b') ?? part('B') ?? '').toLowerCase();
  const month = months.findIndex((one) => one.toLowerCase().startsWith(name)) + 1;
  const year = part('Y') ?? `${Number(part('y')) < 69 ? 20 : 19}${two('y', 0)}`;
  const date = `${year}-${two('m', month)}-${two('d', 1)}`;
  const time = `${two('H', 0)}:${two('M', 0)}:${two('S', 0)}${`.${part('f') ?? ''}`.replace(/\.?0*$/, '')}`;
  return { date, time }[type] ?? `${date}T${time}${part('z') ?? ''}`;
}

/** Undefined where the format cannot represent this value exactly. */
export function formatDatetime(iso: string, format: string, type: string): string | undefined {
  const { Y = '1900', m = '01', d = '01', H = '00', M = '00', S = '00', f = '0' } = isoParts.exec(iso)?.groups ?? {};
  const B = months[Number(m) - 1] ?? '';
  const parts: Record<string, string> = { Y, y: Y.slice(2), m, d, H, M, S, f, B, b: B.slice(0, 3), z: 'Z' };
  const text = format.replace(/%(.)/gs, (all, letter: string) => parts[letter] ?? all);
  return parseDatetime(text, format, type)?.replace('Z', '') === iso.replace('Z', '') ? text : undefined;
}
