import { column } from '../harness.ts';

const columns = [
  column('n', 'int64'),
  column('Unit Price', 'decimal', { precision: 10, scale: 2 }),
  column('f', 'float64'),
  column('nan', 'float64'),
  column('s', 'string'),
  column('none', 'int64', { nullable: true }),
  column('d', 'date'),
  column('t', 'timestamptz'),
  column('clock', 'time'),
  column('span', 'duration'),
  column('tags', 'list', { items: { type: 'string' } }),
  column('who', 'struct', { fields: [column('age', 'int64')] }),
  column('items', 'list', {
    items: { type: 'struct', fields: [column('qty', 'decimal', { precision: 4, scale: 1 })] },
  }),
  column('meta', 'map', { values: { type: 'int64' } }),
  column('loose', 'any'),
];
export const record = {
  n: 7,
  'Unit Price': 19.99,
  f: 2.5,
  nan: 'NaN',
  s: " Né o'k ",
  none: null,
  d: '2024-01-31',
  t: '2024-03-01T10:20:30+02:00',
  clock: '10:30',
  span: 'PT90M',
  tags: ['a', 'b', 'a'],
  who: { age: 41 },
  items: [{ qty: 1.5 }, { qty: 2 }],
  meta: { 'a b': 1 },
  loose: '12',
};

/** Each is true of the record, and none is null. */
export const truths = `
n / 2 = 3.5 AND n % 4 = 3 AND -n % 4 = -3 AND mod(n, 2) = 1 AND 2 + 3 * 4 = 14 AND -(-n) = +7
n / 0 IS NULL AND n % 0 IS NULL AND f / 0 IS NULL AND f % 0 IS NULL AND none + 1 IS NULL
"Unit Price" * 3 = 59.97 AND 0.1 + 0.2 = 0.3 AND "Unit Price" - 20 = -0.01 AND "Unit Price" * "Unit Price" * n = 2797.2007
9007199254740993 - 9007199254740992 = 1 AND n < 99999999999999999999 AND n > 6.5 AND 1e2 = 100
NOT nan > 5 AND NOT nan <= 5 AND NOT nan = nan AND NOT nan <> f AND is_nan(nan) AND (nan > none) IS NULL
n BETWEEN 7 AND 8 AND n NOT BETWEEN 1 AND 2 AND n IN (1, 7) AND n NOT IN (1.5) AND n IN (none, n) AND n IN $some
s LIKE ' N_ %' AND s NOT LIKE 'n%' AND s ILIKE '%NÉ%' AND '5%' LIKE '5\\%' AND 'a.b' NOT LIKE 'a.c'
none IS NULL AND n IS NOT NULL AND none IS DISTINCT FROM 1 AND none IS NOT DISTINCT FROM NULL AND (n > 1) IS TRUE
CASE WHEN n > 9 THEN 'a' WHEN n > 5 THEN 'b' ELSE 'c' END = 'b' AND CASE n WHEN 7 THEN 1.5 ELSE 2 END = 1.5 AND CASE WHEN false THEN 1 END IS NULL
CAST('12' AS int) = 12 AND CAST(f AS integer) = 3 AND n::text = '7' AND CAST(t AS date) = '2024-03-01' AND TRY_CAST(s AS int) IS NULL AND CAST(true AS int) = 1 AND CAST("Unit Price" AS decimal(4, 1)) = 20
'a' || n || d = 'a72024-01-31' AND ('a' || none) IS NULL AND concat('a', none, t) = 'a2024-03-01T08:20:30Z'
length(s) = 8 AND length('😀') = 1 AND lower(trim(s)) = 'né o''k' AND upper(ltrim(s)) = 'NÉ O''K ' AND rtrim(s) = ' Né o''k'
substring(s, 2, 2) = 'Né' AND substring('abc', n) = '' AND left('abc', 2) = 'ab' AND right('abc', 2) = 'bc' AND right('abc', 9) = 'abc' AND lpad('7', 3, '0') = '007' AND lpad('1234', 3, '0') = '1234'
replace(s, ' ', '') = 'Néo''k' AND starts_with(s, ' N') AND ends_with(s, 'k ') AND contains(s, '''') AND strpos(s, 'o') = 5
split('a,b', ',')[1] = 'b' AND split_part('a-b', '-', 2) = 'b' AND split_part('a', '-', 2) IS NULL
regexp_matches(s, '\\pL') AND regexp_extract('a12', '(\\d)(\\d)', 2) = '2' AND regexp_extract('a', '\\d') IS NULL AND regexp_replace('a1b2', '(\\d)', '<\\1>') = 'a<1>b<2>'
sha256('abc') = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'
abs(-n) = 7 AND round(f) = 3 AND round(-2.5) = -3 AND round("Unit Price", 1) = 20 AND round(n, -1) = 10 AND round(9.99, 1) = 10 AND floor(-"Unit Price") = -20 AND ceil(f) = 3 AND floor(n) = 7 AND sign(-f) = -1
sqrt(9) = 3 AND sqrt(-1) IS NULL AND power(2, 10) = 1024 AND exp(0) = 1 AND ln(1) = 0 AND ln(0) IS NULL
d = '2024-01-31' AND d < t AND d + 1 = DATE '2024-02-01' AND d - DATE '2024-01-01' = 30 AND t - INTERVAL 20 MINUTE = TIMESTAMP '2024-03-01 08:00:30' AND t - d > INTERVAL '30 days'
year(d) = 2024 AND month(d) = 1 AND day(d) = 31 AND hour(t) = 8 AND minute(t) = 20 AND second(t) = 30 AND day_of_week(d) = 3 AND day_of_year(t) = 61 AND EXTRACT(year FROM t) = 2024
now() > t AND today() = current_date AND date(t) = make_date(2024, 3, 1) AND make_date(2023, 2, 29) IS NULL AND add_months(d, 1) = '2024-02-29' AND add_months(d, -2) = '2023-11-30'
date_trunc('month', t) = '2024-03-01' AND date_diff('day', d, t) = 30 AND date_diff('month', d, t) = 2 AND strftime(t, '%-d %b %Y, %I:%M %p') = '1 Mar 2024, 08:20 AM' AND epoch_ms(d) = 1706659200000
clock > '09:00' AND clock - TIME '09:00' = span AND span * 2 = 'PT3H' AND span / INTERVAL 1 HOUR = 1.5
length(tags) = 3 AND list_length(tags) = 3 AND tags[0] = 'a' AND tags[-2] = 'b' AND tags[9] IS NULL AND 'b' IN tags AND NOT list_contains(tags, 'z') AND list_count_distinct(tags) = 2 AND list_join(tags, '+') = 'a+b+a'
who.age = 41 AND items[1].qty = 2 AND list_sum(items[].qty) = 3.5 AND list_min(items[].qty) = 1.5 AND list_max([1, n]) = 7 AND meta['a b'] = 1 AND meta.other IS NULL
coalesce(none, n) = 7 AND nullif(n, 7) IS NULL AND if(n > 1, 'a', 'b') = 'a' AND least(n, none, f) = 2.5 AND greatest(d, t) = t
loose + 1 = 13 AND loose > 9 AND loose = '12' AND loose * 0.1 = 1.2
twice(twice(n)) = 28 AND N = $seven`
  .trim()
  .split('\n');

export const document = {
  params: { seven: 7, some: [7, 8] },
  functions: [{ name: 'twice', args: ['x'], expr: 'x + x' }],
  columns,
};
