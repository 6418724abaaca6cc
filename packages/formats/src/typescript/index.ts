import type { Format } from '../format.ts';
import { exportTypes } from './export.ts';

export const typescriptFormat: Format = {
  id: 'typescript',
  title: 'TypeScript types',
  group: 'TypeScript',
  language: 'typescript',
  ending: '.ts',
  usage:
    'The type of one valid row. So that no digit is lost, `int64` is `bigint`, and decimals, dates and bytes are strings; declare `int32` for a `number`. Types check nothing at run time: the Zod export does.',
  export: exportTypes,
};
