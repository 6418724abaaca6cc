// Users' names in SQL, quoted only where they must be.

/** Those that are not "unreserved" in `pg_get_keywords()`, and `exclude`, which may start a constraint. */
const postgresKeywords: ReadonlySet<string> = new Set(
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

/** Those that SQLite reserves besides. */
const sqliteKeywords: ReadonlySet<string> = new Set(
  `add alter autoincrement commit delete drop escape index insert nothing raise set transaction update`.split(/\s+/),
);

const quotedIfAmong =
  (...keywords: readonly ReadonlySet<string>[]) =>
  (name: string): string =>
    /^[a-z_][a-z\d_]*$/.test(name) && !keywords.some((some) => some.has(name))
      ? name
      : `"${name.replaceAll('"', '""')}"`;

export const postgresName = quotedIfAmong(postgresKeywords);

/** For SQL that SQLite and PostgreSQL both read. */
export const portableName = quotedIfAmong(postgresKeywords, sqliteKeywords);
