import type { Format } from '../format.ts';
import { exportContract } from './export.ts';
import { importContract, isContract } from './import.ts';

export const odcsFormat: Format = {
  id: 'odcs',
  title: 'Open Data Contract Standard',
  group: 'Standards',
  language: 'yaml',
  ending: '.odcs.yaml',
  usage:
    'A data contract in version 3.1, or 3.2 where there is a map. Give it your own `id`, `version` and `status`. A ' +
    'check that the standard has no equivalent for becomes a custom rule of the engine `schema-studio`, and comes back on ' +
    'import. Each object in the `schema` of a contract is read as a table; SQL rules are not read.',
  export: ({ schema }) => exportContract(schema),
  importer: { recognises: isContract, read: importContract },
};
