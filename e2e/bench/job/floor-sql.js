// The job as one would write it by hand for DuckDB: read as text, so that the originals are at hand, cast, and count.
// Its casts are DuckDB's own, which round and overlook junk.

const typed = `SELECT
  TRY_CAST(order_id AS BIGINT) AS order_id, TRY_CAST(customer_id AS INTEGER) AS customer_id, email, sku, country, status,
  TRY_CAST(quantity AS INTEGER) AS quantity, TRY_CAST(price AS DECIMAL(10, 2)) AS price,
  TRY_CAST(discount AS DOUBLE) AS discount, discount IS NULL AS no_discount, TRY_CAST(gift AS BOOLEAN) AS gift,
  TRY_CAST(ordered_on AS DATE) AS ordered_on, TRY_CAST(shipped_at AS TIMESTAMP) AS shipped_at, shipped_at IS NULL AS unshipped
  FROM raw`;

const passes = [
  'order_id > 0',
  'order_id NOT IN (SELECT order_id FROM typed WHERE order_id IS NOT NULL GROUP BY 1 HAVING count(*) > 1)',
  'customer_id BETWEEN 1 AND 500000',
  String.raw`regexp_full_match(email, '[a-z0-9.]+@[a-z]+\.[a-z]+')`,
  'length(email) BETWEEN 6 AND 40',
  "regexp_full_match(sku, '[A-Z]{3}-[0-9]{4}')",
  "country IN ('DE', 'FR', 'GB', 'JP', 'US', 'BR')",
  "status IN ('new', 'paid', 'shipped', 'returned')",
  'quantity BETWEEN 1 AND 100',
  'price > 0',
  'price <= 1000',
  'no_discount OR discount BETWEEN 0 AND 0.5',
  'gift IS NOT NULL',
  "ordered_on >= DATE '2020-01-01'",
  'unshipped OR shipped_at >= ordered_on',
];
const names = passes.map((_, index) => `fails_${index}`);

const columns = 'order_id customer_id email sku country status quantity price discount gift ordered_on shipped_at';
const readers = {
  csv: (path) => `read_csv('${path}', all_varchar = true)`,
  jsonl: (path) => `read_ndjson('${path}', columns = {${columns.split(' ').map((name) => `${name}: 'VARCHAR'`)}})`,
  parquet: (path) => `read_parquet('${path}')`,
};

/** The last statement gives the number of bad rows, then each check's. */
export const floorSql = (path) => [
  `CREATE TABLE raw AS SELECT * FROM ${readers[path.split('.').at(-1)](path.replaceAll("'", "''"))}`,
  `CREATE TABLE typed AS ${typed}`,
  `SELECT count_if(${names.join(' OR ')})::INTEGER, ${names.map((name) => `count_if(${name})::INTEGER`)}
   FROM (SELECT ${passes.map((sql, index) => `(${sql}) IS NOT TRUE AS ${names[index]}`)} FROM typed)`,
];
