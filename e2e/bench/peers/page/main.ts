// Each peer starts first, as the studio's engine does, and gives the function that is timed.
import { AsyncDuckDB, DuckDBDataProtocol, VoidLogger } from '@duckdb/duckdb-wasm';
import workerUrl from '@duckdb/duckdb-wasm/dist/duckdb-browser-eh.worker.js?url';
import moduleUrl from '@duckdb/duckdb-wasm/dist/duckdb-eh.wasm?url';
import Papa from 'papaparse';
import * as z from 'zod';
import { floorSql } from '../../job/floor-sql.js';

async function floor() {
  const database = new AsyncDuckDB(new VoidLogger(), new Worker(workerUrl));
  await database.instantiate(new URL(moduleUrl, location.href).href);
  const connection = await database.connect();
  await connection.query('SET autoinstall_known_extensions = false; SET autoload_known_extensions = false');
  return async (file) => {
    await connection.query('DROP TABLE IF EXISTS raw; DROP TABLE IF EXISTS typed');
    await database.registerFileHandle(file.name, file, DuckDBDataProtocol.BROWSER_FILEREADER, true);
    let result = null;
    for (const sql of floorSql(file.name)) result = await connection.query(sql);
    return result.getChildAt(0).get(0);
  };
}

function papaAndZod() {
  const row = z.object({
    order_id: z.int().positive(),
    customer_id: z.int().min(1).max(500_000),
    email: z
      .string()
      .regex(/^[a-z0-9.]+@[a-z]+\.[a-z]+$/)
      .min(6)
      .max(40),
    sku: z.string().regex(/^[A-Z]{3}-[0-9]{4}$/),
    country: z.enum(['DE', 'FR', 'GB', 'JP', 'US', 'BR']),
    status: z.enum(['new', 'paid', 'shipped', 'returned']),
    quantity: z.int().min(1).max(100),
    price: z.number().positive().max(1000),
    discount: z.number().min(0).max(0.5).nullable(),
    gift: z.enum(['true', 'false']),
    ordered_on: z.iso.date().refine((day) => day >= '2020-01-01'),
    shipped_at: z.iso.datetime({ local: true }).nullable(),
  });
  const order = z.compile(row.refine(({ shipped_at, ordered_on }) => shipped_at === null || shipped_at >= ordered_on));
  const number = (text) => (text === '' ? null : Number(text));
  return (file) =>
    new Promise((resolve) => {
      const [bad, firsts] = [new Set(), new Map()];
      let place = -1;
      const check = ([id, customer, email, sku, country, status, quantity, price, discount, gift, ordered_on, at]) => {
        if (++place === 0) return;
        const texts = { email, sku, country, status, gift, ordered_on, shipped_at: at || null };
        const record = Object.assign(texts, { order_id: number(id), customer_id: number(customer) });
        Object.assign(record, { quantity: number(quantity), price: number(price), discount: number(discount) });
        if (!order.safeParse(record).success) bad.add(place);
        if (firsts.has(record.order_id)) bad.add(place).add(firsts.get(record.order_id));
        else firsts.set(record.order_id, place);
      };
      const chunk = ({ data }) => data.forEach(check);
      Papa.parse(file, { skipEmptyLines: true, delimiter: ',', chunk, complete: () => resolve(bad.size) });
    });
}

Object.assign(window, { peers: { floor, papaAndZod } });
