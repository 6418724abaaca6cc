import type { Format } from '../format.ts';
import { exportJsonSchema } from './export.ts';
import { importJsonSchema, isJsonSchema } from './import.ts';

export const jsonSchemaFormat: Format = {
  id: 'json-schema',
  title: 'JSON Schema',
  group: 'Standards',
  language: 'json',
  ending: '.jsonschema.json',
  usage:
    'Draft 2020-12, for one row as Schema Studio writes it in JSON; an `int64` is any integer. Have the validator ' +
    'assert formats, as Ajv does with `ajv-formats`. Drafts 4 to 2020-12 are read, for a row or a list of rows, with ' +
    'references inside the file. An imported schema converts values, so `"5"` fits an integer until you set ' +
    '`coerce: false`.',
  export: ({ schema }) => exportJsonSchema(schema),
  importer: { recognises: isJsonSchema, read: importJsonSchema },
};
