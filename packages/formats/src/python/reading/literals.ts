import { type Numeral, numberFrom } from '@schema-studio/schema';

const plainEscapes: Readonly<Record<string, string>> = {
  '\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

const byteEscape = /\\([0-7]{1,3}|x[\da-fA-F]{2}|.)/gs;
const textEscape = /\\([0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/gs;

/** Undefined where the value needs Unicode's table of names, or an escape is malformed. */
export function stringOf(literal: string): { kind: 'text' | 'bytes'; value: string } | undefined {
  const [opening = '', prefix = '', quote = ''] = /^([a-z]*)("""|'''|"|')/i.exec(literal) ?? [];
  const kind = /b/i.test(prefix) ? 'bytes' : 'text';
  const written = literal.slice(opening.length, -quote.length).replace(/\r\n?/g, '\n');
  const body = /f/i.test(prefix) ? written.replace(/([{}])\1/g, '$1') : written;
  if (/r/i.test(prefix)) return { kind, value: body };
  let isKnown = true;
  const value = body.replace(kind === 'bytes' ? byteEscape : textEscape, (whole, code: string) => {
    const point = /^[0-7]/.test(code) ? Number.parseInt(code, 8) : Number.parseInt(code.slice(1), 16);
    if (point <= 0x10ffff) return String.fromCodePoint(point);
    if ((kind === 'bytes' ? /^x/ : /^[xuUN]/).test(code)) isKnown = false;
    return plainEscapes[code] ?? whole;
  });
  return isKnown ? { kind, value } : undefined;
}

/** Undefined for an imaginary number. */
export function numberOf(literal: string): number | Numeral | undefined {
  const digits = literal.replaceAll('_', '').toLowerCase();
  if (/^0[box][\da-f]+$/.test(digits)) return numberFrom(BigInt(digits).toString());
  return /^[\d.e+-]+$/.test(digits) ? numberFrom(digits.replace(/^\./, '0.')) : undefined;
}

/** Bounds are often written as `2**31 - 1`. Undefined for other operators, and for powers beyond any column's range. */
export function integerArithmetic(left: bigint, operator: string, right: bigint): bigint | undefined {
  if (`${left}${right}`.length > 200) return undefined;
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  if (right < 0n || right > 256n) return undefined;
  return operator === '**' ? left ** right : operator === '<<' ? left << right : undefined;
}

/** As `inspect.cleandoc` gives it. */
export function cleanDocstring(text: string): string {
  const [first = '', ...rest] = text.split('\n');
  const margin = rest.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), text.length);
  return [first, ...rest.map((line) => line.slice(margin))].join('\n').trim();
}
