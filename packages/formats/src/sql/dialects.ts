// What differs between databases when their DDL is read. The rest is read alike for all.
import { typesByName } from '../shared/type-names.ts';

export interface DdlDialect {
  /** Finds something that only this database writes, in a script without its comments and text. */
  readonly pattern?: RegExp;
  /** These come before the common types. */
  readonly types?: ReturnType<typeof typesByName>;
  /** The precision and scale of a decimal that has neither. */
  readonly decimal?: readonly [number, number];
  /** Whether text has backslash escapes, and may be in double quotes. */
  readonly hasEscapes?: boolean;
  /** Whether `[a]` is a name. */
  readonly hasBracketNames?: boolean;
  readonly likeIgnoresCase?: boolean;
  readonly dividesIntegers?: boolean;
}

export const sparkTypeNames = typesByName({
  string: 'string varchar char character',
  boolean: 'boolean',
  int8: 'tinyint byte',
  int16: 'smallint short',
  int32: 'int integer',
  int64: 'bigint long',
  float32: 'float real',
  float64: 'double',
  decimal: 'decimal dec numeric',
  date: 'date',
  time: 'time',
  timestamp: 'timestamp_ntz',
  timestamptz: 'timestamp timestamp_ltz',
  binary: 'binary',
  any: 'variant',
});

export const commonTypeNames = new Map([
  ...sparkTypeNames,
  ...typesByName({
    string: 'text tinytext mediumtext longtext ntext clob nchar nvarchar varchar2 nvarchar2 bpchar sysname',
    boolean: 'bool',
    int8: 'int1',
    int16: 'int2 smallserial serial2 year',
    int32: 'int4 mediumint serial serial4',
    int64: 'int8 int64 bigserial serial8',
    float32: 'float4',
    float64: 'float float8 float64',
    decimal: 'number bignumeric',
    timestamp: 'timestamp datetime datetime2 smalldatetime timestamp_s timestamp_ms timestamp_ns',
    timestamptz: 'timestamptz timestamp_tz datetimeoffset',
    duration: 'interval',
    binary: 'bytea bytes blob tinyblob mediumblob longblob varbinary image rowversion',
    any: 'json jsonb any sql_variant',
  }),
]);

/** In the order in which they are tried. PostgreSQL stands for plain SQL too. */
export const dialects = {
  bigquery: {
    pattern: /\w\s+(?:int64|float64|bignumeric)\b|\boptions\s*\(\s*description\b/i,
    types: typesByName({ int64: 'int integer smallint tinyint', timestamptz: 'timestamp' }),
    decimal: [38, 9],
    hasEscapes: true,
  },
  snowflake: {
    pattern: /\btransient\s+table\b|\btimestamp_(?:tz\b|[nl]tz\s*\()|\bnumber\s*\(\s*38\b|\bvarchar\(16777216\)/i,
    types: typesByName({ int64: 'int integer smallint tinyint', float64: 'real float4', any: 'object array' }),
    decimal: [38, 0],
  },
  spark: {
    pattern:
      /[\w`:]\s+(?:string|timestamp_ntz)\b|\b(?:array|map|struct)\s*<|\)\s*(?:using\s+(?!btree|hash|index|\w+::)\w|stored\s+as|partitioned\s+by)|\btblproperties\b/i,
    types: sparkTypeNames,
    decimal: [10, 0],
    hasEscapes: true,
  },
  sqlite: {
    pattern: /\bautoincrement\b|\bwithout\s+rowid\b|\)\s*strict\b|^\s*pragma\s|\]\s+integer\b/im,
    types: typesByName({ int64: 'int integer smallint tinyint mediumint', float64: 'real' }),
    hasBracketNames: true,
    likeIgnoresCase: true,
    dividesIntegers: true,
  },
  mysql: {
    pattern: /`|\bauto_increment\b|\bengine\s*=|int(?:\(\d+\))?\s+unsigned\b|\btinyint\(1\)/i,
    types: typesByName({ float32: 'float', float64: 'real', int64: 'serial' }),
    decimal: [10, 0],
    hasEscapes: true,
    likeIgnoresCase: true,
  },
  sqlserver: {
    pattern:
      /(?:\btable\s+|\.|\(\s*)\[[a-z_]|^\s*go\s*$|\bdbo\.|\b(?:nvarchar|datetime2|uniqueidentifier|(?:non)?clustered|getdate)\b|\bidentity\s*\(\s*\d/im,
    types: typesByName({ binary: 'timestamp' }),
    decimal: [18, 0],
    hasBracketNames: true,
    likeIgnoresCase: true,
    dividesIntegers: true,
  },
  duckdb: {
    pattern: /\b(?:u?hugeint|u(?:tiny|small|big)int|uinteger)\b|\w\s+(?:struct|map)\s*\(/i,
    types: typesByName({ float32: 'float' }),
    decimal: [18, 3],
  },
  postgres: { dividesIntegers: true },
} satisfies Record<string, DdlDialect>;

const commentsAndText = /--.*|^[#\\].*|\/\*[\s\S]*?\*\/|'[^']*'|"[^"]*"|\$(\w*)\$[\s\S]*?\$\1\$/gm;
const codeOf = (script: string): string => script.slice(0, 200_000).replace(commentsAndText, ' ');

export function dialectOf(script: string): DdlDialect {
  const code = codeOf(script);
  return Object.values<DdlDialect>(dialects).find(({ pattern }) => pattern?.test(code)) ?? dialects.postgres;
}

/** Whether the text starts as an SQL script does, and creates a table. */
export function createsTable(script: string): boolean {
  const code = codeOf(script);
  return (
    /^[\s;]*(?:(?:create|replace|drop|alter|use|set|select|if|do|start|pragma|print|declare|install|go)\s|begin[\s;])/i.test(
      code,
    ) && /\b(?:create|replace)\s+(?:\w+\s+){0,3}table\s/i.test(code)
  );
}
