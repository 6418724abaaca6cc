import { readFileSync } from 'node:fs';
import { formatNamed, importSchema } from '@schema-studio/formats';
import { printDocument } from '@schema-studio/schema';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { describe, expect, test } from 'vitest';
import { everyType } from '../../packages/formats/src/testing/every-type.ts';
import { exported, ourRejected } from './engine.ts';
import { awkwardNames, ruleCases } from './rule-cases.ts';

/** Ajv's own strictness is kept, so an unknown keyword or format fails the test. */
const ajv = addFormats(new Ajv2020({ strictTypes: false }));

function failing(text, rows, validator = ajv) {
  const validate = validator.compile(JSON.parse(text));
  return rows.flatMap((row, index) => (validate(row) ? [] : [index + 1]));
}

const imported = (text) => printDocument(importSchema(text, formatNamed('json-schema'))[0].document);

describe('Ajv fails the rows that we reject', () => {
  test.for(ruleCases('json-schema'))('$title', async (given) => {
    expect(given.isLost).toBe(given.mustBeLost);
    const theirs = failing(given.text, given.rows);
    if (given.isLost) return;
    expect(theirs, given.text).toEqual(await ourRejected(given));
    expect(theirs).not.toEqual([]);
  });
});

test.for(everyType)('Ajv compiles $name with every check that fits', (document) => {
  expect(failing(exported('json-schema', document).text, [{ other: 'x' }])).toEqual([1]);
});

test('keys may be absent just where ours may', async () => {
  const document = {
    columns: [
      { name: 'a', type: 'int64' },
      { name: 'b', type: 'int64', nullable: true },
      { name: 'c', type: 'int64', required: false },
      { name: 'd', type: 'int64', default: 1 },
      { name: 'x_\\d', type: 'int64', regex: true, required: false, checks: [{ check: 'less_than', value: 5 }] },
    ],
  };
  const rows = [
    { a: 1, b: 1, c: 1, d: 1, x_1: 1 },
    { a: 1 },
    { b: 1 },
    { a: 1, c: null },
    { a: 1, d: null },
    { a: 1, x_1: 5 },
  ];
  expect(failing(exported('json-schema', document).text, rows)).toEqual([3, 4, 6]);
  expect(await ourRejected({ document, rows })).toEqual([3, 4, 6]);
});

test('awkward names are keys unchanged', () => {
  const names = awkwardNames.filter((name) => name !== '__proto__');
  const { text } = exported('json-schema', { strict: true, columns: names.map((name) => ({ name, type: 'int64' })) });
  const row = Object.fromEntries(names.map((name) => [name, 1]));
  expect(failing(text, [row, { ...row, other: 1 }, { ...row, 'a\nb': 'x' }])).toEqual([2, 3]);
});

describe('an imported schema rejects the rows that Ajv fails', () => {
  const $defs = {
    code: { type: 'string', pattern: '^[A-Z]{2}$' },
    point: { type: 'object', properties: { x: { type: 'number', minimum: 0 } }, required: ['x'] },
  };
  test.for([
    [{ $ref: '#/$defs/code' }, ['AB', 'ABC', null]],
    [{ anyOf: [{ $ref: '#/$defs/point' }, { type: 'null' }] }, [{ x: 1 }, { x: -1 }, {}, null]],
    [{ allOf: [{ $ref: '#/$defs/code' }, { not: { const: 'XX' } }] }, ['AB', 'XX']],
    [{ type: ['integer', 'null'], exclusiveMinimum: 0, multipleOf: 5 }, [0, 5, 7, null]],
    [{ type: ['string', 'null'], enum: ['a', 'b'] }, ['a', 'c', null]],
    [{ oneOf: [{ const: 1 }, { const: 2 }] }, [1, 3]],
    [{ type: 'number', multipleOf: 0.25 }, [0.75, 0.8]],
    [{ type: 'string', pattern: '^a|b$' }, ['ax', 'xb', 'xa']],
    [{ type: 'string', pattern: '^\\S+\\s\\u00e9\\$' }, ['a\u00a0é$!', '\u00a0 é$']],
    [{ type: 'string', format: 'date' }, ['2024-02-29', '2023-02-29']],
    [
      { type: 'array', items: { type: 'integer' }, uniqueItems: true, maxItems: 2 },
      [[1, 2], [1, 1], [1, 2, 3], [null], []],
    ],
    [
      { type: 'object', additionalProperties: { type: 'integer', maximum: 1 }, propertyNames: { maxLength: 1 } },
      [{ a: 1 }, { a: 2 }, { ab: 1 }],
    ],
  ])('%j', async ([v, values]) => {
    const text = JSON.stringify({ type: 'object', properties: { id: { type: 'integer' }, v }, $defs });
    const rows = [...values.map((value) => ({ id: 1, v: value })), { id: 1 }];
    const theirs = failing(text, rows);
    expect(await ourRejected({ document: imported(text), rows })).toEqual(theirs);
    expect(theirs).not.toEqual([]);
  });

  test.skipIf(!process.env.CORPUS_DIR)('GBFS station information', async () => {
    const text = readFileSync(
      `${process.env.CORPUS_DIR}/schemas/jsonschema/gbfs_station_information.schema.json`,
      'utf8',
    );
    const station = { station_id: 'a', name: [{ text: 'A', language: 'en' }], lat: 1, lon: 2 };
    const changes = [
      {},
      { lat: 91 },
      { name: [{ text: 'A', language: 'english' }] },
      { rental_methods: [] },
      { capacity: 3 },
      { lon: undefined },
    ];
    const rows = changes.map((change) => ({
      last_updated: '2024-01-01T00:00:00Z',
      ttl: 0,
      version: '3.0',
      data: { stations: [{ ...station, ...change }] },
    }));
    expect(failing(text, rows, addFormats(new Ajv()))).toEqual([2, 3, 4, 6]);
    expect(await ourRejected({ document: imported(text), rows })).toEqual([2, 3, 4, 6]);
  });
});
