import { whiteSpace } from '@schema-studio/schema';
import { quote } from '../text.ts';

export const text = String.raw`
const concat = lift((...parts: string[]) => parts.join(''));

/** In code points. */
const lengthOf = lift((text: string) => BigInt([...text].length));

/** Counts code points, from 1. */
const substring = lift((text: string, start: bigint, count?: bigint) => {
  const end = count === undefined ? undefined : Number(start + count) - 1;
  return [...text].slice(Number(start) - 1, end).join('');
});

/** Counts code points, from 1; 0 where there is none. */
const position = lift((text: string, part: string) =>
  text.includes(part) ? BigInt([...text.slice(0, text.indexOf(part))].length + 1) : 0n,
);

/** Each letter becomes one letter, whatever is next to it. */
const lower = lift((text: string) => text.replaceAll('İ', 'i').replaceAll('Σ', 'σ').toLowerCase());

/** Each letter becomes one letter, so ß is not SS. */
const upper = lift((text: string) =>
  text.replace(/[a-z]+|[^\0-\x7f]/gu, (run) => {
    if (run === 'ß') return 'ẞ';
    if ([...run.toUpperCase()].length === [...run].length) return run.toUpperCase();
    const titled = run.normalize('NFD').replace(/^./, (base) => base.toUpperCase()).normalize('NFC');
    return titled.length === 1 && titled.toLowerCase() === run ? titled : run;
  }),
);

const trim = lift((text: string) => {
  const spaces = ${quote(whiteSpace)};
  let [start, end] = [0, text.length];
  while (start < end && spaces.includes(text.charAt(start))) start++;
  while (start < end && spaces.includes(text.charAt(end - 1))) end--;
  return text.slice(start, end);
});

const repeat = lift((text: string, count: bigint) => text.repeat(Math.max(0, Number(count))));

const replace = lift((text: string, part: string, by: string) => (part === '' ? text : text.split(part).join(by)));

const startsWith = lift((text: string, start: string) => text.startsWith(start));

const endsWith = lift((text: string, end: string) => text.endsWith(end));

const contains = lift((text: string, part: string) => text.includes(part));

const split = lift((text: string, mark: string) => (mark === '' && text !== '' ? [...text] : text.split(mark || ',')));

const matches = lift((text: string, pattern: RegExp) => text.search(pattern) >= 0);

const extract = lift((text: string, pattern: RegExp, group: bigint) => {
  pattern.lastIndex = 0;
  return pattern.exec(text)?.[Number(group)] ?? '';
});

/** Replaces every match but an empty one right after another. A backslash and a digit refer to a group. */
const rewrite = lift((text: string, pattern: RegExp, by: string) => {
  let end = -1;
  return text.replace(pattern, (...groups) => {
    const [found, start] = [groups[0], groups.at(-2) as number];
    if (found === '' && start === end) return '';
    end = start + found.length;
    return by.replace(/\\(.)/g, (_, digit: string) => (digit === '\\' ? digit : (groups[Number(digit)] ?? '')));
  });
});

const decodeBase64 = lift((text: string) => {
  const alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
  const bits = [...text.replace(/=+$/, '')].map((digit) => alphabet.indexOf(digit).toString(2).padStart(6, '0'));
  const bytes = bits.join('').match(/.{8}/g) ?? [];
  try {
    return decodeURIComponent(bytes.map((byte) => '%' + parseInt(byte, 2).toString(16).padStart(2, '0')).join(''));
  } catch {
    return null;
  }
});

/** The first 32 bits after the point in this root of each of the first primes: the constants of SHA-256. */
function rootBits(count: number, root: (prime: number) => number): number[] {
  const primes: number[] = [];
  for (let next = 2; primes.length < count; next++) if (primes.every((prime) => next % prime)) primes.push(next);
  return primes.map((prime) => ((root(prime) % 1) * 2 ** 32) | 0);
}

const hashConstants = { start: rootBits(8, Math.sqrt), rounds: rootBits(64, Math.cbrt) };

/** Written out, since the platforms' own is either asynchronous or for Node alone. */
const sha256 = lift((text: string) => {
  const bytes = encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd')).match(/%..|./g) ?? [];
  const data = new DataView(new ArrayBuffer(Math.ceil((bytes.length + 9) / 64) * 64));
  bytes.forEach((byte, at) => data.setUint8(at, byte.length > 1 ? parseInt(byte.slice(1), 16) : byte.charCodeAt(0)));
  data.setUint8(bytes.length, 0x80);
  data.setBigUint64(data.byteLength - 8, BigInt(bytes.length * 8));
  const turn = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits));
  let state = hashConstants.start;
  for (let start = 0; start < data.byteLength; start += 64) {
    const words: number[] = [];
    let [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0] = state;
    hashConstants.rounds.forEach((constant, step) => {
      const [w = 0, x = 0, y = 0, z = 0] = [16, 15, 7, 2].map((back) => words[step - back]);
      const mixed = w + (turn(x, 7) ^ turn(x, 18) ^ (x >>> 3)) + y + (turn(z, 17) ^ turn(z, 19) ^ (z >>> 10));
      const word = step < 16 ? data.getInt32(start + 4 * step) : mixed | 0;
      const first = h + (turn(e, 6) ^ turn(e, 11) ^ turn(e, 25)) + ((e & f) ^ (~e & g)) + constant + word;
      const second = (turn(a, 2) ^ turn(a, 13) ^ turn(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      [a, b, c, d, e, f, g, h] = [(first + second) | 0, a, b, c, (d + first) | 0, e, f, g];
      words.push(word);
    });
    state = [a, b, c, d, e, f, g, h].map((word, at) => (word + (state[at] ?? 0)) | 0);
  }
  return state.map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
});
`;
