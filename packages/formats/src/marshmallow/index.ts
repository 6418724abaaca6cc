import type { Format } from '../format.ts';
import { exportMarshmallow } from './export.ts';

export const marshmallowFormat: Format = {
  id: 'marshmallow',
  title: 'marshmallow',
  group: 'Python',
  language: 'python',
  ending: '_marshmallow.py',
  usage:
    'A marshmallow 4 schema for one record, for Python 3.11 or later: call `load(record)`. Give an empty cell as `None`. ' +
    'Text is converted by marshmallow’s rules, which take `yes` for true and no number for text.',
  export: exportMarshmallow,
};
