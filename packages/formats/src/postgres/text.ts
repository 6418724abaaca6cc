// Users' names and text in PostgreSQL.

import { Namer, styled } from '../shared/identifiers.ts';
import { Unprintable } from '../shared/unprintable.ts';

/** The keywords that are not "unreserved" in `pg_get_keywords()`, and `exclude`, which may start a constraint. */
const keywords: ReadonlySet<string> = new Set(
  `all analyse analyze and any array as asc asymmetric authorization between bigint binary bit boolean both case cast
  char character check coalesce collate collation column concurrently constraint create cross current_catalog
  current_date current_role current_schema current_time current_timestamp current_user dec decimal default deferrable
  desc distinct do else end except exclude exists extract false fetch float for foreign freeze from full grant greatest
  group grouping having ilike in initially inner inout int integer intersect interval into is isnull join json
  json_array json_arrayagg json_exists json_object json_objectagg json_query json_scalar json_serialize json_table
  json_value lateral leading least left like limit localtime localtimestamp merge_action national natural nchar none
  normalize not notnull null nullif numeric offset on only or order out outer overlaps overlay placing position
  precision primary real references returning right row select session_user setof similar smallint some substring
  symmetric system_user table tablesample then time timestamp to trailing treat trim true union unique user using
  values varchar variadic verbose when where window with xmlattributes xmlconcat xmlelement xmlexists xmlforest
  xmlnamespaces xmlparse xmlpi xmlroot xmlserialize xmltable`.split(/\s+/),
);

export const quoteName = (name: string): string =>
  /^[a-z_][a-z\d_]*$/.test(name) && !keywords.has(name) ? name : `"${name.replaceAll('"', '""')}"`;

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
