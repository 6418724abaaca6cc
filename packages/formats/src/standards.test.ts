import { printDocument, requireSchema, withoutDefaults } from '@schema-studio/schema';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exportSchema, formatNamed, importSchema } from './convert.ts';

const text = fc.oneof(
  fc.constantFrom(
    'no',
    '1e3',
    '2024',
    '7',
    '__proto__',
    'constructor',
    '$ref',
    'a: b',
    '#',
    "it's",
    '"',
    '\\',
    'a\nb',
    'null',
    '~',
    ' a ',
  ),
  fc.string({ unit: 'grapheme', minLength: 1, maxLength: 6 }).filter((value) => value.trim() !== ''),
);
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const ofType = (type, ...checks) =>
  fc.record({
    type: fc.constant(type),
    checks: fc.oneof(fc.constant([]), ...checks.map((check) => check.map((one) => [one]))),
  });
const range = fc
  .tuple(fc.integer({ min: -99, max: 0 }), fc.integer({ min: 1, max: 99 }))
  .map(([min, max]) => ({ check: 'in_range', min, max }));
const plain = fc.oneof(
  ofType(
    'string',
    fc.uniqueArray(text, { minLength: 2, maxLength: 4 }).map((values) => ({ check: 'isin', values })),
    fc.constant({ check: 'str_length', min: 1, max: 5 }),
    fc.constant({ check: 'str_fullmatch', pattern: '[A-Z]{2}-(a|b)\\.' }),
  ),
  ofType('int64', range, fc.constant({ check: 'greater_than', value: { $numeral: '9007199254740993' } })),
  ofType('float64', range),
  ...['int8', 'int16', 'int32', 'boolean', 'date', 'time', 'timestamp', 'duration', 'binary'].map((type) =>
    ofType(type),
  ),
);
const withSettings = (field) =>
  fc
    .tuple(field, fc.boolean(), optional(text))
    .map(([own, nullable, description]) => ({ ...own, nullable, description }));
const columnsOf = (field) =>
  fc
    .uniqueArray(fc.tuple(text, withSettings(field)), { minLength: 1, maxLength: 5, selector: ([name]) => name })
    .map((pairs) => pairs.map(([name, own]) => ({ name, ...own })));
const list = withSettings(plain).map((items) => ({ type: 'list', items }));
const nested = [
  columnsOf(fc.oneof(plain, list)).map((fields) => ({ type: 'struct', fields })),
  withSettings(plain).map((values) => ({ type: 'map', values })),
];

/** JSON Schema lets the key of a nullable column be absent, and ODCS writes out a map's keys. */
const essence = ({ columns }) =>
  JSON.parse(
    JSON.stringify(withoutDefaults({ version: 1, columns }).columns, (key, value) =>
      key === 'required' || key === 'keys' ? undefined : value,
    ),
  );

describe.for([
  ['frictionless', fc.oneof(plain, list)],
  ['json-schema', fc.oneof(plain, list, ...nested)],
  ['odcs', fc.oneof(plain, list, ...nested)],
])('%s', ([id, field]) => {
  test('gives back the columns that it was given', () => {
    const property = fc.property(columnsOf(field), (columns) => {
      const written = exportSchema(id, requireSchema(printDocument({ version: 1, columns })));
      const [{ document }] = importSchema(written.text, formatNamed(id));
      expect(essence(document)).toEqual(essence({ columns }));
    });
    fc.assert(property, { seed: 6, numRuns: 100 });
  });
});
