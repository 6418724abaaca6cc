// The benchmark's files, made from a seed and kept in `.cache/bench`.
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { fileURLToPath } from 'node:url';
import { DuckDBInstance } from '@duckdb/node-api';
import { printDocument } from '@schema-studio/schema';

export const folder = fileURLToPath(new URL('../../../.cache/bench/', import.meta.url));
export const schemaPath = fileURLToPath(new URL('orders.schema.yaml', import.meta.url));
export const schemaText = readFileSync(schemaPath, 'utf8');

function seeded(seed) {
  let state = seed;
  return (below) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * below);
  };
}

const days = Array.from({ length: 1810 }, (_, day) => new Date(Date.UTC(2020, 0, 1 + day)).toISOString().slice(0, 10));
const two = (number) => String(number).padStart(2, '0');

function order(row, random) {
  const pick = (options) => options[random(options.length)];
  const [customer, day] = [1 + random(500_000), random(1800)];
  const time = `${two(random(24))}:${two(random(60))}:${two(random(60))}`;
  return {
    order_id: row + 1,
    customer_id: customer,
    email: `c${customer}@example.${pick(['com', 'org', 'net'])}`,
    sku: `${String.fromCharCode(65 + random(26), 65 + random(26), 65 + random(26))}-${1000 + random(9000)}`,
    country: pick(['DE', 'FR', 'GB', 'JP', 'US', 'BR']),
    status: pick(['new', 'paid', 'shipped', 'returned']),
    quantity: 1 + random(100),
    price: `${1 + random(998)}.${two(random(100))}`,
    discount: random(4) === 0 ? null : random(500) / 1000,
    gift: random(10) === 0,
    ordered_on: days[day],
    shipped_at: random(10) === 0 ? null : `${days[day + random(10)]}T${time}`,
  };
}

/** One for each check, one for the key, and three that are no value of their type. */
const faults = [
  ({ order_id }) => ({ order_id: -order_id }),
  ({ order_id }) => ({ order_id: order_id - 1 }),
  () => ({ customer_id: 0 }),
  ({ email }) => ({ email: email.replace('@', ' at ') }),
  ({ email }) => ({ email: 'c'.repeat(30) + email }),
  ({ sku }) => ({ sku: sku.toLowerCase() }),
  () => ({ country: 'XX' }),
  () => ({ status: 'payed' }),
  () => ({ quantity: 0 }),
  ({ price }) => ({ price: `-${price}` }),
  () => ({ price: '1200.00' }),
  () => ({ discount: 0.75 }),
  () => ({ ordered_on: '2019-06-01' }),
  () => ({ shipped_at: '2019-12-31T08:00:00' }),
  () => ({ quantity: 'many' }),
  () => ({ ordered_on: '2024-02-30' }),
  () => ({ status: null }),
];

const spoilers = {
  usual: (record, random) => (random(100) === 0 ? faults[random(faults.length)](record) : {}),
  failing: (record) => ({ country: 'XX', quantity: 0, sku: record.sku.toLowerCase(), price: `-${record.price}` }),
};

const csvLine = (values) => `${values.map((value) => value ?? '').join()}\n`;
const jsonLine = (record) => `${JSON.stringify(record).replace(/"price":"(.*?)"/, '"price":$1')}\n`;

/** Gives the file's path, and writes it first unless it is there. */
async function kept(name, write) {
  mkdirSync(folder, { recursive: true });
  if (!existsSync(folder + name)) {
    await write(`${folder}part`);
    renameSync(`${folder}part`, folder + name);
  }
  return folder + name;
}

function writeLines(path, count, lineOf) {
  const file = openSync(path, 'w');
  for (let first = 0; first < count; first += 1000) {
    writeSync(file, Array.from({ length: Math.min(1000, count - first) }, (_, row) => lineOf(first + row)).join(''));
  }
  closeSync(file);
}

/** `kind` is `usual`, with 1% of bad rows, or `failing`, where every row fails four checks. */
export function ordersFile(rows, ending = 'csv', kind = 'usual') {
  return kept(`orders-${kind}-${rows}.${ending}`, async (path) => {
    if (ending === 'parquet') return writeParquet(await ordersFile(rows, 'csv', kind), path);
    const random = seeded(1);
    writeLines(path, rows, (row) => {
      const clean = order(row, random);
      const record = { ...clean, ...spoilers[kind](clean, random) };
      if (ending === 'jsonl') return jsonLine(record);
      return (row === 0 ? csvLine(Object.keys(record)) : '') + csvLine(Object.values(record));
    });
  });
}

/** Parquet is typed, so a value of the wrong type becomes a null, and its row still fails. */
async function writeParquet(csv, path) {
  const types = { order_id: 'BIGINT', customer_id: 'INTEGER', quantity: 'INTEGER', price: 'DECIMAL(10, 2)' };
  Object.assign(types, { discount: 'DOUBLE', gift: 'BOOLEAN', ordered_on: 'DATE', shipped_at: 'TIMESTAMP' });
  const casts = Object.entries(types).map(([name, type]) => `TRY_CAST(${name} AS ${type}) AS ${name}`);
  const connection = await (await DuckDBInstance.create()).connect();
  const rows = `SELECT * REPLACE (${casts}) FROM read_csv($csv, all_varchar = true)`;
  await connection.run(`COPY (${rows}) TO '${path.replaceAll("'", "''")}' (FORMAT parquet)`, { csv });
  connection.closeSync();
}

/** The twelve columns side by side again and again, each with its checks. Only the first is a key. */
export async function wideFiles(document, columns = 1000, rows = 10_000) {
  const declared = Array.from({ length: columns }, (_, index) => {
    const column = document.columns[index % 12];
    return index < 12 ? column : { ...column, name: `${column.name}_${Math.floor(index / 12)}`, unique: false };
  });
  const random = seeded(2);
  const data = await kept(`wide-${columns}-${rows}.csv`, (path) =>
    writeLines(path, rows, (row) => {
      const records = Array.from({ length: Math.ceil(columns / 12) }, () => order(row, random));
      const mappingFailed = records[random(records.length)];
      Object.assign(mappingFailed, spoilers.usual(mappingFailed, random));
      const header = row === 0 ? csvLine(declared.map(({ name }) => name)) : '';
      return header + csvLine(records.flatMap(Object.values).slice(0, columns));
    }),
  );
  const schema = `${folder}wide.schema.yaml`;
  writeFileSync(schema, printDocument({ ...document, columns: declared }));
  return { data, schema };
}
