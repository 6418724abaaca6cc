import { parseSchemaDocument, printDocument, printDocumentJson } from '@schema-studio/schema';
import type { Format } from '../format.ts';

const yaml: Format = {
  id: 'yaml',
  title: 'YAML',
  group: 'Schema Studio',
  language: 'yaml',
  ending: '.schema.yaml',
  usage: 'The schema document itself. Check a file against it with `schema-studio validate FILE --schema SCHEMA`.',
  export: ({ merged, text }) => {
    const written = text?.trimStart().startsWith('{') ? parseSchemaDocument(text).document : undefined;
    return { text: written ? printDocument(written) : (text ?? printDocument(merged)), losses: [] };
  },
};

const json: Format = {
  id: 'json',
  title: 'JSON',
  group: 'Schema Studio',
  language: 'json',
  ending: '.schema.json',
  usage: 'The schema document as JSON, with its bases merged in, and without comments or default values.',
  export: ({ merged }) => ({ text: printDocumentJson(merged), losses: [] }),
};

export const ownFormats: readonly Format[] = [yaml, json];
