import { readdirSync, readFileSync } from 'node:fs';
import { formatNamed, importSchema } from '@schema-studio/formats';
import { printDocument, typeCatalogue } from '@schema-studio/schema';
import { beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { everyType } from '../../packages/formats/src/testing/every-type.ts';
import { exported, ourRejected } from './engine.ts';
import { runPython } from './python.ts';
import { awkwardNames, ruleCases } from './rule-cases.ts';

const imported = (text) => importSchema(text, formatNamed('odcs')).map(({ document }) => printDocument(document));

// The cases of a table's expressions differ only in their text, so a few stand for all.
const rules = ruleCases('odcs').filter(
  ({ title }, index) => !title.startsWith('table {"check":"expr"') || index % 20 === 0,
);
const words = [
  ...awkwardNames,
  'on',
  '2024-01-01',
  '1_000',
  '1:30',
  '~',
  '<<',
  '=',
  'a: b',
  'a #b',
  ' a',
  'a\u2028b',
  'a\u0085b',
  'null',
];
const corpus = process.env.CORPUS_DIR && `${process.env.CORPUS_DIR}/schemas/odcs`;

const documents = {
  'every type': { columns: Object.keys(typeCatalogue).map((type) => ({ name: type, type })) },
  'awkward words': {
    name: 'no',
    columns: words.map((name) => ({
      name,
      type: 'string',
      description: name,
      metadata: { word: name },
      checks: [{ check: 'isin', values: words }],
    })),
  },
  'keys, counts and metadata': {
    name: 'orders',
    metadata: { tags: ['sales'], owner: { team: 'x' } },
    columns: [
      { name: 'a', type: 'int64', metadata: { classification: 'public', examples: [1], tags: 'one' } },
      {
        name: 'b',
        type: 'timestamp',
        parse: { format: '%d.%m.%YT%H:%M' },
        checks: [{ check: 'greater_than', value: '2024-01-01', severity: 'warning' }],
      },
    ],
    checks: [
      { check: 'unique', columns: ['a', 'b'], name: 'key' },
      { check: 'foreign_key', columns: ['a'], table: 'customers', references: ['id'] },
      { check: 'foreign_key', columns: ['a', 'b'], table: 'visits', references: ['c', 'd'] },
      ...[{ min: 1 }, { max: 9 }, { min: 1, max: 9 }, { min: 2, max: 2 }].map((range) => ({
        check: 'row_count',
        ...range,
      })),
      { check: 'aggregate', expr: 'sum(a) > 0' },
    ],
  },
};
const contracts = [
  ...rules,
  ...Object.entries(documents).map(([title, document]) => ({ title, text: exported('odcs', document).text })),
  ...everyType.map((document) => ({ title: `every check on ${document.name}`, text: exported('odcs', document).text })),
  ...(corpus ? readdirSync(corpus) : []).flatMap((name) =>
    imported(readFileSync(`${corpus}/${name}`, 'utf8')).map((document) => ({
      title: name,
      text: exported('odcs', document).text,
    })),
  ),
];

let loaded = {};
beforeAll(() => {
  loaded = runPython(
    new URL('odcs_contracts.py', import.meta.url),
    contracts.map(({ text }) => text),
  );
});

describe("the standard's model and JSON Schema accept the contract, and YAML 1.1 reads it as 1.2 does", () => {
  test.for(contracts)('$title', (given) => {
    expect(loaded[contracts.indexOf(given)]).toEqual({ errors: [], contract: parse(given.text) });
  });
});

describe('a contract that is imported again rejects the same rows', () => {
  const lacks = ({ document }) => document.strict || document.columns.some(({ duplicates }) => duplicates);

  test('but for strict and the way to count duplicates, which are reported', () => {
    const lost = rules.filter(lacks).flatMap(({ document }) => exported('odcs', document).losses);
    expect(new Set(lost.map(({ check }) => check))).toEqual(new Set(['strict', 'duplicates']));
  });

  test.for(rules.filter((given) => !lacks(given)))('$title', async (given) => {
    expect(await ourRejected({ document: imported(given.text)[0], rows: given.rows })).toEqual(
      await ourRejected(given),
    );
  });
});
