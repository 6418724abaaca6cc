import type { Format } from '../format.ts';
import { exportZod } from './export.ts';

export const zodFormat: Format = {
  id: 'zod',
  title: 'Zod schema',
  group: 'TypeScript',
  language: 'typescript',
  ending: '.zod.ts',
  usage:
    'Needs Zod 4.6 or later. For a schema named orders, `OrdersSchema.safeParse(row)` checks a row whose values have their types, and `Orders` is its type: `int64` is `bigint`, and decimals, dates and bytes are strings. With a mapping, even an empty one, `map(record)` and `safeMap(record)` first map and convert a record as the studio does.',
  export: exportZod,
};
