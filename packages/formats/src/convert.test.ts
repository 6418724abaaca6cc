import { readdirSync, readFileSync } from 'node:fs';
import { loadSchema, printDocument, printDocumentJson } from '@schema-studio/schema';
import { describe, expect, test } from 'vitest';
import { formatNamed, importSchema, isOwnDocument } from './convert.ts';
import { columnCheckFeatures, columnKeyFeatures, tableCheckFeatures, typeFeatures, variantsOf } from './features.ts';
import { formats } from './registry.ts';

const claimants = (text) => formats.filter(({ importer }) => importer?.recognises(text)).map(({ id }) => id);
const documents = [...typeFeatures, ...columnKeyFeatures, ...columnCheckFeatures(), ...tableCheckFeatures()].map(
  ({ document }) => document,
);
const mistakes = (tables) => tables.flatMap(({ document }) => loadSchema(printDocument(document)).diagnostics);

describe.for(formats.filter(({ importer }) => importer))('$id', (format) => {
  test.for(variantsOf(format))('$name is recognised as itself alone, and imports', (variant) => {
    for (const { text } of documents.map(variant.export)) {
      expect(claimants(text), text).toEqual([format.id]);
      expect(isOwnDocument(text), text).toBe(false);
      expect(mistakes(importSchema(text, format)), text).toEqual([]);
    }
  });
});

test('an imported column has its own keys before its parts', () => {
  const [{ document }] = importSchema('a array<int>', formatNamed('spark-ddl'));
  expect(Object.keys(document.columns[0])).toEqual(['name', 'type', 'nullable', 'items']);
});

test("our own documents are no other tool's", () => {
  const borrowed = {
    schema_type: 'dataframe',
    kind: 'DataContract',
    apiVersion: 'v3.1.0',
    fields: [{ name: 'a' }],
    type: 'object',
  };
  const confusing = {
    version: 1,
    description:
      'CREATE TABLE t (a INT)\nclass A(BaseModel):\n    a: int\nhttps://json-schema.org/draft/2020-12/schema',
    metadata: borrowed,
    columns: Object.keys(borrowed).map((name) => ({ name, type: 'string' })),
  };
  for (const text of [...documents, confusing].flatMap((document) => [
    printDocument(document),
    printDocumentJson(document),
  ])) {
    expect(claimants(text), text).toEqual([]);
    expect(isOwnDocument(text), text).toBe(true);
  }
});

test.for([
  [
    'a table that pandas wrote',
    '{"schema":{"fields":[{"name":"a","type":"integer"}],"pandas_version":"1.4.0"},"data":[{"a":1}]}',
  ],
  ['rows beside their fields', '{"fields":[{"name":"a","type":"text"}],"records":[{"a":"x"}]}'],
  ['a GeoJSON feature', '{"type":"Feature","properties":{"a":{"type":"x"}},"geometry":null}'],
  ['records with the keys of schemas', '[{"type":"object","properties":{"a":{}},"fields":[{"name":"a"}]}]'],
  ['JSON Lines of such records', '{"fields":[{"name":"a"}]}\n{"fields":[{"name":"b"}]}\n'],
  ['a CSV file with such a header', 'name,type,fields,columns\na,string,x,y\n'],
  ['nothing', ''],
])('%s is data', ([, text]) => {
  expect(claimants(text)).toEqual([]);
  expect(isOwnDocument(text)).toBe(false);
});

describe.skipIf(!process.env.CORPUS_DIR)('the corpus', () => {
  const corpus = process.env.CORPUS_DIR;
  const paths = corpus
    ? readdirSync(corpus, { recursive: true }).filter((path) => /\.\w+$/.test(path) && path !== 'SOURCES.md')
    : [];
  const read = (path) => readFileSync(`${corpus}/${path}`, 'utf8');
  const owners = [
    [/^schemas\/pandera\//, 'pandera-yaml'],
    [/^schemas\/spark\//, 'spark-json'],
    [/^schemas\/jsonschema\//, 'json-schema'],
    [/^schemas\/odcs\//, 'odcs'],
    [/^frictionless\/(pairs|packages)\/.*\.(json|ya?ml)$/, 'frictionless'],
  ];
  const ownerOf = (path) => owners.find(([pattern]) => pattern.test(path))?.[1];

  test('no data file is taken for a schema', () => {
    const data = paths.filter((path) => !ownerOf(path));
    expect(data.length).toBeGreaterThan(0);
    expect(data.filter((path) => claimants(read(path)).length > 0 || isOwnDocument(read(path)))).toEqual([]);
  });

  test.for(corpus ? paths.filter(ownerOf) : ['each schema'])('%s is recognised and imports', (path) => {
    expect(claimants(read(path))).toEqual([ownerOf(path)]);
    const tables = () =>
      importSchema(
        read(path),
        formats.find(({ id }) => id === ownerOf(path)),
      );
    if (path.endsWith('rki-excess-mortality/datapackage.json')) expect(tables).toThrow('The schema is in another file');
    else expect(mistakes(tables())).toEqual([]);
  });
});
