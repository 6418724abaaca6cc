import { loadSchema, printDocument, requireSchema, schemaOf, typeText, UserError } from '@schema-studio/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportSchema, formatNamed, importSchema, recogniseFormat } from '../convert.ts';

const read = (text) => importSchema(text, recogniseFormat(text));
const outline = ({ document }) =>
  schemaOf(document)
    .columns.map((one) => `${one.name} ${typeText(one)}${one.nullable ? '?' : ''}`)
    .join(', ');
const lost = ({ losses }) => losses.map(({ column, message }) => `${column ?? ''}: ${message}`);
const rules = ({ document }) => [...document.columns.flatMap(({ checks = [] }) => checks), ...(document.checks ?? [])];

test('a plain CREATE TABLE', () => {
  const [table] = read(
    'CREATE TABLE orders (id integer PRIMARY KEY, email varchar(80) NOT NULL, qty int CHECK (qty > 0), price numeric(10,2) DEFAULT 0);',
  );
  expect(table.document.columns).toEqual([
    { name: 'id', type: 'int32', unique: true },
    { name: 'email', type: 'string', checks: [{ check: 'str_length', max: 80 }] },
    { name: 'qty', type: 'int32', nullable: true, checks: [{ check: 'greater_than', value: 0 }] },
    { name: 'price', type: 'decimal', precision: 10, scale: 2, nullable: true, default: 0 },
  ]);
  expect(table.losses).toMatchObject([{ column: 'price', check: 'default', code: 'changed' }]);
});

const scripts = [
  [
    'CREATE TABLE t ("a b" int8, c double precision, d timestamp(6) with time zone, e timestamp, f text[], key varchar(3), g numeric,)',
    'a b int64?, c float64?, d timestamptz?, e timestamp?, f list<string>?, key string?, g decimal(38, 9)?',
  ],
  [
    "# dump\nCREATE TABLE `t` (a int(11) unsigned NOT NULL, #note\n b tinyint(1) DEFAULT '1', c float COMMENT 'it\\'s', PRIMARY KEY (b) USING BTREE, KEY date (c)) ENGINE=InnoDB",
    'a int64, b boolean, c float32?',
  ],
  [
    'USE [shop]\nGO\nCREATE TABLE [dbo].[t] ([a]]b] [int] IDENTITY(1,1) NOT NULL, c [nvarchar](max), d bit, e tinyint, f money, g AS (e * 2))\nGO',
    'a]b int32, c string?, d boolean?, e int16?, f decimal(19, 4)?, g any?',
  ],
  [
    'CREATE TABLE t (a INTEGER PRIMARY KEY AUTOINCREMENT, b REAL, c, [d e] BLOB)',
    'a int64, b float64?, c any?, d e binary?',
  ],
  [
    'CREATE TABLE t (a UINTEGER, b STRUCT(x INT, y TEXT[]), c MAP(TEXT, INT), d DECIMAL)',
    'a int64?, b struct?, c map<string, int32>?, d decimal(18, 3)?',
  ],
  [
    'CREATE TABLE `p.d.t` (a INT64 OPTIONS(description="key"), b STRING, c TIMESTAMP)',
    'a int64?, b string?, c timestamptz?',
  ],
  ['CREATE TABLE {{ env }}.raw.t (a BIGINT NOT NULL) USING delta', 'a int64'],
];

test.each(scripts)('the types of %j', (text, columns) => {
  expect(read(text).map((table) => [table.name, outline(table)])).toEqual([['t', columns]]);
});

test.each([
  ['((n)::numeric >= (0)::numeric)', { check: 'greater_than_or_equal_to', value: 0 }],
  ["N > '-1'::integer", { check: 'greater_than', value: -1 }],
  ['n BETWEEN 1 AND 5', { check: 'in_range', min: 1, max: 5 }],
  [
    "((s)::text = ANY ((ARRAY['a'::character varying, '::text'::character varying])::text[]))",
    { check: 'isin', values: ['a', '::text'] },
  ],
  ["s <> ALL (ARRAY['a'::text])", { check: 'notin', values: ['a'] }],
  ["s ~* '^\\d+$'::text", { check: 'str_contains', pattern: '(?i)^\\d+$' }],
  ['char_length((s)::text) <= 3', { check: 'str_length', max: 3 }],
  ["((s)::text !~~ 'a%'::text)", { check: 'expr', expr: "s NOT LIKE 'a%'" }],
  ['(n > 0) AND (s IS NULL)', { check: 'expr', expr: '(n > 0) AND (s IS NULL)' }],
  ["(s=N'a' OR s=N'b')", { check: 'isin', values: ['a', 'b'] }],
])('CHECK (%s)', (condition, check) => {
  const [table] = read(`CREATE TABLE t (n int, s text, CHECK (${condition}))`);
  expect([rules(table), lost(table)]).toEqual([[check], []]);
});

const dump = `\\connect shop
CREATE TYPE public.size AS ENUM ('s', 'm');
ALTER TYPE size ADD VALUE 'l';
CREATE DOMAIN positive AS integer NOT NULL CHECK (VALUE > 0);
CREATE FUNCTION f() RETURNS void AS $$ CREATE TABLE scratch (a int); $$ LANGUAGE sql;
CREATE TABLE public.parcels (id positive, size public.size DEFAULT NULL::size, sender int REFERENCES people ON DELETE SET NULL);
CREATE TABLE people (id int, name text);
COPY people (id, name) FROM stdin;
1\tO'Neil
\\.
ALTER TABLE people OWNER TO me;
ALTER TABLE ONLY people ADD PRIMARY KEY (ID), ALTER COLUMN name SET NOT NULL;
DO $$ BEGIN ALTER TABLE people ADD CONSTRAINT adult CHECK (id > 17); END $$;
CREATE UNIQUE INDEX ON people USING btree (name) WHERE id > 20;
COMMENT ON COLUMN public.parcels.size IS 'It''s small';
COMMENT ON CONSTRAINT adult ON people IS 'Too young';`;

