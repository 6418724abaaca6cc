import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { formatNamed, importSchema } from '@schema-studio/formats';
import { printDocument } from '@schema-studio/schema';
import { beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { everyType } from '../../packages/formats/src/testing/every-type.ts';
import { exported, ourVerdict } from './engine.ts';
import { runPython } from './python.ts';
import { awkwardNames, ruleCases } from './rule-cases.ts';

const cell = (value) =>
  value === null
    ? ''
    : `"${(typeof value === 'object' ? JSON.stringify(value) : String(value)).replaceAll('"', '""')}"`;
const csv = (lines) => lines.map((line) => `${line.map(cell).join(',')}\n`).join('');
const withSchema = (text) => ({
  $schema: 'https://datapackage.org/profiles/2.0/dataresource.json',
  name: 'data',
  dialect: { delimiter: ',' },
  encoding: 'utf-8',
  schema: JSON.parse(text),
});
const imported = (descriptor) =>
  printDocument(importSchema(JSON.stringify(descriptor), formatNamed('frictionless'))[0].document);

const rules = ruleCases('frictionless');
const supported = rules
  .filter(({ isLost }) => !isLost)
  .map(({ title, document, rows, text }) => ({
    title,
    document,
    data: csv([Object.keys(rows[0]), ...rows.map(Object.values)]),
    resource: withSchema(text),
  }));

const parseCase = (title, columns, lines, more = {}) => {
  const document = { columns, ...more };
  return {
    title,
    document,
    data: csv([columns.map(({ name }) => name), ...lines]),
    resource: withSchema(exported('frictionless', document).text),
  };
};
const exports = [
  ...supported,
  parseCase(
    'notations',
    [
      {
        name: 'd',
        type: 'date',
        parse: { format: '%-d.%m.%Y' },
        checks: [{ check: 'greater_than', value: '2024-01-31' }],
      },
      {
        name: 'x',
        type: 'float64',
        nullable: true,
        parse: { decimal_mark: ',', group_mark: '.', nulls: ['NA'] },
        checks: [{ check: 'less_than', value: 1000.5 }],
      },
      { name: 'b', type: 'boolean', parse: { true_values: ['ja'], false_values: ['nein'] } },
    ],
    [
      ['1.02.2024', '1.000,4', 'JA'],
      ['31.01.2024', 'NA', 'ja'],
      ['1.02.2024', '1.000,5', 'ja'],
      ['1.02.2024', 'NA', 'true'],
      ['1.02.2024', null, 'Nein'],
    ],
  ),
  parseCase(
    'keys',
    ['a', 'b'].map((name) => ({ name, type: 'int64' })),
    [
      [1, 1],
      [2, 1],
      [2, 1],
      [3, 9],
    ],
    {
      checks: [
        { check: 'unique', columns: ['a', 'b'], duplicates: 'exclude_first' },
        { check: 'foreign_key', columns: ['b'], references: ['a'] },
      ],
    },
  ),
  parseCase(
    'awkward names',
    awkwardNames.filter((name) => !name.includes('\n')).map((name) => ({ name, type: 'int64' })),
    [1, 'x'].map((value) => Array(awkwardNames.length - 1).fill(value)),
    { name: 'My Table' },
  ),
];

const corpus = process.env.CORPUS_DIR && `${process.env.CORPUS_DIR}/frictionless`;
const read = (path) => parse(readFileSync(`${corpus}/${path}`, 'utf8'));
const pair = (path, resource) => ({ title: path, data: readFileSync(`${corpus}/${path}`), resource });
const described = (path) => {
  const descriptor = read(path);
  return (descriptor.resources ?? [descriptor]).map((resource) => {
    const schema = typeof resource.schema === 'string' ? read(`${dirname(path)}/${resource.schema}`) : resource.schema;
    return pair(`${dirname(path)}/${resource.path}`, { ...resource, schema });
  });
};
const files = corpus
  ? [
      ...[
        ['array/issue-833.csv', 'array/issue-833.json'],
        ['basic/table.csv', 'basic/schema.json'],
        ['duplicate-column/duplicate-column.csv', 'duplicate-column/duplicate-column-schema.json'],
        ['unique/unique-field.csv', 'unique/unique-field.json'],
      ].map(([data, schema]) => pair(`pairs/${data}`, { name: 'data', schema: read(`pairs/${schema}`) })),
      pair('pairs/country/country-2.csv', {
        name: 'data',
        dialect: { headerRows: [2], csv: { delimiter: ';' } },
        schema: read('pairs/country/country.schema-full.yaml'),
      }),
      ...['bathing/resource.json', 'countries/countries.resource.yaml', 'number/datapackage.json'].flatMap((path) =>
        described(`pairs/${path}`),
      ),
      ...['co2-ppm', 'finance-vix', 'gdp', 'rki-excess-mortality'].flatMap((name) =>
        described(`packages/${name}/datapackage.json`),
      ),
      ...described('packages/country-codes/datapackage.yml'),
    ]
  : [];

const headers = everyType.map((document) => ({
  title: document.name,
  resource: withSchema(exported('frictionless', document).text),
  data: csv([document.columns.map(({ name }) => name)]),
}));

const theirs = new Map();
beforeAll(() => {
  const all = [...exports, ...headers, ...files];
  const verdicts = runPython(
    new URL('table_schemas.py', import.meta.url),
    all.map(({ resource, data }) => ({ resource, data: Buffer.from(data).toString('hex') })),
  );
  for (const [index, given] of all.entries()) theirs.set(given, verdicts[index]);
});

async function verdictOf(document, data) {
  const { outcome, rejected } = await ourVerdict(document, data);
  return { valid: outcome.valid, rows: [...rejected], others: [] };
}

test('the rules that Table Schema lacks are reported', () => {
  expect(rules.filter(({ isLost, mustBeLost }) => isLost !== mustBeLost).map(({ title }) => title)).toEqual([]);
});

test.for(headers)('frictionless loads $title with every check that fits', (given) => {
  expect(theirs.get(given)).toEqual({ valid: true, rows: [], others: [] });
});

describe('frictionless fails the rows that we reject, and so does the export once it is imported', () => {
  test.for(exports)('$title', async (given) => {
    expect(theirs.get(given).valid).toBe(false);
    expect(await verdictOf(given.document, given.data)).toEqual(theirs.get(given));
    expect(await verdictOf(imported(given.resource), given.data)).toEqual(theirs.get(given));
  });
});

/** Where the two differ by design, both verdicts are pinned. */
const differences = {
  // Its one error there is a blank line, which we skip.
  'packages/co2-ppm/data/co2-gr-mlo.csv': [
    { valid: false, rows: [1] },
    { valid: true, rows: [] },
  ],
  // The header has four labels for six cells. frictionless blames the header alone, and we each row too.
  'packages/co2-ppm/data/co2-mm-gl.csv': [
    { valid: false, rows: [] },
    { valid: false, rows: expect.arrayContaining([1]) },
  ],
};

describe.skipIf(!corpus)("the corpus's descriptors give the verdict of frictionless", () => {
  test.for(corpus ? files : [{ title: 'every file' }])('$title', async (given) => {
    const ours = await verdictOf(imported(given.resource), given.data);
    if (given.title in differences) expect([theirs.get(given), ours]).toMatchObject(differences[given.title]);
    else expect(ours).toEqual(theirs.get(given));
  });
});
