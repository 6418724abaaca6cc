// Users' names and text in PostgreSQL.

import { Namer, styled } from '../shared/identifiers.ts';
import { Unprintable } from '../shared/unprintable.ts';

/** Text with a backslash is written with escapes, so that it means the same under any `standard_conforming_strings`. */
export function quoteText(text: string): string {
  if (text.includes('\0') || !text.isWellFormed()) throw new Unprintable();
  const escaped = text.replace(/\\|(?! )[\p{Cc}\p{Z}]/gu, (character) => {
    const short = JSON.stringify(character).slice(1, -1);
    return short === character ? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}` : short;
  });
  return `${escaped === text ? '' : 'E'}'${escaped.replaceAll("'", "''")}'`;
}

export const systemColumns: readonly string[] = ['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid'];

/** Distinct names for one scope. PostgreSQL would cut a name of over 63 bytes short, with only a notice. */
export function legalNames(wanted: readonly string[], fallback: string, reserved: readonly string[] = []): string[] {
  const isLegal = (name: string): boolean =>
    /^[^\p{Cc}\p{Cs}]+$/u.test(name) && new TextEncoder().encode(name).length <= 63 && !reserved.includes(name);
  const kept = new Set(wanted.filter(isLegal));
  const taken = new Set([...kept, ...reserved]);
  const namer = new Namer((name) => taken.has(name));
  return wanted.map((name) =>
    kept.delete(name) ? name : namer.name(styled(name, 'snake', fallback).slice(0, 48), 'snake', fallback),
  );
}
