import type { Format } from '../format.ts';
import { exportTableSchema } from './export.ts';
import { importFrictionless, isFrictionless } from './import.ts';

export const frictionlessFormat: Format = {
  id: 'frictionless',
  title: 'Frictionless Table Schema',
  group: 'Standards',
  language: 'json',
  ending: '.tableschema.json',
  usage:
    'A Table Schema, version 2: `frictionless validate FILE --schema SCHEMA`. That tool passes the first row of a ' +
    'repeated value, takes integers of any size, and accepts fewer formats: `3.0` is no integer there, and a time ' +
    'needs its seconds; it also fails a blank line. Exclusive bounds need a version 2 `$schema` on any resource that ' +
    'holds this one. Resources and packages are read too, with their dialect and encoding. A `number` becomes ' +
    '`float64`, and `\\d` in a pattern means 0 to 9.',
  export: ({ schema }) => exportTableSchema(schema),
  importer: { recognises: isFrictionless, read: importFrictionless },
};
