import type { Format } from '../format.ts';
import { exportPydantic } from './export.ts';
import { pydanticImporter } from './import.ts';

export const pydanticFormat: Format = {
  id: 'pydantic',
  title: 'Pydantic',
  group: 'Python',
  language: 'python',
  ending: '_model.py',
  usage:
    'A Pydantic 2 model of one record, for Python 3.11 or later: call `model_validate` or `model_validate_json`. Give an ' +
    'empty cell as `None`. Text is converted by Pydantic’s rules, which take `yes` for true and a number for a date.',
  export: exportPydantic,
  importer: pydanticImporter,
};
