import type { Format } from '../format.ts';
import { exportTable } from './export.ts';

export const postgresFormat: Format = {
  id: 'postgres',
  title: 'PostgreSQL',
  group: 'SQL',
  language: 'sql',
  ending: '.postgres.sql',
  usage:
    'A `CREATE TABLE` with constraints and comments: `psql --file FILE`. Row expressions become CHECKs. PostgreSQL ' +
    'converts values by its own rules, so load the valid rows: it would round `1.239` into a `numeric(10, 2)`. Of ' +
    'rows that repeat a key, it takes the first.',
  export: ({ schema }) => exportTable(schema),
};
