import { RE2JS } from 're2js';
import { Mistake } from './mistake.ts';
import { messageOf } from './user-error.ts';

export const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Compiles a user's pattern as DuckDB will: RE2, which runs in linear time whatever the pattern. */
export function compilePattern(pattern: string): RE2JS {
  try {
    return RE2JS.compile(pattern);
  } catch (error) {
    const cause = /\(\?<?[=!]|\\[1-9]/.test(pattern)
      ? 'patterns are RE2, which has no lookaround and no backreferences'
      : messageOf(error).replace('error parsing regexp: ', '');
    throw new Mistake(`This is not a valid pattern: ${cause}.`);
  }
}

/** A pattern that can be put inside a larger one. An open `\Q` would swallow what follows, so quotes are spelt out. */
export function groupPattern(pattern: string): string {
  compilePattern(pattern);
  const spelt = pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (all, text?: string) =>
    text === undefined ? all : escapePattern(text),
  );
  return `(?:${spelt})`;
}

export const matchesWhole = (pattern: string, text: string): boolean => compilePattern(pattern).matches(text);

/** The pattern for a whole text that SQL's LIKE describes. A backslash takes `%`, `_` or itself literally. */
export function likePattern(like: string, ignoreCase: boolean): string {
  const body = like.replace(/\\([%_\\])|./gsu, (all, escaped?: string) => {
    if (all === '%') return '.*';
    return all === '_' ? '.' : escapePattern(escaped ?? all);
  });
  return `(?${ignoreCase ? 'is' : 's'})^${body}$`;
}