test('a dump gives each table, with what later statements add', () => {
  const [parcels, people, ...others] = read(dump);
  expect([outline(parcels), outline(people), others]).toEqual([
    'id int32, size string?, sender int32?',
    'id int32, name string',
    [],
  ]);
  expect(rules(parcels)).toEqual([
    { check: 'greater_than', value: 0 },
    { check: 'isin', values: ['s', 'm', 'l'] },
    { check: 'foreign_key', columns: ['sender'], table: 'people', references: ['id'] },
  ]);
  expect(rules(people)).toEqual([
    { check: 'greater_than', value: 17, name: 'adult', message: 'Too young' },
    { check: 'unique', columns: ['name'], where: 'id > 20' },
  ]);
  expect([parcels.document.columns[1].description, lost(parcels), lost(people)]).toEqual(["It's small", [], []]);
});

test("SQL Server's later defaults and checks, and Delta's constraints", () => {
  const [table] = read(`CREATE TABLE dbo.t (n int)
    ALTER TABLE [dbo].[t] ADD CONSTRAINT [df] DEFAULT ((1)) FOR [n]
    ALTER TABLE [dbo].[t] WITH CHECK ADD CHECK (([n]>(0)))
    GO
    EXEC sys.sp_addextendedproperty @name=N'MS_Description', @value=N'Count', N'SCHEMA', dbo, N'TABLE', t, N'COLUMN', n`);
  expect(table.document.columns).toMatchObject([
    { default: 1, description: 'Count', checks: [{ check: 'greater_than', value: 0 }] },
  ]);
  const [delta] = read("CREATE TABLE t (n INT) USING delta TBLPROPERTIES ('delta.constraints.light' = 'n < 9')");
  expect(rules(delta)).toEqual([{ check: 'less_than', value: 9, name: 'light' }]);
});

test.each([
  [', b point)', 'b: The type "point" is not known'],
  [', b struct<)', 'b: Not imported: b struct<'],
  [', b decimal(2, 5))', 'b: A decimal has a precision'],
  [', b int c int)', 'b: Not imported: c int'],
  [', b date DEFAULT now())', 'b: Not imported: DEFAULT now()'],
  [', a text)', 'the second field "a"'],
  [', b int REFERENCES elsewhere)', 'REFERENCES elsewhere'],
  [', CHECK (is_prime(a)))', 'is_prime'],
  [", b nvarchar(9) CHECK (b LIKE '[0-9]%'))", "CHECK (b LIKE '[0-9]%')"],
  [', EXCLUDE USING gist (a WITH =))', 'EXCLUDE USING gist'],
  [', UNIQUE NULLS NOT DISTINCT (a))', 'NULLS NOT DISTINCT'],
  ['); ALTER TABLE t DROP COLUMN a', 'DROP COLUMN a'],
  ['); ALTER TABLE u ADD UNIQUE (a)', 'ALTER TABLE u'],
  ['); CREATE UNIQUE INDEX i ON t (abs(a))', 'CREATE UNIQUE INDEX i'],
  ['); CREATE UNIQUE INDEX i ON t (a); DROP INDEX i', 'DROP INDEX i'],
  ['); CREATE TRIGGER g BEFORE INSERT ON t EXECUTE FUNCTION f()', 'CREATE TRIGGER g'],
  ['); CREATE TABLE u AS SELECT 1', 'CREATE TABLE u AS'],
])('%j costs one loss, and not the table', (rest, loss) => {
  const [table] = read(`CREATE TABLE t (a int NOT NULL${rest}`);
  expect([outline(table).split(',')[0], lost(table)]).toEqual(['a int32', [expect.stringContaining(loss)]]);
});

test('a default has the type of its column', () => {
  const [{ document }] = read(
    `CREATE TABLE t (a jsonb DEFAULT '{"b":1}'::jsonb, b bool DEFAULT 0, c int DEFAULT '-2', d text DEFAULT '1')`,
  );
  expect(document.columns.map((column) => column.default)).toEqual([{ b: 1 }, false, -2, '1']);
});

test('the PostgreSQL export comes back with its rules', () => {
  const document = {
    version: 1,
    name: 'orders',
    description: 'All orders',
    columns: [
      { name: 'Order id', type: 'int64', unique: true, checks: [{ check: 'in_range', min: 1, max: 9 }] },
      { name: 'state', type: 'string', nullable: true, checks: [{ check: 'isin', values: ["it's", 'a\\b'] }] },
      { name: 'at', type: 'timestamptz', description: 'When' },
    ],
  };
  const { text } = exportSchema('postgres', requireSchema(printDocument(document)));
  expect(read(text)).toEqual([{ name: 'orders', document, losses: [] }]);
});

test.each(['create,table name\n1,2\n', 'id,query\n1,CREATE TABLE t (a int)\n', 'SELECT 1;'])('%j is no DDL', (text) => {
  expect(recogniseFormat(text)).toBeUndefined();
});

test('a script with a part cut out is imported, or refused with a position', () => {
  const texts = fc.constantFrom(dump, ...scripts.map(([text]) => text));
  const property = fc.property(texts, fc.nat(), fc.nat(30), (whole, start, length) => {
    const text = whole.slice(0, start % whole.length) + whole.slice((start % whole.length) + length);
    try {
      const tables = importSchema(text, formatNamed('postgres'));
      expect(tables.flatMap(({ document }) => loadSchema(printDocument(document)).diagnostics)).toEqual([]);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      expect(error.message).toMatch(/^Line \d+, column \d+: /);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});
