import type { Format } from '../format.ts';
import { createsTable, dialectOf, dialects } from '../sql/dialects.ts';
import { readScript } from '../sql/read-script.ts';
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
  importer: {
    title: 'SQL DDL',
    recognises: (text) => createsTable(text) && dialectOf(text) !== dialects.spark,
    read: (text) => readScript(text, dialectOf(text)),
  },
};
