// Python expressions, broken into lines as Ruff's formatter leaves them.
import { approximate, digitsOf, isNumeric, type Value } from '@schema-studio/schema';
import { pythonString } from '../python/text.ts';

/** Text, or brackets around items. `broken` asks for one item a line even where all would fit on one. */
export type Code =
  | string
  | { readonly open: string; readonly items: readonly Code[]; readonly close: string; readonly broken?: boolean };

export const call = (name: string, ...items: Code[]): Code => ({ open: `${name}(`, items, close: ')' });

/** Puts text such as `name=` before the code. */
export const led = (lead: string, code: Code): Code =>
  typeof code === 'string' ? lead + code : { ...code, open: lead + code.open };

export function pythonValue(value: Value): Code {
  if (value === null) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'string') return pythonString(value);
  if (isNumeric(value)) return digitsOf(value) ?? `float("${approximate(value)}")`;
  if (Array.isArray(value)) return { open: '[', items: value.map(pythonValue), close: ']' };
  const items = Object.entries(value).map(([key, inner]) => led(`${pythonString(key)}: `, pythonValue(inner)));
  return { open: '{', items, close: '}' };
}

const lineWidth = 88;

const isBroken = (code: Code): boolean => typeof code !== 'string' && (code.broken || code.items.some(isBroken));

export const flat = (code: Code): string =>
  typeof code === 'string' ? code : `${code.open}${code.items.map(flat).join(', ')}${code.close}`;

export function layOut(code: Code, indent = '', after = ''): string {
  const fits = (line: string): boolean => !isBroken(code) && line.length <= lineWidth;
  const whole = indent + flat(code) + after;
  if (typeof code === 'string' || code.items.length === 0 || fits(whole)) return whole;
  const inner = `${indent}    `;
  const isCall = code.close === ')';
  const together = inner + code.items.map(flat).join(', ');
  const comma = isCall && code.items.length === 1 && !code.broken ? '' : ',';
  const lines = isCall && fits(together) ? [together] : code.items.map((item) => layOut(item, inner, comma));
  return [indent + code.open, ...lines, indent + code.close + after].join('\n');
}

/** One import, with its names in isort's order: constants, classes, then functions. */
export function importFrom(module: string, names: Iterable<string>): string {
  const rank = (name: string): string =>
    `${/^[A-Z_\d]+$/.test(name) ? 0 : /^[A-Z]/.test(name) ? 1 : 2}${name.toLowerCase()}`;
  const items = [...names].sort((one, other) => (rank(one) < rank(other) ? -1 : 1));
  const line = `from ${module} import ${items.join(', ')}`;
  return line.length <= lineWidth ? line : layOut({ open: `from ${module} import (`, items, close: ')', broken: true });
}
