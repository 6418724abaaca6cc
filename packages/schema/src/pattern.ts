import { RE2JS } from 're2js';
import { SchemaError } from './schema-error.ts';
import { messageOf } from './user-error.ts';
import { counted } from './wording.ts';

export const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Compiles a user's pattern as DuckDB will: RE2, which runs in linear time whatever the pattern. */
export function compilePattern(pattern: string): RE2JS {
  try {
    return RE2JS.compile(pattern);
  } catch (error) {
    const cause = /\(\?<?[=!]|\\[1-9]/.test(pattern)
      ? 'patterns are RE2, which has no lookaround and no backreferences'
      : messageOf(error).replace('error parsing regexp: ', '');
    throw new SchemaError(`This is not a valid pattern: ${cause}.`);
  }
}

/** A pattern that can be put inside a larger one. An open `\Q` would swallow what follows, so `\Q…\E` is expanded. */
export function groupPattern(pattern: string): string {
  compilePattern(pattern);
  const expanded = pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (all, text?: string) =>
    text === undefined ? all : escapePattern(text),
  );
  return `(?:${expanded})`;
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

export function checkedGroup(regex: string, group: number): number {
  const groups = compilePattern(regex).groupCount();
  if (group >= 0 && group <= Math.min(groups, 9)) return group;
  throw new SchemaError(
    groups > 9
      ? 'Only the groups 0 to 9 can be used.'
      : `The pattern has ${counted(groups, 'group')}, so there is no group ${group}.`,
  );
}

/** Takes `\1` or `$1` for a group, and any other character for itself. */
export function replacementFor(regex: string, text: string): string {
  return text.replace(/\\\\|\\(\d)|\$([1-9])|\\/g, (all, slashed?: string, dollared?: string) => {
    if (dollared && Number(dollared) > compilePattern(regex).groupCount()) return all;
    const group = slashed ?? dollared;
    return group === undefined ? '\\\\' : `\\${checkedGroup(regex, Number(group))}`;
  });
}
